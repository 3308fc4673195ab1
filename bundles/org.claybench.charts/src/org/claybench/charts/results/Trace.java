package org.claybench.charts.results;

import java.util.Arrays;
import org.claybench.charts.Dash;
import org.claybench.charts.Palette;

/**
 * One curve of one analysis, in units of display.
 *
 * @param part what tells it from the analysis's other curves, or empty
 * @param colour its place in the palette when its analysis is drawn alone
 * @param dash its pattern when its analysis is drawn alone
 * @param guide whether it is an input, drawn once in grey if all analyses share it
 * @param x horizontal values
 * @param y vertical values
 */
record Trace(String part, int colour, Dash dash, boolean guide, double[] x, double[] y) {
    static Trace of(String part, int index, double[] x, double[] y) {
        return new Trace(part, index, Palette.dash(index), false, x, y);
    }

    static Trace guide(String part, Dash dash, double[] x, double[] y) {
        return new Trace(part, 0, dash, true, x, y);
    }

    boolean sameAs(Trace other) {
        return part.equals(other.part) && Arrays.equals(x, other.x) && Arrays.equals(y, other.y);
    }
}
