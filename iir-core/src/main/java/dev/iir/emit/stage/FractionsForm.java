package dev.iir.emit.stage;

import dev.iir.emit.code.Template;
import dev.iir.form.Fractions;
import dev.iir.math.Complex;
import dev.iir.model.Kernel;
import dev.iir.model.Resampler;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;

/**
 * A resampler in partial fractions. A term's response to an input, k ticks later, is Re(r p^k).
 *
 * <p>Going up, its state follows the input through the pole q = p^UP, and each output reads it through the taps for its
 * own k. Going down is the transpose: each input enters through the taps, and the state advances by q = p^DOWN at each
 * output. A pair of poles runs in real numbers, as the recurrence with 2 Re(q) and -|q|^2, whose taps are Re(r p^k) and
 * -Re(r p^k conj(q)).
 */
record FractionsForm(Resampler resampler, Fractions fractions) {
    /** A step that leaves less than this of a state is taken to leave nothing. */
    private static final double GONE = 1e-20;

    /** {@code clocks} adds the resampler's own state. */
    Template template(Kernel kernel, UnaryOperator<State> clocks) {
        int up = resampler.up();
        List<Fractions.Term> terms = fractions.terms();
        TermLoops loops =
                new TermLoops(terms.stream().map(term -> a2(term) != 0).toList(), false, kernel);
        double fastestDecay = terms.stream()
                .filter(term -> step(term).norm() > 0)
                .mapToDouble(term -> -term.logRadius() * up / StrictMath.log(10))
                .max()
                .orElse(0);
        return loops.template(clocks.apply(State.ofPairs(loops.width(), fastestDecay)))
                .using(FractionsForm.class)
                .with("table", terms.stream().map(term -> new double[] {
                    term.logRadius(),
                    term.angle(),
                    up * term.residue().re(),
                    up * term.residue().im()
                }))
                .with(
                        "firstFactors",
                        perTerm(
                                loops,
                                term -> (term.isReal() ? 1 : 2) * step(term).re()))
                .with("secondFactors", perTerm(loops, this::a2))
                .withRows("factors", terms, (row, term) -> row.with("isPair", a2(term) != 0))
                .with("direct", up * fractions.direct())
                .with(
                        "resting",
                        DoubleStream.concat(
                                perTerm(loops, term -> resting(term, false)),
                                perTerm(loops, term -> resting(term, true))));
    }

    /** Going down, the inputs before tick 0 have left each term with r (p^UP + p^(2 UP) + ...). */
    private double resting(Fractions.Term term, boolean second) {
        Complex step = step(term);
        if (term.isReal() && second) {
            return 0;
        }
        if (resampler.up() > resampler.down()) {
            return 1 / (term.isReal() ? 1 - step.re() : Complex.ONE.minus(step).norm());
        }
        Complex perInput = term.power(resampler.up());
        Complex sum = term.residue().times(resampler.up()).times(perInput).over(Complex.ONE.minus(perInput));
        return second ? -sum.times(step.conjugate()).re() : sum.re();
    }

    private double a2(Fractions.Term term) {
        return term.isReal() ? 0 : -step(term).norm();
    }

    private Complex step(Fractions.Term term) {
        Complex step = term.power(resampler.phases());
        return step.abs() < GONE ? Complex.ZERO : step;
    }

    private DoubleStream perTerm(TermLoops loops, ToDoubleFunction<Fractions.Term> value) {
        return Arrays.stream(
                Arrays.copyOf(fractions.terms().stream().mapToDouble(value).toArray(), loops.width()));
    }
}
