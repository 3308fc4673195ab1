package org.claybench.lab;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.claybench.lab.time.LoadStep;

/** Oedometer tests with known parameters. */
final class Synthetic {
    static final double E0 = 1.8;
    static final double CC = 0.6;
    static final double CR = 0.06;
    static final double HEIGHT = 0.02;
    static final double[] STRESSES = {6, 12, 25, 50, 100, 200, 400, 100, 25, 100, 400, 800, 1600, 400, 100};

    private Synthetic() {}

    /** An elasto-plastic clay, whose void ratio is E0 at the first stress. */
    static Specimen clay(double yieldStress, double noise, Random random, double... stresses) {
        List<Increment> steps = new ArrayList<>();
        double highest = yieldStress;
        for (double stress : stresses) {
            highest = Math.max(highest, stress);
            double e = E0 - CR * Math.log10(stress / stresses[0]) - (CC - CR) * Math.log10(highest / yieldStress);
            steps.add(Increment.of(stress, e + noise * random.nextGaussian()));
        }
        return Specimen.of("S", E0, steps);
    }

    /** Terzaghi's series for the mean degree of consolidation. */
    static double degree(double timeFactor) {
        return 1
                - IntStream.range(0, 200)
                        .mapToDouble(n -> Math.pow(Math.PI * (n + 0.5), 2))
                        .map(m2 -> 2 / m2 * Math.exp(-m2 * timeFactor))
                        .sum();
    }

    /** 0.05 mm at once, 1 mm of consolidation, then Yin's (1999) creep from a time factor of 1.1. cv is in m²/day. */
    static LoadStep step(double cv, double psi, double limit, double noise, Random random, DoubleStream minutes) {
        double scale = Math.pow((HEIGHT - 0.000_55) / 2, 2) / cv;
        return new LoadStep(
                "step.csv",
                minutes.map(minute -> minute / 1440)
                        .mapToObj(day -> {
                            double creep = psi * Math.max(0, Math.log(day / scale / 1.1));
                            return new CurvePoint(
                                    day,
                                    5e-5
                                            + 0.001 * degree(day / scale)
                                            + HEIGHT * creep / (1 + creep / limit)
                                            + noise * random.nextGaussian());
                        })
                        .toList(),
                HEIGHT,
                2);
    }

    static DoubleStream byHand() {
        return DoubleStream.of(0.1, 0.25, 0.5, 1, 2, 4, 8, 15, 30, 60, 120, 240, 480, 1440);
    }

    static DoubleStream logged() {
        return IntStream.range(0, 240).mapToDouble(i -> 0.02 * Math.pow(10, i / 45.0));
    }
}
