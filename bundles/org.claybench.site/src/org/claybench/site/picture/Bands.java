package org.claybench.site.picture;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.claybench.charts.Axis;
import org.claybench.charts.Span;
import org.claybench.charts.Tick;
import org.claybench.charts.Ticks;
import org.claybench.site.Contour;
import org.claybench.site.SettlementMap;
import org.claybench.site.Window;
import org.claybench.tables.Unit;

/** A map cut into bands between round settlements: warm where the ground sinks, blue where it heaves. */
public final class Bands {
    private static final int STEPS = 12;

    /** The scale spans at least this (m), and this share of the movement, so that an even map has short labels. */
    private static final double FINEST = 1e-3;

    private static final double FINEST_SHARE = 0.1;

    /** Heave below this share of the range gets no band of its own. */
    private static final double TRACE = 0.002;

    /** Each darkens steadily, so that it reads in grey and with any colour vision. */
    private static final int[] SINKING = {0xFFFBE8, 0xFDE3A0, 0xF9B65E, 0xE9823C, 0xBF4F2B};

    private static final int[] HEAVING = {0xEAF3FA, 0xB5D5EB, 0x74ADD6, 0x3F83BD};

    final Window window;
    final Unit unit;
    /** The bands' limits in the display unit, ascending. */
    final List<Tick> limits;
    /** From the largest down, which is the order to fill them in. */
    final List<Ring> rings = new ArrayList<>();

    /** A contour at the limit with an index. */
    record Ring(Contour contour, int limit) {
        int bandInside() {
            return contour.area() >= 0 ? limit : limit - 1;
        }
    }

    public Bands(SettlementMap map, Unit unit) {
        this.unit = unit;
        window = map.grid().window();
        double most = Math.max(map.max(), map.min() + Math.max(FINEST, FINEST_SHARE * Math.abs(map.min())));
        double least = map.min() < 0 && -map.min() < TRACE * most ? 0 : map.min();
        Axis axis = Axis.linear("", "");
        Span range = Ticks.range(axis, new Span(unit.fromStored(least), unit.fromStored(most)), STEPS);
        double step = Ticks.of(axis, new Span(0, unit.fromStored(most - least)), STEPS)
                .get(1)
                .value();
        limits = Ticks.of(axis, range, (int) Math.round((range.max() - range.min()) / step));
        for (int k = 1; k < count(); k++) {
            for (Contour contour : Contour.of(map, unit.toStored(limits.get(k).value()))) {
                rings.add(new Ring(contour, k));
            }
        }
        rings.sort(Comparator.comparingDouble(ring -> -Math.abs(ring.contour.area())));
    }

    int count() {
        return limits.size() - 1;
    }

    /** Of many contours, only every second one is labelled. */
    boolean isLabelled(int limit) {
        double step = limits.get(1).value() - limits.get(0).value();
        return count() <= 2 * STEPS / 3 || Math.round(limits.get(limit).value() / step) % 2 == 0;
    }

    int colour(int band) {
        double middle = (limits.get(band).value() + limits.get(band + 1).value()) / 2;
        double largest = Math.max(-limits.get(0).value(), limits.get(count()).value());
        double least =
                Math.max(Math.max(limits.get(0).value(), -limits.get(count()).value()), 0);
        int[] ramp = middle < 0 ? HEAVING : SINKING;
        double along = (Math.abs(middle) - least) / (largest - least) * (ramp.length - 1);
        int from = (int) along;
        int rgb = 0;
        for (int shift = 0; shift <= 16; shift += 8) {
            int start = ramp[from] >> shift & 0xFF;
            int end = ramp[from + 1] >> shift & 0xFF;
            rgb |= (int) Math.round(start + (along - from) * (end - start)) << shift;
        }
        return rgb;
    }
}
