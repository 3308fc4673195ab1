package org.claybench.site;

import java.util.List;
import org.claybench.analysis.stress.Spot;

/** A rectangle of the plan (m), with x to the east and y to the north. */
public record Window(double west, double south, double east, double north) {
    /** The smallest one that holds some spots; there must be at least one. */
    public static Window around(List<Spot> spots) {
        return new Window(
                spots.stream().mapToDouble(Spot::x).min().orElseThrow(),
                spots.stream().mapToDouble(Spot::y).min().orElseThrow(),
                spots.stream().mapToDouble(Spot::x).max().orElseThrow(),
                spots.stream().mapToDouble(Spot::y).max().orElseThrow());
    }

    public static Window centred(Spot centre, double width, double length) {
        return new Window(
                centre.x() - width / 2, centre.y() - length / 2, centre.x() + width / 2, centre.y() + length / 2);
    }

    public double width() {
        return east - west;
    }

    public double length() {
        return north - south;
    }

    public Spot centre() {
        return at(0.5, 0.5);
    }

    /** The spot at shares of its width and length from the south-west corner. */
    public Spot at(double across, double up) {
        return new Spot(west + across * width(), south + up * length());
    }

    /** The part of it that lies in another, or all of it if they do not overlap. */
    public Window within(Window other) {
        Window common = new Window(
                Math.max(west, other.west),
                Math.max(south, other.south),
                Math.min(east, other.east),
                Math.min(north, other.north));
        return common.width() > 0 && common.length() > 0 ? common : this;
    }

    public boolean contains(Spot spot) {
        return spot.x() >= west && spot.x() <= east && spot.y() >= south && spot.y() <= north;
    }
}
