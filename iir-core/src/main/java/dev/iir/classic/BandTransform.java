package dev.iir.classic;

import dev.iir.math.Complex;
import dev.iir.math.Roots;
import dev.iir.model.Outline;
import java.util.ArrayList;
import java.util.List;

/**
 * Takes an analog lowpass with its edge at 1 to a digital filter of some shape, by the bilinear transform. Analog
 * frequencies are tan(w/2).
 *
 * @param width the edge of a lowpass or highpass, or the distance between the edges of a band
 * @param centreSquared the product of a band's edges
 */
record BandTransform(Outline.Shape shape, double width, double centreSquared) {
    /** Puts the prototype's edge on the given ones. */
    static BandTransform onto(Outline.Shape shape, List<Double> edges) {
        double first = analog(edges.get(0));
        double last = analog(edges.get(edges.size() - 1));
        return new BandTransform(shape, edges.size() == 1 ? first : last - first, first * last);
    }

    /** For a bandstop: centred on the stopband, and as wide as the passbands allow. That needs the lowest order. */
    static BandTransform aroundStopband(Outline outline) {
        double centreSquared = onto(outline.shape(), outline.stopEdges()).centreSquared;
        double width = outline.passEdges().stream()
                .mapToDouble(edge -> Math.abs(analog(edge) - centreSquared / analog(edge)))
                .min()
                .orElseThrow();
        return new BandTransform(outline.shape(), width, centreSquared);
    }

    /** The frequency that the prototype's DC goes to. */
    double passFrequency() {
        return switch (shape) {
            case LOWPASS, BANDSTOP -> 0;
            case HIGHPASS -> Math.PI;
            case BANDPASS -> 2 * StrictMath.atan(Math.sqrt(centreSquared));
        };
    }

    Roots apply(Roots prototype) {
        List<Complex> zeros = new ArrayList<>(images(prototype.zeros()));
        for (int k = Roots.count(prototype.zeros()); k < Roots.count(prototype.poles()); k++) {
            zeros.addAll(imagesOfInfinity());
        }
        return new Roots(zeros, images(prototype.poles()));
    }

    private List<Complex> imagesOfInfinity() {
        return switch (shape) {
            case LOWPASS -> List.of(Complex.real(-1));
            case HIGHPASS -> List.of(Complex.ONE);
            case BANDPASS -> List.of(Complex.ONE, Complex.real(-1));
            case BANDSTOP -> List.of(digital(new Complex(0, Math.sqrt(centreSquared))));
        };
    }

    private List<Complex> images(List<Complex> roots) {
        List<Complex> images = new ArrayList<>();
        for (Complex root : roots) {
            boolean inverts = shape == Outline.Shape.HIGHPASS || shape == Outline.Shape.BANDSTOP;
            Complex scaled = (inverts ? root.inverse() : root).times(width);
            if (shape.edges() == 1) {
                images.add(digital(scaled));
                continue;
            }
            // The two roots of s^2 - scaled s + centre^2. The smaller comes from their product, to keep its digits.
            Complex offset = scaled.times(scaled).plus(-4 * centreSquared).sqrt();
            boolean aligned = scaled.times(offset.conjugate()).re() >= 0;
            Complex larger = scaled.plus(offset.times(aligned ? 1 : -1)).times(0.5);
            images.add(digital(larger));
            if (!root.isReal() || larger.isReal()) {
                images.add(digital(larger.inverse().times(centreSquared)));
            }
        }
        return images;
    }

    private static double analog(double frequency) {
        return StrictMath.tan(frequency / 2);
    }

    private static Complex digital(Complex analog) {
        Complex root = analog.plus(1).over(Complex.ONE.minus(analog));
        // A cutoff at a quarter of the rate puts a pole on the origin, but for rounding.
        return new Complex(Math.abs(root.re()) < 1e-15 ? 0 : root.re(), Math.abs(root.im()));
    }
}
