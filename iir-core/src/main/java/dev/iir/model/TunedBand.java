package dev.iir.model;

import java.util.List;
import java.util.Optional;

/**
 * A band of an equaliser, with all that it takes to work it out again at another rate or setting.
 *
 * @param harmonic the factor on its frequency and its Q
 * @param knobs at most one of each kind; a band's harmonics share them
 */
public record TunedBand(EqualizerBand start, Width width, int harmonic, List<Knob> knobs) {
    public Optional<Knob> knob(Knob.Kind kind) {
        return knobs.stream().filter(knob -> knob.kind() == kind).findFirst();
    }
}
