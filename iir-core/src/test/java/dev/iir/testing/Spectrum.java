package dev.iir.testing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.iir.math.Interval;
import dev.iir.model.Mask;
import dev.iir.model.Region;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The spectrum of an impulse response, by a plain FFT and with none of the product's numerics. */
public final class Spectrum {
    /** The response, and that of n h[n], at one frequency. */
    private record Point(double frequency, double re, double im, double rampRe, double rampIm) {}

    private final double[] impulse;
    private final double[][] plain;
    private final double[][] ramped;

    public Spectrum(double[] impulse) {
        this.impulse = impulse;
        int size = Math.max(1 << 15, 2 * Integer.highestOneBit(impulse.length));
        plain = transform(Arrays.copyOf(impulse, size));
        ramped = transform(IntStream.range(0, size)
                .mapToDouble(n -> n < impulse.length ? n * impulse[n] : 0)
                .toArray());
    }

    /** In dB. */
    public DoubleSummaryStatistics gains(Interval span) {
        return points(span)
                .mapToDouble(at -> 10 * Math.log10(at.re * at.re + at.im * at.im))
                .summaryStatistics();
    }

    public DoubleSummaryStatistics delays(Interval span) {
        return points(span)
                .mapToDouble(at -> (at.rampRe * at.re + at.rampIm * at.im) / (at.re * at.re + at.im * at.im))
                .summaryStatistics();
    }

    /** The largest angle to a pure delay, in radians. */
    public double phaseError(Interval span, double delay) {
        return points(span)
                .mapToDouble(at ->
                        Math.abs(Math.IEEEremainder(Math.atan2(at.im, at.re) + at.frequency * delay, 2 * Math.PI)))
                .max()
                .orElseThrow();
    }

    /** Fails unless the gain keeps every limit of the mask. */
    public void assertWithin(Mask mask) {
        for (Region region : mask.regions()) {
            DoubleSummaryStatistics gains = gains(region.span());
            assertThat(gains.getMax()).as("%s", region).isLessThanOrEqualTo(region.ceiling() + 2e-4);
            assertThat(gains.getMin()).as("%s", region).isGreaterThanOrEqualTo(region.floor() - 2e-4);
        }
    }

    private Stream<Point> points(Interval span) {
        double spacing = 2 * Math.PI / plain[0].length;
        return Stream.concat(
                Stream.of(at(span.from()), at(span.to())),
                IntStream.rangeClosed((int) Math.ceil(span.from() / spacing), (int) (span.to() / spacing))
                        .mapToObj(k -> new Point(k * spacing, plain[0][k], plain[1][k], ramped[0][k], ramped[1][k])));
    }

    private Point at(double frequency) {
        double[] sums = new double[4];
        for (int n = 0; n < impulse.length; n++) {
            double re = impulse[n] * Math.cos(frequency * n);
            double im = -impulse[n] * Math.sin(frequency * n);
            sums[0] += re;
            sums[1] += im;
            sums[2] += n * re;
            sums[3] += n * im;
        }
        return new Point(frequency, sums[0], sums[1], sums[2], sums[3]);
    }

    /** Radix 2, by decimation in frequency. Returns the real and the imaginary parts. */
    private static double[][] transform(double[] re) {
        int size = re.length;
        double[] im = new double[size];
        for (int half = size / 2; half > 0; half /= 2) {
            for (int k = 0; k < half; k++) {
                double cos = Math.cos(Math.PI * k / half);
                double sin = -Math.sin(Math.PI * k / half);
                for (int i = k; i < size; i += 2 * half) {
                    double differenceRe = re[i] - re[i + half];
                    double differenceIm = im[i] - im[i + half];
                    re[i] += re[i + half];
                    im[i] += im[i + half];
                    re[i + half] = differenceRe * cos - differenceIm * sin;
                    im[i + half] = differenceRe * sin + differenceIm * cos;
                }
            }
        }
        int shift = Integer.numberOfLeadingZeros(size) + 1;
        return Stream.of(re, im)
                .map(part -> IntStream.range(0, size)
                        .mapToDouble(k -> part[Integer.reverse(k) >>> shift])
                        .toArray())
                .toArray(double[][]::new);
    }
}
