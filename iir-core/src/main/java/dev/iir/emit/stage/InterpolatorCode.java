package dev.iir.emit.stage;

import dev.iir.emit.code.Arithmetic;
import dev.iir.emit.code.Template;
import dev.iir.form.Exponentials;
import dev.iir.math.Complex;
import dev.iir.model.Conversion;
import dev.iir.model.Interpolator;
import dev.iir.model.Kernel;
import dev.iir.model.Ratio;
import dev.iir.model.Trim;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;

/**
 * A lowpass in continuous time, as a sum of terms Re(r exp(p t)). Each term's state follows the input through the pole
 * q = exp(p T), for the input's period T. An output reads the states through the taps for its own time since the last input,
 * as in a {@link FractionsForm}, but the table is filled when the rates are known.
 *
 * <p>The states stay in registers, a few terms at a time, and in vectors as {@link TermLoops} has them. A speed has other loops, in {@link SpeedCode}.
 */
final class InterpolatorCode {
    /** Up to this many phases each have a row of their own, which halves the work for an output. */
    private static final int MOST_EXACT_ROWS = 1024;

    /** In powers of ten a frame. A faster term falls through the subnormal numbers within a few frames, so it sets no pace. */
    private static final double FASTEST_DECAY = 1.4;

    /** So many keep the multipliers busy while each waits for its last state, and nearly fit the registers of AVX2. */
    private static final int TERMS_PER_PASS = 5;

    private InterpolatorCode() {}

    static StageCode of(Interpolator stage, Conversion rates, Kernel kernel) {
        Exponentials terms = Exponentials.through(stage.prototype());
        List<Complex> poles = terms.poles().stream()
                .map(pole -> pole.times(Interpolator.TICKS))
                .toList();
        boolean mayBeExact = !rates.moves() && rates.ratio().map(Ratio::up).orElse(1L) <= MOST_EXACT_ROWS;
        double gain = terms.at(0).re();
        int count = poles.size();
        int passes = (count + TERMS_PER_PASS - 1) / TERMS_PER_PASS;
        TermLoops vectors =
                new TermLoops(poles.stream().map(pole -> !pole.isReal()).toList(), true, kernel);
        // As many bits as a long has room for. Whole numbers find the row a tenth faster than doubles do.
        int point = Long.numberOfLeadingZeros(stage.rows()) - 2;
        int width = vectors.width();
        BiConsumer<Template, Integer> term =
                (row, k) -> row.with("isPair", !poles.get(k).isReal())
                        .with("plus", Indices.plus(k))
                        .with("second", width + k)
                        .with("later", 2 * width + k)
                        .with("laterSecond", 3 * width + k);
        double decay = poles.stream()
                .mapToDouble(pole -> -pole.re() / StrictMath.log(10))
                .reduce(0, Math::max);
        State state = State.ofPairs(width, Math.min(FASTEST_DECAY, decay))
                .clock("long", "phase", "0", "The ticks from the next input to the next output.")
                .kept("long", "down", "", "The ticks between outputs.");
        Template template = (rates.speed().isPresent()
                        ? SpeedCode.over(vectors, state, kernel)
                        : vectors.template(state).using(InterpolatorCode.class))
                .with("arithmetic", Arithmetic.ofScalars(kernel))
                .with("point", point)
                .with("rowBits", Long.SIZE - point)
                .withRows("terms", 0, count, term)
                .withRows(
                        "passes",
                        0,
                        passes,
                        (row, pass) -> row.withRows("terms", pass * count / passes, (pass + 1) * count / passes, term)
                                .with("pass", pass + 1)
                                .with("first", pass * count / passes + 1)
                                .with("last", (pass + 1) * count / passes))
                .with("table", IntStream.range(0, count).mapToObj(k -> {
                    Complex residue = terms.residues().get(k).times(Interpolator.TICKS);
                    return new double[] {poles.get(k).re(), poles.get(k).im(), residue.re(), residue.im()};
                }))
                .withRows("ways", List.of(false, true), (row, inVectors) -> row.with("inVectors", inVectors))
                .with("rows", stage.rows())
                .with("gain", gain)
                .with("moves", rates.moves())
                .with("trims", Trim.suits(gain))
                .with("mayCopy", !rates.moves() && rates.ratio().stream().allMatch(ratio -> ratio.up() == ratio.down()))
                .with("exactRows", mayBeExact ? MOST_EXACT_ROWS : "")
                .withRows(
                        "methods",
                        mayBeExact ? List.of(false, true) : List.of(true),
                        (row, between) -> row.with("between", between));
        return StageCode.of("Interpolator", template).withArguments("table, up, down");
    }
}
