package dev.iir.model;

import dev.iir.math.Decibels;
import dev.iir.math.Interval;
import java.util.ArrayList;
import java.util.List;

/**
 * A stretch between two passbands, or beyond the outermost, that has a stopband in it.
 *
 * @param regions its stopbands and transitions
 */
public record Gap(List<Region> regions) {
    public static List<Gap> of(Mask mask) {
        List<Gap> gaps = new ArrayList<>();
        List<Region> run = new ArrayList<>();
        for (Region region : mask.regions()) {
            if (region.kind() != Region.Kind.PASSBAND) {
                run.add(region);
            }
            if (region.kind() == Region.Kind.PASSBAND || region.span().to() == Math.PI) {
                Gap gap = new Gap(List.copyOf(run));
                if (!gap.stopbands().isEmpty()) {
                    gaps.add(gap);
                }
                run.clear();
            }
        }
        return gaps;
    }

    public List<Region> stopbands() {
        return regions.stream()
                .filter(region -> region.kind() == Region.Kind.STOPBAND)
                .toList();
    }

    public Interval span() {
        return new Interval(
                regions.get(0).span().from(),
                regions.get(regions.size() - 1).span().to());
    }

    /** From the start of the first stopband to the end of the last. */
    public Interval stopped() {
        List<Region> stopbands = stopbands();
        return new Interval(
                stopbands.get(0).span().from(),
                stopbands.get(stopbands.size() - 1).span().to());
    }

    public boolean isOuter() {
        return span().from() == 0 || span().to() == Math.PI;
    }

    public double narrowestTransition() {
        return Math.min(
                span().from() == 0 ? Math.PI : stopped().from() - span().from(),
                span().to() == Math.PI ? Math.PI : span().to() - stopped().to());
    }

    public double attenuation() {
        return -stopbands().stream().mapToDouble(Region::ceiling).min().orElseThrow();
    }

    public double deepestLevel() {
        return Decibels.toGain(-attenuation());
    }

    /** The classic shape that has this gap alone. */
    public Outline outline() {
        if (span().from() == 0) {
            return new Outline(
                    Outline.Shape.HIGHPASS,
                    List.of(span().to()),
                    List.of(stopped().to()));
        }
        return span().to() == Math.PI
                ? new Outline(
                        Outline.Shape.LOWPASS,
                        List.of(span().from()),
                        List.of(stopped().from()))
                : new Outline(
                        Outline.Shape.BANDSTOP,
                        List.of(span().from(), span().to()),
                        List.of(stopped().from(), stopped().to()));
    }
}
