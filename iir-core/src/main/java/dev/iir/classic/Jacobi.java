package dev.iir.classic;

import dev.iir.math.Complex;
import java.util.ArrayList;
import java.util.List;

/** Elliptic integrals and functions, by Landen's transformation as in Orfanidis, "Lecture Notes on Elliptic Filter Design". */
public final class Jacobi {
    private Jacobi() {}

    /** A modulus with its complement. Both are kept, since either may be too near 1 to give the other. */
    public record Modulus(double value, double complement) {
        public static Modulus of(double value) {
            return new Modulus(value, Math.sqrt((1 - value) * (1 + value)));
        }

        /** K'/K. An elliptic filter's order is that of its discrimination over that of its selectivity. */
        public double periodRatio() {
            return arithmeticGeometricMean(complement) / arithmeticGeometricMean(value);
        }

        /** Inverts {@link #periodRatio} by theta series, on whichever side they converge fast. */
        static Modulus withPeriodRatio(double ratio) {
            if (ratio < 1) {
                Modulus mirror = withPeriodRatio(1 / ratio);
                return new Modulus(mirror.complement, mirror.value);
            }
            double nome = StrictMath.exp(-Math.PI * ratio);
            double theta2 = 1;
            double theta3 = 1;
            double theta4 = 1;
            for (int n = 1; n <= 5; n++) {
                theta2 += StrictMath.pow(nome, n * (n + 1));
                theta3 += 2 * StrictMath.pow(nome, n * n);
                theta4 += 2 * StrictMath.pow(-nome, n * n);
            }
            return new Modulus(
                    4 * Math.sqrt(nome) * theta2 * theta2 / (theta3 * theta3), theta4 * theta4 / (theta3 * theta3));
        }

        /** The descending Landen sequence, down to where the functions are circular. */
        private List<Double> descent() {
            List<Double> moduli = new ArrayList<>();
            double modulus = value;
            double other = Math.max(complement, Double.MIN_NORMAL);
            while (modulus > 1e-40) {
                modulus = modulus * modulus / ((1 + other) * (1 + other));
                other = 2 * Math.sqrt(other) / (1 + other);
                moduli.add(modulus);
            }
            return moduli;
        }
    }

    /** cd(uK), with u in quarter periods. */
    static Complex cd(Complex u, Modulus modulus) {
        double re = u.re() * Math.PI / 2;
        double im = u.im() * Math.PI / 2;
        Complex value =
                new Complex(StrictMath.cos(re) * StrictMath.cosh(im), -StrictMath.sin(re) * StrictMath.sinh(im));
        List<Double> moduli = modulus.descent();
        for (int i = moduli.size() - 1; i >= 0; i--) {
            value = value.times(1 + moduli.get(i))
                    .over(value.times(value).times(moduli.get(i)).plus(1));
        }
        return value;
    }

    /** The v, in quarter periods, for which sn(jvK) = j * height. */
    static double inverseImaginarySn(double height, Modulus modulus) {
        double value = height;
        double previous = modulus.value;
        for (double next : modulus.descent()) {
            value = 2 * value / ((1 + next) * (1 + Math.sqrt(1 + previous * previous * value * value)));
            previous = next;
        }
        return Prototype.asinh(value) * 2 / Math.PI;
    }

    private static double arithmeticGeometricMean(double value) {
        double arithmetic = 1;
        double geometric = value;
        for (int i = 0; i < 16; i++) {
            double next = (arithmetic + geometric) / 2;
            geometric = Math.sqrt(arithmetic * geometric);
            arithmetic = next;
        }
        return arithmetic;
    }
}
