package dev.iir.emit.resampler;

import dev.iir.emit.text.Template;
import dev.iir.form.Fractions;
import dev.iir.math.Complex;
import dev.iir.model.Kernel;
import dev.iir.model.Resampler;
import dev.iir.model.Units;
import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/**
 * A resampler in partial fractions. A term's response to an input, k ticks later, is Re(r p^k).
 *
 * <p>Going up, its state follows the input through the pole q = p^UP, and each output reads it through the taps for its
 * own k. Going down is the transpose: each input enters through the taps, and the state advances by q = p^DOWN at each
 * output. A pair of poles runs in real numbers, as the recurrence with 2 Re(q) and -|q|^2, whose taps are Re(r p^k) and
 * -Re(r p^k conj(q)).
 */
final class FractionsForm implements ResamplerEngine.Form {
    /** A step that leaves less than this of a state is taken to leave nothing. */
    private static final double GONE = 1e-20;

    private static final String MEMBERS = """
            /**
             * The lowpass as a sum of independent terms, each with a pole p and a residue r. A row holds ln |p|, the angle of
             * p, and the real and the imaginary part of r.
             */
            static final double[][] TERMS = {
                ${terms}
            };

            /** Each term has two states, WIDTH apart. They advance once for each ${advances}, with these factors. */
            static final int WIDTH = ${width};
            ${near}
            ${far}

            /** For each phase, a row with a tap for each state and one for the input itself. */
            static final int ROW = 2 * WIDTH + 1;
            static final double[] TAPS = taps();

            static double[] taps() {
                double[] taps = new double[${phases} * ROW];
                for (int phase = 0; phase < ${phases}; phase++) {
                    for (int k = 0; k < TERMS.length; k++) {
                        taps[phase * ROW + k] = tap(TERMS[k], phase, phase);
                        taps[phase * ROW + WIDTH + k] = FAR[k] == 0 ? 0 : -tap(TERMS[k], phase + ${phases}, phase - ${phases});
                    }
                }
                taps[2 * WIDTH] = ${direct};
                return taps;
            }

            /** The real part of r, faded and turned as by so many ticks. */
            static double tap(double[] term, int fade, int turn) {
                double angle = turn * term[1];
                double turned = term[2] * java.lang.StrictMath.cos(angle) - term[3] * java.lang.StrictMath.sin(angle);
                return audible(turned * java.lang.StrictMath.exp(fade * term[0]));
            }

            /** A term's two states go together: zeroing only one would kick it into ringing. */
            static void flush(double[] state) {
                for (int k = 0; k < WIDTH; k++) {
                    if (Math.abs(state[k]) + Math.abs(state[WIDTH + k]) < SILENCE) {
                        state[k] = 0;
                        state[WIDTH + k] = 0;
                    }
                }
            }

            ${loops}
            """;

    private final Resampler resampler;
    private final Fractions fractions;
    private final Kernel kernel;
    private final int width;

    FractionsForm(Resampler resampler, Fractions fractions, Kernel kernel) {
        this.resampler = resampler;
        this.fractions = fractions;
        int count = fractions.terms().size();
        this.kernel = count == 0 && kernel == Kernel.VECTOR ? Kernel.FMA : kernel;
        width = this.kernel == Kernel.VECTOR ? VectorLoops.padded(count) : count;
    }

    @Override
    public String members() {
        double[] far = perTerm(term -> term.isReal() ? 0 : -step(term).norm());
        boolean goesUp = resampler.up() > resampler.down();
        ScalarLoops scalar =
                new ScalarLoops(Arrays.copyOf(far, fractions.terms().size()), width, goesUp, kernel != Kernel.PORTABLE);
        return new Template()
                .with(
                        "terms",
                        fractions.terms().stream()
                                .map(term -> DoubleStream.of(
                                                term.logRadius(),
                                                term.angle(),
                                                resampler.up() * term.residue().re(),
                                                resampler.up() * term.residue().im() + 0.0)
                                        .mapToObj(Units::exact)
                                        .collect(Collectors.joining(", ", "{", "},")))
                                .collect(Collectors.joining("\n")))
                .with("advances", goesUp ? "input" : "output")
                .with("width", width)
                .with(
                        "near",
                        Template.array(
                                "NEAR",
                                perTerm(term ->
                                        (term.isReal() ? 1 : 2) * step(term).re())))
                .with("far", Template.array("FAR", far))
                .with("phases", goesUp ? "UP" : "DOWN")
                .with("direct", Units.exact(resampler.up() * fractions.direct()))
                .with(
                        "loops",
                        kernel == Kernel.VECTOR
                                ? new VectorLoops(fractions.terms().size(), goesUp).around(scalar)
                                : scalar.named("advance"))
                .fill(MEMBERS);
    }

    /** Going down, the inputs before tick 0 have left each term with r (p^UP + p^(2 UP) + ...). */
    @Override
    public double[] restingState() {
        // A plain copy has no state, but its one cell lets a loop over the state stay as it is.
        double[] state = new double[Math.max(1, 2 * width)];
        for (int k = 0; k < fractions.terms().size(); k++) {
            Fractions.Term term = fractions.terms().get(k);
            Complex step = step(term);
            if (resampler.up() > resampler.down()) {
                state[k] = term.isReal()
                        ? 1 / (1 - step.re())
                        : 1 / Complex.ONE.minus(step).norm();
                state[width + k] = term.isReal() ? 0 : state[k];
            } else {
                Complex perInput = term.power(resampler.up());
                Complex sum =
                        term.residue().times(resampler.up()).times(perInput).over(Complex.ONE.minus(perInput));
                state[k] = sum.re();
                state[width + k] =
                        term.isReal() ? 0 : -sum.times(step.conjugate()).re();
            }
        }
        return state;
    }

    @Override
    public double fastestDecay() {
        return fractions.terms().stream()
                .filter(term -> step(term).norm() > 0)
                .mapToDouble(term -> -term.logRadius() * resampler.up() / StrictMath.log(10))
                .max()
                .orElse(0);
    }

    private Complex step(Fractions.Term term) {
        Complex step = term.power(resampler.phases());
        return step.abs() < GONE ? Complex.ZERO : step;
    }

    private double[] perTerm(ToDoubleFunction<Fractions.Term> value) {
        return Arrays.copyOf(fractions.terms().stream().mapToDouble(value).toArray(), width);
    }
}
