package org.claybench.site;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.claybench.analysis.stress.Outline;
import org.claybench.analysis.stress.Spot;

/**
 * A closed line of equal settlement, with the greater settlement on its left. Where it meets the map's edge it follows
 * that, so contours never cross and can be filled from the largest down.
 *
 * @param area enclosed (m²): positive round greater settlement, negative round less
 */
public record Contour(List<Spot> spots, double area) {
    /** The corners of a cell, anticlockwise. */
    private static final int[] ACROSS = {0, 1, 1, 0};

    private static final int[] UP = {0, 0, 1, 1};

    private record Node(int column, int row) {}

    /** A side of a cell that the contour crosses. */
    private record Crossing(Node high, Node low) {}

    /** The contours at a level (m), by marching squares. A ring of nodes below any level surrounds the map. */
    public static List<Contour> of(SettlementMap map, double level) {
        Map<Crossing, Crossing> next = new LinkedHashMap<>();
        for (int row = -1; row < map.grid().rows(); row++) {
            for (int column = -1; column < map.grid().columns(); column++) {
                link(map, level, column, row, next);
            }
        }
        List<Contour> contours = new ArrayList<>();
        while (!next.isEmpty()) {
            List<Spot> spots = new ArrayList<>();
            for (Crossing at = next.keySet().iterator().next(); next.containsKey(at); at = next.remove(at)) {
                spots.add(place(map, level, at));
            }
            contours.add(new Contour(spots, Outline.signedArea(spots)));
        }
        return contours;
    }

    /** Joins each side on which a walk round the cell goes down to the side on which it last went up. */
    private static void link(SettlementMap map, double level, int column, int row, Map<Crossing, Crossing> next) {
        boolean[] high = new boolean[4];
        for (int k = 0; k < 4; k++) {
            high[k] = value(map, corner(column, row, k)) >= level;
        }
        for (int k = 0; k < 4; k++) {
            if (high[k] && !high[(k + 1) % 4]) {
                int first = k;
                while (high[(first + 3) % 4]) {
                    first = (first + 3) % 4;
                }
                next.put(
                        new Crossing(corner(column, row, k), corner(column, row, k + 1)),
                        new Crossing(corner(column, row, first), corner(column, row, first + 3)));
            }
        }
    }

    private static Node corner(int column, int row, int index) {
        return new Node(column + ACROSS[index % 4], row + UP[index % 4]);
    }

    private static double value(SettlementMap map, Node node) {
        boolean inside = node.column >= 0
                && node.row >= 0
                && node.column < map.grid().columns()
                && node.row < map.grid().rows();
        return inside ? map.at(node.column, node.row) : Double.NEGATIVE_INFINITY;
    }

    private static Spot place(SettlementMap map, double level, Crossing crossing) {
        double high = value(map, crossing.high);
        double share = (high - level) / (high - value(map, crossing.low));
        return map.grid()
                .window()
                .at(
                        (crossing.high.column + share * (crossing.low.column - crossing.high.column))
                                / (map.grid().columns() - 1),
                        (crossing.high.row + share * (crossing.low.row - crossing.high.row))
                                / (map.grid().rows() - 1));
    }
}
