package dev.iir.testing;

import java.util.stream.IntStream;

/**
 * The sine that fits a signal best.
 *
 * @param rest the size of a sine with the power of all that is left
 */
public record Tone(double size, double phase, double rest) {
    /** From sample {@code from} on, by least squares. The frequency is in radians per sample. */
    public static Tone fit(double[] signal, int from, double frequency) {
        double ss = 0;
        double sc = 0;
        double cc = 0;
        double xs = 0;
        double xc = 0;
        for (int n = from; n < signal.length; n++) {
            double s = Math.sin(frequency * n);
            double c = Math.cos(frequency * n);
            ss += s * s;
            sc += s * c;
            cc += c * c;
            xs += signal[n] * s;
            xc += signal[n] * c;
        }
        // At Nyquist the sine is 0 in every sample.
        double ridge = 1e-14 * (ss + cc);
        double determinant = (ss + ridge) * (cc + ridge) - sc * sc;
        double a = (xs * (cc + ridge) - xc * sc) / determinant;
        double b = (xc * (ss + ridge) - xs * sc) / determinant;
        double rest = IntStream.range(from, signal.length)
                .mapToDouble(n -> Math.pow(signal[n] - a * Math.sin(frequency * n) - b * Math.cos(frequency * n), 2))
                .average()
                .orElseThrow();
        return new Tone(Math.hypot(a, b), Math.atan2(b, a), Math.sqrt(2 * rest));
    }
}
