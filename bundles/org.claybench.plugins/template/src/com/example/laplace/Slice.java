package com.example.laplace;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.claybench.core.spi.LinearColumn;
import org.claybench.core.spi.Segment;

/**
 * A stretch of the column with constant coefficients and a stress that is linear in depth.
 *
 * @param top depth of its top (m)
 * @param thickness m
 * @param mv volume compressibility (1/kPa)
 * @param conductivity kv / γw (m²/(kPa·day))
 * @param sink 2η / γw, the flow to the drains (1/(kPa·day))
 * @param stress the share of the load on its top
 * @param gradient the change of that share with depth (1/m)
 */
record Slice(
        double top, double thickness, double mv, double conductivity, double sink, double stress, double gradient) {
    /** Cuts a column. A uniform segment is one slice, and is solved exactly; any other is {@code pieces} of them. */
    static List<Slice> cut(LinearColumn column, int pieces) {
        List<Slice> slices = new ArrayList<>();
        for (Segment s : column.segments()) {
            boolean uniform = Stream.of(s.mv(), s.kv(), s.radialConductance(), s.stress())
                    .map(profile -> profile.slice(s.top(), s.base()))
                    .allMatch(profile -> profile.min() == profile.max());
            int count = uniform ? 1 : pieces;
            for (int i = 0; i < count; i++) {
                double top = edge(s, i, count);
                double h = edge(s, i + 1, count) - top;
                double middle = top + h / 2;
                double gradient = (s.stress().at(middle + h / 4) - s.stress().at(middle - h / 4)) / (h / 2);
                slices.add(new Slice(
                        top,
                        h,
                        s.mv().at(middle),
                        s.kv().at(middle) / column.waterUnitWeight(),
                        2 * s.radialConductance().at(middle) / column.waterUnitWeight(),
                        s.stress().integral(top, top + h) / h - gradient * h / 2,
                        gradient));
            }
        }
        return slices;
    }

    /** Slices are thinner towards a segment's ends, where its coefficients and the pressure change fastest. */
    private static double edge(Segment segment, int index, int count) {
        return segment.top() + segment.thickness() * (1 - Math.cos(Math.PI * index / count)) / 2;
    }
}
