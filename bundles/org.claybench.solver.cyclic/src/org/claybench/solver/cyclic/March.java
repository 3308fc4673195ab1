package org.claybench.solver.cyclic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.claybench.core.spi.Context;
import org.claybench.solver.grid.Timeline;

/**
 * Follows the column through the whole history, with the amplitudes of its modes as the only state, so that every cycle
 * costs the same. A query goes on from the last state kept, through exactly the same stretches.
 */
final class March {
    /** Most amplitudes that are kept, which bounds memory on long trains of cycles. */
    private static final int MOST_KEPT = 1 << 21;

    /** A ramp is searched for a change of speed in so many parts, and in more while the speed may be in between. */
    private static final int RAMP_PARTS = 2;

    private static final int HOVERING_PARTS = 48;

    /** Most changes of speed within one part; beyond that they are rounding. */
    private static final int MOST_SWITCHES = 12;

    /** After so many decay times nothing moves any more. */
    private static final double DECAYS = 40;

    private final Timeline timeline;
    private final Basis early;
    private final Basis late;
    private final double fast;
    private final double tolerance;
    private final double slowestDecay;
    private final int stride;
    private final List<Moment> kept = new ArrayList<>();
    private final double[] peaks;

    /**
     * The column now, and when its U was highest.
     *
     * @param now its state
     * @param peak the state of largest settlement so far
     */
    record Moment(State now, State peak) {
        Moment then(State next) {
            return new Moment(next, next.settlement() >= peak.settlement() ? next : peak);
        }
    }

    /**
     * Goes through all spans.
     *
     * @param early the basis before the drains work
     * @param late the basis from then on
     * @param fast 1/β
     * @param scale the size of the final settlement (m)
     */
    March(Timeline timeline, Basis early, Basis late, double fast, double scale, Context context) {
        this.timeline = timeline;
        this.early = early;
        this.late = late;
        this.fast = fast;
        tolerance = 1e-9 * scale;
        slowestDecay = early.slowestDecay();
        stride = (int) (2L * timeline.count() * late.rates.length / MOST_KEPT) + 1;
        peaks = new double[timeline.count()];
        State unloaded = State.drained(early, new double[early.loads.length]);
        Moment moment = new Moment(unloaded, unloaded);
        for (int span = 0; span < timeline.count(); span++) {
            if (span % stride == 0) {
                kept.add(moment);
                context.progress((double) span / timeline.count());
            }
            moment = through(moment, span, Double.POSITIVE_INFINITY);
            peaks[span] = moment.peak.settlement();
        }
    }

    /** The highest Sf·U up to the end of a span (m). */
    double peak(int span) {
        return peaks[span];
    }

    Moment at(double time) {
        if (time < 0) {
            return kept.get(0);
        }
        int last = timeline.at(time);
        Moment moment = kept.get(last / stride);
        for (int span = last / stride * stride; span < last; span++) {
            moment = through(moment, span, Double.POSITIVE_INFINITY);
        }
        return through(moment, last, time - timeline.start(last));
    }

    /** From just before a span to its end, or to some real days into it. */
    private Moment through(Moment before, int span, double until) {
        Basis basis = timeline.drainsWork(span) ? late : early;
        Moment moment = before.then(before.now.in(basis).loadedTo(timeline.levels(span)));
        double[] rates = timeline.rates(span);
        Clock clock = new Clock(basis, fast, rates, tolerance);
        boolean ramp = Arrays.stream(rates).anyMatch(rate -> rate != 0);
        double length = ramp ? timeline.duration(span) : Math.min(timeline.duration(span), DECAYS * slowestDecay);
        double first =
                Math.min(Math.min(length, slowestDecay / fast), span == 0 ? length : timeline.duration(span - 1)) / 8;
        double done = 0;
        while (done < length) {
            double part = ramp
                    ? length / (clock.mayHover(moment.now, moment.peak.settlement()) ? HOVERING_PARTS : RAMP_PARTS)
                    : Math.max(first, 3 * done);
            double end = done + 1.01 * part > length ? length : done + part;
            for (int switches = 0; done < end; switches++) {
                Clock.Stretch stretch = switches < MOST_SWITCHES
                        ? clock.next(moment.now, moment.peak.settlement(), end - done)
                        : clock.run(moment.now, end - done, 1);
                if (done + stretch.days() > until) {
                    return moment.then(moment.now.after(until - done, stretch.speed(), rates));
                }
                done = stretch.days() == end - done ? end : done + stretch.days();
                moment = moment.then(stretch.end());
                if (ramp
                        && end - done > length / HOVERING_PARTS
                        && clock.mayHover(moment.now, moment.peak.settlement())) {
                    break;
                }
            }
        }
        return moment;
    }
}
