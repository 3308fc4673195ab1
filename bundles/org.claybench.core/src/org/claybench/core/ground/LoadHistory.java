package org.claybench.core.ground;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.claybench.core.internal.Sorted;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A load's size through time (kPa): zero before the first knot, linear between knots, constant after the last. At a
 * knot it may jump.
 */
public final class LoadHistory {
    /** Knots closer than this share of their time differ only by rounding. */
    private static final double SAME_TIME = 1e-14;

    private final List<Step> steps;
    private final @Nullable Cycles cycles;
    private final double[] times;
    private final double[] before;
    private final double[] after;

    private LoadHistory(List<Step> steps, @Nullable Cycles cycles, Knots knots) {
        this.steps = steps;
        this.cycles = cycles;
        times = knots.trim(knots.times);
        before = knots.trim(knots.before);
        after = knots.trim(knots.after);
    }

    /** The sum of steps, which may overlap. */
    public static LoadHistory of(Step... steps) {
        return of(List.of(steps));
    }

    /** The sum of steps, which may overlap. */
    public static LoadHistory of(List<Step> steps) {
        List<Step> sorted = steps.stream()
                .filter(step -> step.change() != 0)
                .sorted(Comparator.comparingDouble(Step::start))
                .toList();
        double[] edges = Sorted.distinct(
                sorted.stream().flatMapToDouble(step -> DoubleStream.of(step.start(), step.start() + step.duration())));
        Knots knots = new Knots(edges.length);
        List<Step> running = new ArrayList<>();
        double finished = 0;
        int next = 0;
        for (double time : edges) {
            knots.add(time, finished + sum(running, time));
            while (next < sorted.size() && sorted.get(next).start() <= time) {
                running.add(sorted.get(next));
                next++;
            }
            for (Step step : running) {
                finished = step.progress(time) == 1 ? add(finished, step.change()) : finished;
            }
            running.removeIf(step -> step.progress(time) == 1);
            knots.add(time, finished + sum(running, time));
        }
        return new LoadHistory(sorted, null, knots);
    }

    /** A train of cycles. */
    public static LoadHistory of(Cycles cycles) {
        List<Step> steps = new AbstractList<>() {
            @Override
            public Step get(int index) {
                return cycles.step(Objects.checkIndex(index, size()));
            }

            @Override
            public int size() {
                return 2 * cycles.count();
            }
        };
        Knots knots = new Knots((cycles.ramp() == 0 ? 1 : 2) * steps.size());
        double level = 0;
        for (Step step : steps) {
            knots.add(step.start(), level);
            level += step.change();
            knots.add(step.start() + step.duration(), level);
        }
        return new LoadHistory(steps, cycles, knots);
    }

    /** Loads that cancel leave exactly nothing. */
    private static double add(double load, double change) {
        return Math.abs(load + change) < 1e-12 * Math.abs(change) ? 0 : load + change;
    }

    private static double sum(List<Step> steps, double time) {
        double sum = 0;
        for (Step step : steps) {
            sum += step.change() * step.progress(time);
        }
        return sum;
    }

    /** The steps in order of their start; each cycle is a rise and a fall. */
    public List<Step> steps() {
        return steps;
    }

    /** The cycles, if it was made from them. */
    public Optional<Cycles> cycles() {
        return Optional.ofNullable(cycles);
    }

    /** The number of knots. */
    public int knots() {
        return times.length;
    }

    /** The day of a knot; they increase strictly. */
    public double time(int knot) {
        return times[knot];
    }

    /** The load just before a knot (kPa). */
    public double before(int knot) {
        return before[knot];
    }

    /** The load at a knot, after any jump (kPa). */
    public double after(int knot) {
        return after[knot];
    }

    /** The rate of loading from a knot to the next (kPa/day); 0 after the last. */
    public double rate(int knot) {
        return knot + 1 == times.length ? 0 : (before[knot + 1] - after[knot]) / (times[knot + 1] - times[knot]);
    }

    /** The last knot at or before a day, or −1. */
    public int knotAt(double time) {
        return Sorted.lastAtOrBefore(times, time);
    }

    /** The load on a day (kPa), with any jump on that day. */
    public double at(double time) {
        int knot = knotAt(time);
        return knot < 0 ? 0 : after[knot] + rate(knot) * (time - times[knot]);
    }

    /** The sudden change exactly on a day (kPa), usually 0. */
    public double jumpAt(double time) {
        int knot = knotAt(time);
        return knot >= 0 && times[knot] == time ? after[knot] - before[knot] : 0;
    }

    /** The lowest load ever, at most 0 (kPa). */
    public double min() {
        return levels().reduce(0, Math::min);
    }

    /** The highest load ever, at least 0 (kPa). */
    public double max() {
        return levels().reduce(0, Math::max);
    }

    private DoubleStream levels() {
        return DoubleStream.concat(Arrays.stream(before), Arrays.stream(after));
    }

    /** Collects a polyline in order of time. */
    private static final class Knots {
        private final double[] times;
        private final double[] before;
        private final double[] after;
        private int count;

        Knots(int capacity) {
            times = new double[capacity];
            before = new double[capacity];
            after = new double[capacity];
        }

        void add(double time, double load) {
            if (count == 0 || time - times[count - 1] > SAME_TIME * time) {
                times[count] = time;
                before[count] = load;
                count++;
            }
            after[count - 1] = load;
        }

        double[] trim(double[] values) {
            return count == values.length ? values : Arrays.copyOf(values, count);
        }
    }
}
