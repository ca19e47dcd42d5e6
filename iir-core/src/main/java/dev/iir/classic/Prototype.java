package dev.iir.classic;

import dev.iir.math.Complex;
import dev.iir.math.Decibels;
import dev.iir.math.Roots;
import java.util.ArrayList;
import java.util.List;

/**
 * An analog lowpass whose defining edge is at 1 rad/s. Zeros that are not listed lie at infinity.
 *
 * @param gain at DC
 */
record Prototype(Roots roots, double gain) {
    /** The gain at the edge is {@code level} dB down. */
    static Prototype butterworth(int order, double level) {
        double radius = StrictMath.pow(epsilon(level), -1.0 / order);
        return new Prototype(new Roots(List.of(), onEllipse(order, radius, radius)), 1);
    }

    static Prototype linkwitzRiley(int order, double level) {
        Roots half = butterworth(order / 2, level / 2).roots;
        return new Prototype(half.and(half), 1);
    }

    static Prototype chebyshev1(int order, double ripple) {
        double spread = asinh(1 / epsilon(ripple)) / order;
        return new Prototype(
                new Roots(List.of(), onEllipse(order, StrictMath.sinh(spread), StrictMath.cosh(spread))),
                gainAtDc(order, ripple));
    }

    /** The edge is the stopband's. */
    static Prototype chebyshev2(int order, double attenuation) {
        double spread = asinh(epsilon(attenuation)) / order;
        List<Complex> zeros =
                onEllipse(order, 0, 1).stream().filter(root -> !root.isReal()).toList();
        return new Prototype(
                new Roots(zeros, onEllipse(order, StrictMath.sinh(spread), StrictMath.cosh(spread)))
                        .map(root -> root.inverse().conjugate()),
                1);
    }

    /** The edge is the passband's, and the gain there is {@code ripple} dB down. */
    static Prototype chebyshev2(int order, double ripple, double attenuation) {
        double ratio = epsilon(attenuation) / epsilon(ripple);
        double stopEdge = StrictMath.cosh(StrictMath.log(ratio + Math.sqrt(ratio * ratio - 1)) / order);
        return new Prototype(chebyshev2(order, attenuation).roots.map(root -> root.times(stopEdge)), 1);
    }

    static Prototype elliptic(int order, double ripple, double attenuation) {
        Jacobi.Modulus discrimination = Jacobi.Modulus.of(epsilon(ripple) / epsilon(attenuation));
        Jacobi.Modulus selectivity = Jacobi.Modulus.withPeriodRatio(discrimination.periodRatio() / order);
        double shift = Jacobi.inverseImaginarySn(1 / epsilon(ripple), discrimination) / order;
        List<Complex> zeros = new ArrayList<>();
        List<Complex> poles = new ArrayList<>();
        for (int k = 1; k <= order; k += 2) {
            double along = (double) k / order;
            Complex turned = Jacobi.cd(new Complex(along, -shift), selectivity);
            poles.add(new Complex(-Math.abs(turned.im()), k == order ? 0 : Math.abs(turned.re())));
            if (k < order) {
                zeros.add(new Complex(
                        0,
                        1
                                / (selectivity.value()
                                        * Jacobi.cd(Complex.real(along), selectivity)
                                                .re())));
            }
        }
        return new Prototype(new Roots(zeros, poles), gainAtDc(order, ripple));
    }

    /** The gain at the edge is {@code level} dB down. */
    static Prototype bessel(int order, double level) {
        List<Complex> poles = BesselPoles.of(order);
        double low = 1e-6;
        double high = 1e12;
        for (int i = 0; i < 64; i++) {
            double middle = Math.sqrt(low * high);
            if (attenuation(poles, middle) < level) {
                low = middle;
            } else {
                high = middle;
            }
        }
        double edge = low;
        return new Prototype(new Roots(List.of(), poles).map(pole -> pole.times(1 / edge)), 1);
    }

    static double epsilon(double decibels) {
        return Math.sqrt(StrictMath.expm1(decibels * StrictMath.log(10) / 10));
    }

    static double asinh(double value) {
        return StrictMath.log1p(value + value * value / (1 + Math.sqrt(1 + value * value)));
    }

    private static double attenuation(List<Complex> poles, double frequency) {
        double decibels = 0;
        for (Complex pole : poles) {
            for (Complex each : pole.isReal() ? List.of(pole) : List.of(pole, pole.conjugate())) {
                decibels +=
                        Decibels.ofPower(each.minus(new Complex(0, frequency)).norm() / each.norm());
            }
        }
        return decibels;
    }

    private static double gainAtDc(int order, double ripple) {
        return order % 2 == 1 ? 1 : Decibels.toGain(-ripple);
    }

    private static List<Complex> onEllipse(int order, double width, double height) {
        List<Complex> roots = new ArrayList<>();
        for (int k = 1; k <= order; k += 2) {
            double angle = Math.PI * k / (2 * order);
            roots.add(new Complex(-width * StrictMath.sin(angle), k == order ? 0 : height * StrictMath.cos(angle)));
        }
        return roots;
    }
}
