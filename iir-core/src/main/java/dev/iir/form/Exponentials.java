package dev.iir.form;

import dev.iir.math.Complex;
import dev.iir.model.Cascade;
import java.util.List;

/**
 * The impulse response sum of Re(residue exp(pole t)), with t in ticks, and its spectrum.
 *
 * @param period 0 for the smooth response. Else it is taken only every so many ticks, which folds its spectrum.
 * @param steps for each term, exp(pole period)
 */
public record Exponentials(List<Complex> poles, List<Complex> residues, double period, List<Complex> steps) {
    /** The one that passes through a cascade's samples, all but the first. */
    public static Exponentials through(Cascade cascade) {
        List<Fractions.Term> terms = Fractions.of(cascade).terms();
        return new Exponentials(
                terms.stream()
                        .map(term -> new Complex(term.logRadius(), term.angle()))
                        .toList(),
                terms.stream().map(Fractions.Term::residue).toList(),
                0,
                List.of());
    }

    public Exponentials sampledEvery(double ticks) {
        return new Exponentials(
                poles,
                residues,
                ticks,
                poles.stream()
                        .map(pole -> Complex.polar(StrictMath.exp(pole.re() * ticks), pole.im() * ticks))
                        .toList());
    }

    public Complex at(double frequency) {
        return sum(frequency, false);
    }

    public double delay(double frequency) {
        return -sum(frequency, true).over(at(frequency)).im();
    }

    /** The step that the response starts with. Far up, the spectrum is this over the frequency. */
    public double jump() {
        return residues.stream().mapToDouble(Complex::re).sum();
    }

    /**
     * What rounding can add at a frequency, if each term runs as a recurrence A with steps of so many ticks. It moves the
     * coefficients of A by an ulp together, and so the term by that share over |A|. Its own sum is rounded too.
     */
    public double roundingError(double frequency, double ticks) {
        double error = 0;
        for (int k = 0; k < poles.size(); k++) {
            double near = new Complex(0, frequency).minus(poles.get(k)).abs();
            double far = new Complex(0, -frequency).minus(poles.get(k)).abs();
            double recurrence = Math.min(1, near * ticks) * Math.min(1, far * ticks);
            error += Math.ulp(1.0) * residues.get(k).abs() * (1 / near + 1 / far) / 2 * (1 + 1 / recurrence);
        }
        return error;
    }

    /** The most of that at any frequency. It peaks beside a pole. */
    public double worstRoundingError(double ticks) {
        return poles.stream()
                .mapToDouble(pole -> roundingError(pole.im(), ticks))
                .reduce(0, Math::max);
    }

    /** The spectrum, or its derivative by the frequency. */
    private Complex sum(double frequency, boolean derivative) {
        Complex turn = period == 0 ? Complex.ONE : Complex.polar(1, -frequency * period);
        Complex sum = Complex.ZERO;
        for (int k = 0; k < 2 * poles.size(); k++) {
            boolean mirrored = k % 2 == 1;
            Complex pole = mirrored ? poles.get(k / 2).conjugate() : poles.get(k / 2);
            Complex residue = mirrored ? residues.get(k / 2).conjugate() : residues.get(k / 2);
            Complex step = period == 0
                    ? Complex.ONE
                    : (mirrored ? steps.get(k / 2).conjugate() : steps.get(k / 2)).times(turn);
            Complex fraction = period == 0
                    ? new Complex(0, frequency).minus(pole).inverse()
                    : Complex.ONE.minus(step).inverse().times(period);
            sum = sum.plus(residue.times(
                    derivative ? fraction.times(fraction).times(step).times(new Complex(0, -1)) : fraction));
        }
        return sum.times(0.5);
    }
}
