package dev.iir.measure;

import dev.iir.math.Decibels;
import dev.iir.math.Interval;
import dev.iir.model.Band;
import dev.iir.model.Cascade;
import dev.iir.model.Resampler;
import dev.iir.model.ResamplerGoal;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * The images of one tone, added up. A resampler's mask limits each of the up - 1, but a stopband that stays level to the
 * common rate's Nyquist frequency lets hundreds through, and they add up to a click at every so many outputs.
 */
public final class Images {
    private static final int TONES = 16;

    /** From this many times the lower rate, a lowpass has run out of zeros and is all but level. */
    private static final int FAR_RATES = 8;

    private Images() {}

    /** How far their power lies below the tone's, in dB, for the worst tone in the passbands. Empty with under two. */
    public static OptionalDouble together(Design design) {
        Resampler resampler = design.structure().stagesOf(Resampler.class).stream()
                .findFirst()
                .orElse(new Resampler(1, 1, Cascade.WIRE));
        if (resampler.up() < 3) {
            return OptionalDouble.empty();
        }
        return design.goal().mask().passbands().stream()
                .flatMapToDouble(band -> IntStream.rangeClosed(0, TONES)
                        .mapToDouble(i -> band.span().from() + band.span().width() * i / TONES))
                .map(tone -> IntStream.range(1, resampler.up())
                        .mapToDouble(k -> resampler.lowpass().power(tone + 2 * Math.PI * k / resampler.up()))
                        .sum())
                .map(power -> -Decibels.ofPower(power))
                .min();
    }

    /** By how many dB they exceed what the shallowest stopband allows each. */
    public static double excess(Design design) {
        return together(design).stream()
                .map(level -> design.goal().mask().stopbands().stream()
                                .mapToDouble(Band::level)
                                .min()
                                .orElse(level)
                        - level)
                .max()
                .orElse(0);
    }

    /** The far end of the stopband, so deep that all its images together are no louder than one near the edge. */
    public static Optional<Band> farStopband(ResamplerGoal goal) {
        List<Band> stopbands = goal.mask().stopbands();
        double from = FAR_RATES * 2 * Math.PI / Math.max(goal.up(), goal.down());
        return stopbands.stream()
                .filter(band -> band.span().to() == Math.PI && band.span().from() < from && from < Math.PI)
                .findFirst()
                .map(last ->
                        new Band(new Interval(from, Math.PI), Math.ceil(last.level() + Decibels.ofPower(goal.up()))));
    }
}
