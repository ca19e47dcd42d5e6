package dev.iir.measure;

import dev.iir.model.Cascade;
import dev.iir.model.Conversion;
import dev.iir.model.DelayLine;
import dev.iir.model.HalfBand;
import dev.iir.model.Interpolator;
import dev.iir.model.Ratio;
import dev.iir.model.Resampler;
import dev.iir.model.Stage;
import dev.iir.model.Trim;
import dev.iir.model.Units;

/** Multiplications for each sample of input. For any ratio of rates, that is at a ratio near 1. */
public record Cost(Design design) implements Stage.Cases<Double> {
    public static double of(Design design) {
        double total = 0;
        double rate = 1;
        for (Stage stage : design.structure().everyStage().toList()) {
            total += rate * stage.match(new Cost(design));
            rate *= (double) stage.up() / stage.down();
        }
        return total;
    }

    public static String text(double multiplications) {
        return Units.number(
                multiplications,
                Math.max(3, String.valueOf(Math.round(multiplications)).length()));
    }

    @Override
    public Double cascade(Cascade cascade) {
        return (double) cascade.multiplications();
    }

    @Override
    public Double delayLine(DelayLine line) {
        return (double) line.multiplications();
    }

    @Override
    public Double resampler(Resampler resampler) {
        // Going up, the trim of each output is in the taps. A running mean takes three more multiplications.
        int perOutput = resampler.trim() instanceof Trim.OfMean
                ? 4
                : resampler.trim().equals(Trim.EACH_OUTPUT) && resampler.up() < resampler.down() ? 1 : 0;
        return (double) perOutput * resampler.up() / resampler.down()
                + ResamplerForm.of(
                                resampler,
                                design.structure(),
                                design.measurement().gains())
                        .orElseThrow()
                        .multiplications(resampler);
    }

    /** Each output reads two rows of the table. */
    @Override
    public Double interpolator(Interpolator interpolator) {
        int order = interpolator.prototype().order();
        return order
                + (2 * order + 1)
                        * design.goal()
                                .conversion()
                                .flatMap(Conversion::designedRatio)
                                .map(Ratio::value)
                                .orElse(1.0);
    }

    @Override
    public Double halfBand(HalfBand halfBand) {
        return (double) halfBand.multiplications() / halfBand.down();
    }
}
