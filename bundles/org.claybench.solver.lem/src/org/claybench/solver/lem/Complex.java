package org.claybench.solver.lem;

/**
 * A complex number, with the few operations that the residue sum needs. Unlike that of Commons Math, it has an accurate
 * exp(z) − 1, and no checks for NaN in inner loops.
 *
 * @param re its real part
 * @param im its imaginary part
 */
record Complex(double re, double im) {
    static final Complex ZERO = new Complex(0, 0);

    Complex plus(Complex other) {
        return new Complex(re + other.re, im + other.im);
    }

    Complex plus(double real) {
        return new Complex(re + real, im);
    }

    Complex minus(Complex other) {
        return new Complex(re - other.re, im - other.im);
    }

    Complex times(Complex other) {
        return new Complex(re * other.re - im * other.im, re * other.im + im * other.re);
    }

    Complex times(double real) {
        return new Complex(re * real, im * real);
    }

    Complex inverse() {
        double scale = 1 / (re * re + im * im);
        return new Complex(re * scale, -im * scale);
    }

    Complex over(Complex other) {
        return times(other.inverse());
    }

    double abs() {
        return Math.sqrt(re * re + im * im);
    }

    /** The root with a positive real part, of a number that is not on the negative real axis. */
    Complex sqrt() {
        double larger = Math.sqrt((abs() + Math.abs(re)) / 2);
        double smaller = Math.abs(im) / (2 * larger);
        return re >= 0
                ? new Complex(larger, Math.copySign(smaller, im))
                : new Complex(smaller, Math.copySign(larger, im));
    }

    /** exp(z) − 1. */
    Complex expm1() {
        if (re < -40) {
            return new Complex(-1, 0);
        }
        double grown = Math.abs(re) > 0.1 ? Math.exp(re) - 1 : Math.expm1(re);
        double sin = Math.sin(im / 2);
        double cos = Math.cos(im / 2);
        return new Complex(grown - 2 * (grown + 1) * sin * sin, 2 * (grown + 1) * sin * cos);
    }
}
