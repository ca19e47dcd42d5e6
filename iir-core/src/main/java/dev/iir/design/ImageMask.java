package dev.iir.design;

import dev.iir.math.Decibels;
import dev.iir.math.Interval;
import dev.iir.model.Band;
import dev.iir.model.Limits;
import dev.iir.model.ResamplerGoal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The stopband that keeps all images of a tone together under a resampler's limit: one that falls in steps. */
final class ImageMask {
    /**
     * From so many of the input's Nyquist frequencies, it lies so many dB deeper. Each such width holds one image of every
     * tone, so their powers add up to a little under the limit.
     */
    private static final double[][] STEPS = {{1.8, 15.5}, {4, 25.5}, {8, 35}, {16, 42}, {32, 48}, {64, 54}};

    /** In dB, for the first step. At some ratio two parts of a tone lie at the edge, and at a fixed one seldom. */
    private static final double FIRST_STEP = 2.5;

    private static final double FIRST_STEP_AT_ANY_RATIO = 4.7;

    /** In dB. Below the input's Nyquist frequency a tone has one loud part, which may take nearly all of the limit. */
    private static final double ALONE = 0.6;

    /** In dB. The far images need to be only this far under the limit together. */
    private static final double FAR_MARGIN = 14;

    /** In lower Nyquist frequencies. A lowpass in continuous time needs its last steps within the band that is designed. */
    private static final double LATEST_FIRST_STEP = 4;

    private ImageMask() {}

    static List<Band> stopbands(ResamplerGoal goal) {
        double nyquist = goal.lowerNyquist()
                * Math.min(
                        Math.max(1, 1 / goal.rates().ratios().max()),
                        goal.continuous() ? LATEST_FIRST_STEP : Limits.RATIO);
        double edge = goal.stopEdge();
        double deepest = goal.continuous() ? Limits.DECIBELS : Decibels.ofPower(goal.up()) + FAR_MARGIN;
        NavigableMap<Double, Double> depths = new TreeMap<>(Map.of(0.0, goal.up() == 1 ? 0 : ALONE));
        if (goal.up() > 1) {
            // A step just beside the edge would leave a sliver of a band.
            depths.put(
                    nyquist < 1.1 * edge ? 0 : nyquist,
                    goal.continuous() || (nyquist > edge && nyquist < 1.1 * edge)
                            ? FIRST_STEP_AT_ANY_RATIO
                            : FIRST_STEP);
            Stream.of(STEPS)
                    .filter(step -> step[0] * nyquist < 0.99 * Math.PI)
                    .forEach(step -> depths.put(
                            Math.max(step[0] * nyquist, Math.min(1.1 * edge, Math.PI)), Math.min(deepest, step[1])));
        }
        List<Band> bands = new ArrayList<>(goal.mask().stopbands());
        bands.removeAll(goal.upperStopbands());
        for (Band band : goal.upperStopbands()) {
            depths.forEach((from, depth) -> band.span()
                    .intersection(new Interval(from, Objects.requireNonNullElse(depths.higherKey(from), Math.PI)))
                    .ifPresent(span -> bands.add(new Band(
                            span, Math.max(band.level() + (goal.up() == 1 ? 0 : ALONE), goal.attenuation() + depth)))));
        }
        return bands;
    }

    /**
     * For an order with no room for the steps: the goal's stopbands, with only their {@link ResamplerGoal#farStopband}
     * deeper.
     */
    static Optional<List<Band>> withFarEndDeepened(ResamplerGoal goal) {
        return goal.farStopband()
                .map(far -> Stream.concat(
                                goal.mask().stopbands().stream()
                                        .flatMap(band -> band.span().without(List.of(far.span())).stream()
                                                .map(span -> new Band(span, band.level()))),
                                Stream.of(far))
                        .toList());
    }
}
