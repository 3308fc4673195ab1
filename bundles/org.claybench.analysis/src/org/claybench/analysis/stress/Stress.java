package org.claybench.analysis.stress;

/** A stress tensor, positive in compression, with z down. */
public record Stress(double xx, double yy, double zz, double xy, double xz, double yz) {
    /** No stress. */
    public static final Stress NONE = isotropic(0);

    /** The same pressure in every direction. */
    public static Stress isotropic(double pressure) {
        return new Stress(pressure, pressure, pressure, 0, 0, 0);
    }

    public Stress plus(Stress s) {
        return new Stress(xx + s.xx, yy + s.yy, zz + s.zz, xy + s.xy, xz + s.xz, yz + s.yz);
    }

    public Stress times(double f) {
        return new Stress(f * xx, f * yy, f * zz, f * xy, f * xz, f * yz);
    }

    /** The mean of the two horizontal stresses. */
    public double horizontal() {
        return (xx + yy) / 2;
    }

    /** The mean stress p. */
    public double mean() {
        return (xx + yy + zz) / 3;
    }

    /** The deviator stress q = √(3 J2), which is σ1 − σ3 in a triaxial test. */
    public double deviator() {
        return Math.sqrt(deviatorProduct(this));
    }

    /** 3/2 of the scalar product of two tensors' deviators, which is q² for a tensor with itself. */
    double deviatorProduct(Stress s) {
        double normal = (xx - yy) * (s.xx - s.yy) + (yy - zz) * (s.yy - s.zz) + (zz - xx) * (s.zz - s.xx);
        return normal / 2 + 3 * (xy * s.xy + xz * s.xz + yz * s.yz);
    }
}
