package dev.iir.emit.stage;

import dev.iir.classic.Cookbook;
import dev.iir.math.AnalogSection;
import dev.iir.model.EqualizerBand;
import dev.iir.model.Knob;
import dev.iir.model.Structure;
import dev.iir.model.TunedBand;
import dev.iir.model.TunedCascade;
import dev.iir.model.TunedGoal;
import dev.iir.model.Tuning;
import dev.iir.model.Width;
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
 * @param shrinks whether its damping can rise while it rings at its centre, so that its state must shrink
 * @param mayFlatten whether it may lie past Nyquist
 */
record MovingSection(
        int order, List<Knob> knobs, Optional<AnalogSection> example, boolean shrinks, boolean mayFlatten) {
    MovingSection(int order, List<Knob> knobs) {
        this(order, knobs, Optional.empty(), false, false);
    }

    /** In the order of the table that the class fills. MovingCascade.template shows what each multiplies. */
    enum Factor {
        A1,
        A2,
        G,
        M0,
        M1,
        M2
    }

    /** All that one goal's knobs move. */
    static List<MovingSection> of(Structure structure) {
        return structure.stagesOf(TunedCascade.class).stream()
                .flatMap(stage -> of(stage).stream())
                .toList();
    }

    static List<MovingSection> of(TunedCascade stage) {
        TunedGoal goal = stage.goal();
        if (goal.tuning() instanceof Tuning.Bands tuning) {
            Stream<MovingSection> gain = Stream.of(
                            new MovingSection(0, tuning.gainKnob().stream().toList()))
                    .filter(unused -> hasGain(tuning));
            return Stream.concat(tuning.bands().stream().map(band -> of(band, goal.anyRate())), gain)
                    .toList();
        }
        return goal.isBand()
                ? Collections.nCopies(stage.start().order() / 2, new MovingSection(2, List.of()))
                : stage.start().sections().stream()
                        .map(section -> new MovingSection(
                                AnalogSection.of(section).d2() == 0 ? 1 : 2,
                                goal.tuning().knobs()))
                        .toList();
    }

    /** Whether a plain gain follows the bands. */
    static boolean hasGain(Tuning.Bands tuning) {
        return tuning.gain() != 0
                || tuning.gainKnob().isPresent()
                || tuning.bands().isEmpty();
    }

    private static MovingSection of(TunedBand band, boolean anyRate) {
        EqualizerBand start = band.start();
        boolean dampingMoves = band.knobs().stream()
                .anyMatch(knob ->
                        knob.kind() != Knob.Kind.FREQUENCY || band.width().kind() == Width.Kind.OCTAVES);
        return new MovingSection(
                start.firstOrder() ? 1 : 2,
                band.knobs(),
                Optional.of(AnalogSection.of(Cookbook.section(new EqualizerBand(
                        start.type(),
                        1,
                        5,
                        3,
                        start.firstOrder(),
                        start.target().map(unused -> new EqualizerBand.Target(0.5, 2)))))),
                dampingMoves && start.type().hasCentre() && !start.firstOrder(),
                anyRate);
    }

    /** The factor's value, if it is 0, 1 or -1 at every setting. */
    Optional<String> fixed(Factor factor) {
        Optional<Double> m0 = example.map(shape -> order == 2 ? shape.n2() : shape.n1())
                // A flattened section takes its gain at 0 Hz for all frequencies.
                .filter(high ->
                        !mayFlatten || Math.abs(high - example.orElseThrow().n0()) < 1e-9);
        Optional<Double> value = switch (factor) {
            case A1 -> Optional.of(0.0).filter(unused -> order < 2);
            case G -> Optional.of(1.0).filter(unused -> order < 2);
            case A2, M1 -> Optional.of(0.0).filter(unused -> order == 0);
            case M0 -> m0;
            case M2 -> order == 0 ? Optional.of(0.0) : m0.flatMap(high -> example.map(shape -> shape.n0() - high));
        };
        return value.filter(number -> Math.abs(number) < 1.5 && Math.abs(number - Math.rint(number)) < 1e-9)
                .map(number -> String.valueOf(Math.round(number)));
    }
}
