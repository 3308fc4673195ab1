package org.claybench.tables;

import java.util.ArrayList;
import java.util.List;

/** The size of every unit, in m, day and kN. Each list begins with the stored unit. Factors: NIST SP 811. */
final class UnitTable {
    private static final double FOOT = 0.3048;
    private static final double INCH = 0.0254;
    private static final double GRAVITY = 9.80665;
    private static final double POUND = 0.45359237 * GRAVITY / 1000;
    private static final double PSF = POUND / (FOOT * FOOT);
    private static final double YEAR = 365.25;

    static final List<Unit> LENGTHS = List.of(
            new Unit("m", 1),
            new Unit("cm", 0.01),
            new Unit("mm", 0.001),
            new Unit("µm", 1e-6),
            new Unit("ft", FOOT),
            new Unit("in", INCH));
    static final List<Unit> TIMES = List.of(
            new Unit("day", 1),
            new Unit("s", 1.0 / 86_400),
            new Unit("min", 1.0 / 1440),
            new Unit("h", 1.0 / 24),
            new Unit("week", 7),
            new Unit("month", YEAR / 12),
            new Unit("year", YEAR));
    static final List<Unit> STRESSES = List.of(
            new Unit("kPa", 1),
            new Unit("Pa", 0.001),
            new Unit("MPa", 1000),
            new Unit("bar", 100),
            new Unit("kg/cm²", GRAVITY * 10),
            new Unit("t/m²", GRAVITY),
            new Unit("psf", PSF),
            new Unit("ksf", 1000 * PSF),
            new Unit("tsf", 2000 * PSF),
            new Unit("psi", 144 * PSF));
    static final List<Unit> UNIT_WEIGHTS = List.of(
            new Unit("kN/m³", 1),
            new Unit("N/m³", 0.001),
            new Unit("Mg/m³", GRAVITY),
            new Unit("kg/m³", GRAVITY / 1000),
            new Unit("pcf", PSF / FOOT),
            new Unit("kcf", 1000 * PSF / FOOT));
    static final List<Unit> COMPRESSIBILITIES = STRESSES.stream()
            .map(stress -> new Unit(inverse(stress.symbol()), 1 / stress.factor()))
            .toList();
    static final List<Unit> VELOCITIES = perTime(powers("", 1));
    static final List<Unit> DIFFUSIVITIES = perTime(powers("²", 2));
    static final List<Unit> DISCHARGES = perTime(volumes());
    static final List<Unit> AREAS = powers("²", 2);
    static final List<Unit> RATIOS = List.of(new Unit("", 1), new Unit("%", 0.01));
    static final List<Unit> ANGLES = List.of(new Unit("°", 1), new Unit("rad", 180 / Math.PI));

    private UnitTable() {}

    private static String inverse(String symbol) {
        String[] parts = symbol.split("/");
        return parts.length == 2 ? parts[1] + "/" + parts[0] : "1/" + symbol;
    }

    private static List<Unit> powers(String suffix, int power) {
        return LENGTHS.stream()
                .map(length -> new Unit(length.symbol() + suffix, Math.pow(length.factor(), power)))
                .toList();
    }

    private static List<Unit> volumes() {
        List<Unit> volumes = new ArrayList<>(powers("³", 3));
        volumes.add(new Unit("l", 0.001));
        volumes.add(new Unit("gal", 231 * INCH * INCH * INCH));
        return volumes;
    }

    private static List<Unit> perTime(List<Unit> amounts) {
        return amounts.stream()
                .flatMap(amount -> TIMES.stream()
                        .map(time -> new Unit(amount.symbol() + "/" + time.symbol(), amount.factor() / time.factor())))
                .toList();
    }
}
