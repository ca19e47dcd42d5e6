package dev.iir.design;

import dev.iir.design.support.DesignException;
import dev.iir.measure.Design;
import dev.iir.measure.Images;
import dev.iir.measure.Judge;
import dev.iir.model.Band;
import dev.iir.model.BandsGoal;
import dev.iir.model.Goal;
import dev.iir.model.Mask;
import dev.iir.model.Objective;
import dev.iir.model.Resampler;
import dev.iir.model.ResamplerGoal;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Designs a resampler's lowpass, at the common rate.
 *
 * @param lowpasses designs any filter, and throws if it finds none
 */
record ResamplerDesigner(ResamplerGoal goal, Function<Goal, Design> lowpasses) {
    /** In dB over the limit on one image. Two or three images near the edge come to this much in any design. */
    private static final double HARMLESS_EXCESS = 6;

    Design design() {
        Design design = around(lowpasses.apply(goal.lowpass()));
        if (!design.meetsGoal()) {
            throw Failures.cannotRun(design);
        }
        if (goal.lowpass() instanceof BandsGoal bands
                && bands.objective() == Objective.ORDER
                && Images.excess(design) > HARMLESS_EXCESS) {
            return Images.farStopband(goal)
                    .flatMap(far -> deepened(bands, far, design.structure().order()))
                    .orElse(design);
        }
        return design;
    }

    /** Spends what the lowest order has to spare on the far images, and not on a flatter delay than was asked. */
    private Optional<Design> deepened(BandsGoal bands, Band far, int order) {
        Mask mask = bands.mask();
        List<Band> stopbands = Stream.concat(
                        mask.stopbands().stream()
                                .flatMap(band -> band.span().without(List.of(far.span())).stream()
                                        .map(span -> new Band(span, band.level()))),
                        Stream.of(far))
                .toList();
        try {
            return Optional.of(around(lowpasses.apply(new BandsGoal(
                            bands.units(),
                            new Mask(mask.passbands(), stopbands, mask.transitionGain(), true, OptionalDouble.empty()),
                            bands.timing(),
                            bands.orders().fixedAt(order),
                            bands.flatness(),
                            bands.effort(),
                            bands.structure()))))
                    .filter(Design::meetsGoal);
        } catch (DesignException nothingToSpare) {
            return Optional.empty();
        }
    }

    private Design around(Design lowpass) {
        return Judge.measure(
                goal, new Resampler(goal.up(), goal.down(), lowpass.structure().allSections()));
    }
}
