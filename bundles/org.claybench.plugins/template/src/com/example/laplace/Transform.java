package com.example.laplace;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.claybench.core.spi.LinearColumn;

/**
 * The Laplace transform of the pore pressure under a sudden unit load, at one value of s.
 *
 * <p>In a slice, K u'' = (mv s + sink) u − mv σ. So u = p + v, where p = mv σ / (mv s + sink), and v is a sum of
 * exp(±qx) with q² = (mv s + sink) / K. The flow is continuous between slices, which gives a tridiagonal system.
 */
final class Transform {
    private final List<Slice> slices;
    private final Complex[] q;
    private final Complex[] pPerStress;
    private final Complex[] u;

    Transform(LinearColumn column, List<Slice> slices, Complex s) {
        this.slices = slices;
        int n = slices.size();
        q = new Complex[n];
        pPerStress = new Complex[n];
        u = zeros(n + 1); // the right-hand side, until it is solved in place
        Complex[] diagonal = zeros(n + 1);
        Complex[] coupling = new Complex[n];
        for (int i = 0; i < n; i++) {
            Slice slice = slices.get(i);
            Complex storage = s.multiply(slice.mv()).add(slice.sink());
            q[i] = storage.divide(slice.conductivity()).sqrt();
            pPerStress[i] = storage.reciprocal().multiply(slice.mv());
            Complex e = decay(i, slice.thickness());
            Complex scale = q[i].multiply(slice.conductivity()).divide(Complex.ONE.subtract(e.multiply(e)));
            Complex own = scale.multiply(e.multiply(e).add(1)); // K q coth(qh)
            coupling[i] = scale.multiply(e).multiply(2); // K q / sinh(qh)
            Complex flow = pPerStress[i].multiply(slice.conductivity() * slice.gradient());
            Complex top = p(i, 0);
            Complex base = p(i, slice.thickness());
            diagonal[i] = diagonal[i].add(own);
            diagonal[i + 1] = own;
            u[i] = u[i].add(own.multiply(top))
                    .subtract(coupling[i].multiply(base))
                    .add(flow);
            u[i + 1] = own.multiply(base).subtract(coupling[i].multiply(top)).subtract(flow);
        }
        int first = column.drainedTop() ? 1 : 0;
        int last = column.drainedBase() ? n - 1 : n;
        for (int i = first + 1; i <= last; i++) {
            Complex factor = coupling[i - 1].divide(diagonal[i - 1]);
            diagonal[i] = diagonal[i].subtract(factor.multiply(coupling[i - 1]));
            u[i] = u[i].add(factor.multiply(u[i - 1]));
        }
        for (int i = n; i >= 0; i--) {
            Complex fromBelow = i < n ? coupling[i].multiply(u[i + 1]) : Complex.ZERO;
            u[i] = i < first || i > last ? Complex.ZERO : u[i].add(fromBelow).divide(diagonal[i]);
        }
    }

    /** u in slice i, x metres below its top. */
    Complex pressure(int i, double x) {
        double h = slices.get(i).thickness();
        if (x == 0) {
            return u[i];
        }
        Complex top = u[i].subtract(p(i, 0)).multiply(decay(i, x).subtract(decay(i, 2 * h - x)));
        Complex base = u[i + 1].subtract(p(i, h)).multiply(decay(i, h - x).subtract(decay(i, h + x)));
        return p(i, x).add(top.add(base).divide(Complex.ONE.subtract(decay(i, 2 * h))));
    }

    /** ∫ u dz from there to the slice's base. That of v is the sum of its end values times tanh(qd/2) / q. */
    Complex integral(int i, double x) {
        double d = slices.get(i).thickness() - x;
        Complex p = p(i, x).add(p(i, x + d));
        Complex v = pressure(i, x).add(u[i + 1]).subtract(p);
        Complex e = decay(i, d);
        return p.multiply(d / 2)
                .add(v.multiply(Complex.ONE.subtract(e)).divide(e.add(1).multiply(q[i])));
    }

    private Complex p(int i, double x) {
        return pPerStress[i].multiply(slices.get(i).stress() + slices.get(i).gradient() * x);
    }

    private Complex decay(int i, double x) {
        return q[i].multiply(-x).exp();
    }

    private static Complex[] zeros(int count) {
        Complex[] values = new Complex[count];
        Arrays.fill(values, Complex.ZERO);
        return values;
    }
}
