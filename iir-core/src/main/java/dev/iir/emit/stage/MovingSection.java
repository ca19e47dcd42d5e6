package dev.iir.emit.stage;

import dev.iir.classic.Cookbook;
import dev.iir.math.AnalogSection;
import dev.iir.model.EqualizerBand;
import dev.iir.model.Knob;
import dev.iir.model.Structure;
import dev.iir.model.TunedBand;
import dev.iir.model.TunedGoal;
import dev.iir.model.Tuning;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What is known of a section before the class runs.
 *
 * @param order 0 for a plain gain
 * @param knobs those that move it
 * @param example for a band of an equaliser, one with no value that could make a factor trivial by chance
 */
record MovingSection(int order, List<Knob> knobs, Optional<AnalogSection> example) {
    /** In the order of the table that the class fills. MovingCascade.template shows what each multiplies. */
    enum Factor {
        KEEP,
        DRIVE,
        STRIDE,
        DRY,
        BAND,
        LOW
    }

    /** Those of each output. */
    static List<List<MovingSection>> of(TunedGoal goal, Structure structure) {
        if (goal.tuning() instanceof Tuning.Bands tuning) {
            Stream<MovingSection> gain = Stream.of(
                            new MovingSection(0, tuning.gainKnob().stream().toList(), Optional.empty()))
                    .filter(unused -> hasGain(tuning));
            return List.of(Stream.concat(tuning.bands().stream().map(MovingSection::of), gain)
                    .toList());
        }
        if (TunedGoal.edgesOf(goal.start()).size() == 2) {
            return List.of(
                    Collections.nCopies(structure.order() / 2, new MovingSection(2, List.of(), Optional.empty())));
        }
        return structure.paths().stream()
                .map(path -> Structure.of(path).allSections().sections().stream()
                        .map(section -> new MovingSection(
                                AnalogSection.of(section).d2() == 0 ? 1 : 2,
                                goal.tuning().knobs(),
                                Optional.empty()))
                        .toList())
                .toList();
    }

    /** Whether a plain gain follows the bands. */
    static boolean hasGain(Tuning.Bands tuning) {
        return tuning.gain() != 0
                || tuning.gainKnob().isPresent()
                || tuning.bands().isEmpty();
    }

    private static MovingSection of(TunedBand band) {
        EqualizerBand start = band.start();
        return new MovingSection(
                start.firstOrder() ? 1 : 2,
                band.knobs(),
                Optional.of(AnalogSection.of(
                        Cookbook.section(new EqualizerBand(start.type(), 1, 5, 3, start.firstOrder())))));
    }

    /** The factor's value, if it is 0, 1 or -1 at every setting. */
    Optional<String> fixed(Factor factor) {
        Optional<Double> dry = example.map(shape -> order == 2 ? shape.n2() : shape.n1());
        Optional<Double> value = switch (factor) {
            case KEEP -> Optional.of(0.0).filter(unused -> order < 2);
            case STRIDE -> Optional.of(1.0).filter(unused -> order < 2);
            case DRIVE, BAND -> Optional.of(0.0).filter(unused -> order == 0);
            case DRY -> dry;
            case LOW -> order == 0 ? Optional.of(0.0) : dry.flatMap(high -> example.map(shape -> shape.n0() - high));
        };
        return value.filter(number -> Math.abs(number) < 1.5 && Math.abs(number - Math.rint(number)) < 1e-9)
                .map(number -> String.valueOf(Math.round(number)));
    }
}
