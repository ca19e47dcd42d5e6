package dev.iir.measure;

import dev.iir.model.Goal;
import dev.iir.model.Mask;
import dev.iir.model.Resampler;
import dev.iir.model.ResamplerGoal;
import dev.iir.model.Units;

/** Multiplications for each sample of input. */
public final class Cost {
    private Cost() {}

    public static double of(Design design) {
        return design.structure() instanceof Resampler resampler
                ? ResamplerForm.of(resampler, design.measurement())
                        .orElseThrow()
                        .multiplications(resampler)
                : design.structure().multiplications();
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
