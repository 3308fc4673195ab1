package org.claybench.analysis.stress;

import java.util.List;
import java.util.stream.IntStream;

/** A circle. Its stresses are the boundary integral of {@link Outline}, here in complete elliptic integrals. */
public record Disc(Spot centre, double radius) implements Shape {
    private static final int SIDES_DRAWN = 96;

    /** Below this squared modulus the point is as good as on the axis. */
    private static final double ON_AXIS = 1e-7;

    /** The iteration converges quadratically, so this leaves the error at rounding. */
    private static final double AGREEMENT = 1e-8;

    @Override
    public Stress boussinesq(Spot at, double z) {
        double a = radius;
        double r = at.distanceTo(centre);
        double farSquared = (a + r) * (a + r) + z * z;
        double far = Math.sqrt(farSquared);
        double kc = Math.sqrt(((a - r) * (a - r) + z * z) / farSquared);
        double gamma = (a - r) / (a + r);
        double rim = gamma == 0 ? elliptic(kc, 1, 1, 1) : elliptic(kc, gamma * gamma, 1 + gamma, gamma * (1 + gamma));
        double mean = (1 + Math.signum(gamma)) / 2 - z * rim / (Math.PI * far);
        double scale = 2 * z * a / (Math.PI * farSquared * far);
        double down = scale * elliptic(kc, kc * kc, a + r, a - r);
        double shear = -scale * z * elliptic(kc, kc * kc, -1, 1);
        double around = 1 - kc * kc < ON_AXIS
                ? -z * a * a / (2 * Math.pow(a * a + r * r + z * z, 1.5))
                : -2 * z * a * elliptic(kc, 1, -1, 1) / (Math.PI * r * far);
        double radial = -down - around;
        double cos = r == 0 ? 1 : (at.x() - centre.x()) / r;
        double sin = r == 0 ? 0 : (at.y() - centre.y()) / r;
        return new Stress(
                mean + radial * cos * cos + around * sin * sin,
                mean + radial * sin * sin + around * cos * cos,
                mean + down,
                (radial - around) * sin * cos,
                shear * cos,
                shear * sin);
    }

    /**
     * Bulirsch's general complete elliptic integral, ∫ (c cos² + s sin²) / ((cos² + p sin²) √(cos² + kc² sin²)) over a
     * quarter turn, for p > 0 and kc > 0, by Gauss's transformation.
     */
    private static double elliptic(double kc, double p, double c, double s) {
        double arithmetic = 1;
        double geometric = kc;
        double root = Math.sqrt(p);
        double first = c;
        double second = s / root;
        boolean settled = false;
        while (!settled) {
            settled = !(Math.abs(arithmetic - geometric) > AGREEMENT * arithmetic);
            double product = arithmetic * geometric;
            double next = first + second / root;
            second = 2 * (second + first * product / root);
            first = next;
            root += product / root;
            arithmetic += geometric;
            geometric = 2 * Math.sqrt(product);
        }
        return Math.PI / 2 * (second + first * arithmetic) / (arithmetic * (arithmetic + root));
    }

    @Override
    public double width() {
        return 2 * radius;
    }

    @Override
    public List<Spot> corners(double reach) {
        return IntStream.range(0, SIDES_DRAWN)
                .mapToDouble(i -> 2 * Math.PI * i / SIDES_DRAWN)
                .mapToObj(t -> new Spot(centre.x() + radius * Math.cos(t), centre.y() + radius * Math.sin(t)))
                .toList();
    }
}
