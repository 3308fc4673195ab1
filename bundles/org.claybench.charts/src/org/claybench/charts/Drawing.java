package org.claybench.charts;

/** A picture that is no {@link Chart}, such as a map, and that can be drawn on any canvas at any size. */
@FunctionalInterface
public interface Drawing {
    void draw(VectorCanvas canvas, double width, double height);
}
