package dev.iir.form;

import dev.iir.math.Complex;
import dev.iir.math.Section;
import dev.iir.model.Cascade;
import java.util.ArrayList;
import java.util.List;

/**
 * A cascade as direct + the sum of Re(residue / (1 - pole / z)). Each term is on its own, so its state can jump any
 * number of samples in one step.
 */
public record Fractions(List<Term> terms, double direct) {
    /**
     * A pole exp(logRadius + j angle). One of a conjugate pair stands for both, with twice the residue.
     *
     * <p>From these, a high power of the pole keeps the digits that repeated products would lose.
     */
    public record Term(double logRadius, double angle, Complex residue, boolean isReal) {
        public Complex power(int exponent) {
            return Complex.polar(StrictMath.exp(exponent * logRadius), exponent * angle);
        }

        private Complex at(double frequency) {
            return residue.over(oneLess(angle - frequency))
                    .plus(residue.conjugate().over(oneLess(-angle - frequency)))
                    .times(0.5);
        }

        /** 1 - exp(logRadius + j turn), with no cancellation. */
        private Complex oneLess(double turn) {
            double radius = StrictMath.exp(logRadius);
            double sin = StrictMath.sin(turn / 2);
            return new Complex(2 * radius * sin * sin - StrictMath.expm1(logRadius), -radius * StrictMath.sin(turn));
        }
    }

    /** Repeated poles give terms that are not finite, and more zeros than poles give a wrong sum. The judge tells. */
    public static Fractions of(Cascade cascade) {
        List<Section> sections = cascade.sections();
        List<Term> terms = new ArrayList<>();
        double direct = sections.stream().mapToDouble(Section::b0).reduce(1, (product, b0) -> product * b0);
        for (int own = 0; own < sections.size(); own++) {
            Section section = sections.get(own);
            for (Complex pole : section.denominator().roots()) {
                if (pole.im() >= 0) {
                    // The residue of H(z) / z. The own denominator, which vanishes there, gives its derivative.
                    Complex residue = pole.inverse().times(pole.isReal() ? 1 : 2);
                    for (int k = 0; k < sections.size(); k++) {
                        residue = residue.times(sections.get(k).numerator().inZ(pole))
                                .over(
                                        k == own
                                                ? pole.times(2).plus(section.a1())
                                                : sections.get(k).denominator().inZ(pole));
                    }
                    terms.add(new Term(
                            pole.isReal() ? StrictMath.log(Math.abs(pole.re())) : StrictMath.log(section.a2()) / 2,
                            pole.angle(),
                            residue,
                            pole.isReal()));
                    direct -= residue.re();
                }
            }
        }
        return new Fractions(terms, direct);
    }

    public Complex at(double frequency) {
        return terms.stream().map(term -> term.at(frequency)).reduce(Complex.real(direct), Complex::plus);
    }

    /**
     * What rounding can add to the response, if each term runs as a second-order recurrence A with steps of so many
     * samples. It moves a coefficient of A by half an ulp, and so the term by that share of its peak over the least |A|.
     */
    public double roundingError(int step) {
        double error = 0;
        for (Term term : terms) {
            double clearance = -StrictMath.expm1(step * term.logRadius);
            double least =
                    clearance * (term.isReal ? 1 : Math.max(clearance, Math.abs(StrictMath.sin(step * term.angle))));
            error += Math.ulp(1.0) / 4 * term.residue.abs() / -StrictMath.expm1(term.logRadius) / least;
        }
        return error;
    }
}
