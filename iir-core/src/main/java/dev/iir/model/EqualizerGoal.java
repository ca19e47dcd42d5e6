package dev.iir.model;

import java.util.List;

/**
 * Bands of the Audio EQ Cookbook in series.
 *
 * @param gain in dB
 */
public record EqualizerGoal(Units units, double gain, List<EqualizerBand> bands, Timing timing) implements Goal {
    @Override
    public <R> R match(Cases<R> cases) {
        return cases.equalizer(this);
    }
}
