package dev.iir.emit.stage;

import dev.iir.emit.code.Expr;
import dev.iir.emit.code.Template;
import dev.iir.form.Fractions;
import dev.iir.math.Complex;
import dev.iir.model.Units;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * A resampler in partial fractions. A term's response to an input, k ticks later, is Re(r p^k).
 *
 * <p>Going up, its state follows the input through the pole q = p^UP, and each output reads it through the taps for its
 * own k. Going down is the transpose: each input enters through the taps, and the state advances by q = p^DOWN at each
 * output. A pair of poles runs in real numbers, as the recurrence with 2 Re(q) and -|q|^2, whose taps are Re(r p^k) and
 * -Re(r p^k conj(q)).
 */
record FractionsForm(ResamplerCode outer, Fractions fractions) {
    /** A step that leaves less than this of a state is taken to leave nothing. */
    private static final double GONE = 1e-20;

    private static final String MEMBERS = """
            /**
             * The lowpass as a sum of independent terms, each with a pole p and a residue r. A row holds ln |p|, the angle of
             * p, and the real and the imaginary part of r.
             */
            ${terms}

            /** Each term has two states, WIDTH apart. They advance once for each ${advances}, with these factors. */
            static final int WIDTH = ${width};

            static final double[] NEAR = ${near};
            static final double[] FAR = ${far};

            /** For each phase, a row with a tap for each state and one for the input itself. */
            static final int ROW = 2 * WIDTH + 1;

            static final double[] TAPS = new double[${phases} * ROW];

            static {
                for (int phase = 0; phase < ${phases}; phase++) {
                    for (int k = 0; k < TERMS.length; k++) {
                        TAPS[phase * ROW + k] = tap(TERMS[k], phase, phase);
                        TAPS[phase * ROW + WIDTH + k] = FAR[k] == 0 ? 0 : -tap(TERMS[k], phase + ${phases}, phase - ${phases});
                    }
                }
                TAPS[2 * WIDTH] = ${direct};
            }

            /** The real part of r, faded and turned as by so many ticks. */
            static double tap(double[] term, int fade, int turn) {
                double angle = turn * term[1];
                double turned = term[2] * $StrictMath.cos(angle) - term[3] * $StrictMath.sin(angle);
                return $flushToZero(turned * $StrictMath.exp(fade * term[0]));
            }

            ${constants}

            ${loops}
            """;

    ResamplerCode.Form form() {
        int up = outer.resampler().up();
        List<Fractions.Term> terms = fractions.terms();
        TermLoops loops = new TermLoops(
                terms.stream().map(term -> far(term) != 0).toList(), outer.kernel(), true, ResamplerCode.PARAMETERS);
        int width = loops.width();
        String members = new Template()
                .with("terms", Template.table("TERMS", terms.stream().map(term -> new double[] {
                    term.logRadius(),
                    term.angle(),
                    up * term.residue().re(),
                    up * term.residue().im()
                })))
                .with("advances", outer.goesUp() ? "input" : "output")
                .with("width", width)
                .with(
                        "near",
                        Template.array(perTerm(
                                width,
                                term -> (term.isReal() ? 1 : 2) * step(term).re())))
                .with("far", Template.array(perTerm(width, this::far)))
                .with("phases", outer.phases())
                .with("direct", Units.exact(up * fractions.direct()))
                .with("constants", loops.constants())
                .with(
                        "loops",
                        loops.method(
                                "advance",
                                outer.goesUp() ? TermLoops.Taps.READ : TermLoops.Taps.WRITE,
                                outer::loop,
                                Expr.of("TAPS[row + 2 * WIDTH]").times(Expr.of("x"))))
                .fill(MEMBERS);
        double fastestDecay = terms.stream()
                .filter(term -> step(term).norm() > 0)
                .mapToDouble(term -> -term.logRadius() * up / StrictMath.log(10))
                .max()
                .orElse(0);
        return new ResamplerCode.Form(members, loops.state(fastestDecay), restingState(width));
    }

    /** Going down, the inputs before tick 0 have left each term with r (p^UP + p^(2 UP) + ...). */
    private double[] restingState(int width) {
        int up = outer.resampler().up();
        double[] state = new double[2 * width];
        for (int k = 0; k < fractions.terms().size(); k++) {
            Fractions.Term term = fractions.terms().get(k);
            Complex step = step(term);
            if (outer.goesUp()) {
                state[k] = term.isReal()
                        ? 1 / (1 - step.re())
                        : 1 / Complex.ONE.minus(step).norm();
                state[width + k] = term.isReal() ? 0 : state[k];
            } else {
                Complex perInput = term.power(up);
                Complex sum = term.residue().times(up).times(perInput).over(Complex.ONE.minus(perInput));
                state[k] = sum.re();
                state[width + k] =
                        term.isReal() ? 0 : -sum.times(step.conjugate()).re();
            }
        }
        return state;
    }

    private double far(Fractions.Term term) {
        return term.isReal() ? 0 : -step(term).norm();
    }

    private Complex step(Fractions.Term term) {
        Complex step = term.power(outer.resampler().phases());
        return step.abs() < GONE ? Complex.ZERO : step;
    }

    private double[] perTerm(int width, ToDoubleFunction<Fractions.Term> value) {
        return Arrays.copyOf(fractions.terms().stream().mapToDouble(value).toArray(), width);
    }
}
