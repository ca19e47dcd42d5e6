package dev.iir.measure;

import dev.iir.model.Cascade;
import dev.iir.model.DelayLine;
import dev.iir.model.Goal;
import dev.iir.model.Mask;
import dev.iir.model.Resampler;
import dev.iir.model.ResamplerGoal;
import dev.iir.model.Stage;
import dev.iir.model.Units;

/** Multiplications for each sample of input. */
public final class Cost {
    private Cost() {}

    public static double of(Design design) {
        double total = 0;
        double rate = 1;
        for (Stage stage : design.structure().everyStage().toList()) {
            total += rate * of(stage, design.measurement());
            rate *= (double) stage.up() / stage.down();
        }
        return total;
    }

    private static double of(Stage stage, Measurement measured) {
        return stage.match(new Stage.Cases<>() {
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
                return ResamplerForm.of(resampler, measured).orElseThrow().multiplications(resampler);
            }
        });
    }

    /** By Kaiser's estimate. A symmetric filter takes one for two taps, and a polyphase one only the taps of one phase. */
    public static double ofFir(Goal goal, Mask mask) {
        long order = FirEstimate.order(mask);
        return goal instanceof ResamplerGoal resampler ? (order + 1.0) / resampler.down() : Math.floor(order / 2.0) + 1;
    }

    public static String text(double multiplications) {
        return Units.number(
                multiplications,
                Math.max(3, String.valueOf(Math.round(multiplications)).length()));
    }
}
