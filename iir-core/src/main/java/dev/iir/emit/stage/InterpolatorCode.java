package dev.iir.emit.stage;

import dev.iir.form.Exponentials;
import dev.iir.math.Complex;
import dev.iir.model.Conversion;
import dev.iir.model.Interpolator;
import dev.iir.model.Kernel;
import dev.iir.model.Ratio;
import dev.iir.model.Trim;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A lowpass in continuous time, as a sum of terms Re(r exp(p t)). Each term's state follows the input through the pole
 * q = exp(p T), for the input's period T. An output reads the states through the taps for its own time since the last input,
 * as in a {@link FractionsForm}, but the table is filled when the rates are known.
 */
final class InterpolatorCode {
    /** Up to this many phases each have a row of their own, which halves the work for an output. */
    private static final int MOST_EXACT_ROWS = 1024;

    /** In powers of ten a frame. A faster term falls through the subnormal numbers within a few frames, so it sets no pace. */
    private static final double FASTEST_DECAY = 1.4;

    private InterpolatorCode() {}

    static StageCode of(Interpolator stage, Conversion rates, Kernel kernel) {
        Exponentials terms = Exponentials.through(stage.prototype());
        List<Complex> poles = terms.poles().stream()
                .map(pole -> pole.times(Interpolator.TICKS))
                .toList();
        double decay = poles.stream()
                .mapToDouble(pole -> -pole.re() / StrictMath.log(10))
                .max()
                .orElseThrow();
        boolean mayBeExact = rates.drift() == 0 && rates.ratio().map(Ratio::up).orElse(1L) <= MOST_EXACT_ROWS;
        double gain = terms.at(0).re();
        TermLoops loops =
                new TermLoops(poles.stream().map(pole -> !pole.isReal()).toList(), false, kernel);
        State state = State.ofPairs(loops.width(), Math.min(FASTEST_DECAY, decay))
                .clock("long", "phase", "0", "The ticks from the next input to the next output.")
                .kept("long", "down", "", "The ticks between outputs.");
        return StageCode.of(
                        "Interpolator",
                        loops.template(state)
                                .using(InterpolatorCode.class)
                                .with("table", IntStream.range(0, poles.size()).mapToObj(k -> {
                                    Complex residue = terms.residues().get(k).times(Interpolator.TICKS);
                                    return new double[] {
                                        poles.get(k).re(), poles.get(k).im(), residue.re(), residue.im()
                                    };
                                }))
                                .with("rows", stage.rows())
                                // As many bits as a long has room for. Whole numbers find the row a tenth faster than
                                // doubles do.
                                .with("point", Long.numberOfLeadingZeros(stage.rows()) - 2)
                                .with("gain", gain)
                                .with("drifts", rates.drift() > 0)
                                .with("trims", Trim.suits(gain))
                                .with(
                                        "mayCopy",
                                        rates.drift() == 0
                                                && rates.ratio().stream().allMatch(ratio -> ratio.up() == ratio.down()))
                                .with("exactRows", mayBeExact ? MOST_EXACT_ROWS : "")
                                .withRows(
                                        "methods",
                                        mayBeExact ? List.of(false, true) : List.of(true),
                                        (row, between) -> row.with("between", between)))
                .withArguments("table, up, down");
    }
}
