package dev.iir.model;

import dev.iir.math.Decibels;
import dev.iir.math.Interval;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;

/**
 * The limits on a filter's gain. Each list of bands is sorted by frequency.
 *
 * @param transitionGain the ceiling outside all bands in dB, infinite if unlimited
 * @param centred whether the passband gain is centred on 1, or peaks at 1 as in the classic families
 * @param edgelessAttenuation the stopband level of an elliptic filter whose order decides the stopband's edge
 */
public record Mask(
        List<Band> passbands,
        List<Band> stopbands,
        double transitionGain,
        boolean centred,
        OptionalDouble edgelessAttenuation) {

    public static final Mask NONE = new Mask(List.of(), List.of(), 0, true, OptionalDouble.empty());

    /** The bands alone, in order of frequency. */
    public List<Region> bands() {
        List<Region> bands = new ArrayList<>();
        for (Band band : passbands) {
            double floor = centred ? Decibels.ofGain(2 / (1 + Decibels.toGain(band.level()))) : -band.level();
            bands.add(new Region(Region.Kind.PASSBAND, band.span(), floor, floor + band.level(), band.isCutoff()));
        }
        for (Band band : stopbands) {
            bands.add(new Region(
                    Region.Kind.STOPBAND, band.span(), Double.NEGATIVE_INFINITY, -band.level(), band.isCutoff()));
        }
        bands.sort(Comparator.comparingDouble(band -> band.span().from()));
        return bands;
    }

    /** The bands and the gaps between them, from 0 to Nyquist; nothing if there are no bands. */
    public List<Region> regions() {
        List<Region> regions = new ArrayList<>();
        double reached = 0;
        for (Region band : bands()) {
            if (band.span().from() > reached) {
                regions.add(transition(reached, band.span().from()));
            }
            regions.add(band);
            reached = band.span().to();
        }
        if (!regions.isEmpty() && reached < Math.PI) {
            regions.add(transition(reached, Math.PI));
        }
        return regions;
    }

    public Mask centredOnUnity() {
        return new Mask(passbands, stopbands, transitionGain, true, OptionalDouble.empty());
    }

    /** The smallest ripple of any passband. */
    public OptionalDouble tightestRipple() {
        return passbands.stream().mapToDouble(Band::level).min();
    }

    /** The largest attenuation of any stopband. */
    public OptionalDouble deepestAttenuation() {
        return stopbands.isEmpty()
                ? edgelessAttenuation
                : stopbands.stream().mapToDouble(Band::level).max();
    }

    /** The gaps that lie between a passband and a stopband, in order of frequency. */
    public List<Interval> transitionBands() {
        List<Region> bands = bands();
        List<Interval> transitions = new ArrayList<>();
        for (int i = 1; i < bands.size(); i++) {
            if (bands.get(i - 1).kind() != bands.get(i).kind()) {
                transitions.add(new Interval(
                        bands.get(i - 1).span().to(), bands.get(i).span().from()));
            }
        }
        return transitions;
    }

    private Region transition(double from, double to) {
        return new Region(
                Region.Kind.TRANSITION, new Interval(from, to), Double.NEGATIVE_INFINITY, transitionGain, false);
    }

    /** With each stopband so many dB deeper. */
    public Mask deepened(double decibels) {
        return with(
                passbands,
                stopbands.stream()
                        .map(band -> new Band(band.span(), band.level() + decibels))
                        .toList());
    }

    public Mask with(List<Band> newPassbands, List<Band> newStopbands) {
        return new Mask(newPassbands, newStopbands, transitionGain, centred, edgelessAttenuation);
    }
}
