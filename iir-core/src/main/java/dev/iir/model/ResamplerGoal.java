package dev.iir.model;

import dev.iir.math.Decibels;
import dev.iir.math.Interval;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * A change of rate.
 *
 * @param lowpass its goal at the common rate, which is {@link #up} times the input's. In continuous time, it is designed at
 *     {@link Interpolator#TICKS} times the lower rate.
 */
public record ResamplerGoal(Conversion rates, Timebase timebase, Goal lowpass, AliasLimit aliasLimit, Staging staging)
        implements Goal {
    public enum Timebase {
        /** The ratio is fixed, and has small terms. */
        EXACT,
        /** One lowpass in continuous time serves any ratio. */
        CONTINUOUS
    }

    /** What the attenuation holds for. */
    public enum AliasLimit {
        EACH_ALONE,
        ALL_TOGETHER
    }

    public enum Staging {
        ONE_STAGE,
        MAY_CHAIN
    }

    public boolean continuous() {
        return timebase == Timebase.CONTINUOUS;
    }

    public boolean together() {
        return aliasLimit == AliasLimit.ALL_TOGETHER;
    }

    public boolean mayChain() {
        return staging == Staging.MAY_CHAIN;
    }

    public ResamplerGoal with(AliasLimit limit) {
        return new ResamplerGoal(rates, timebase, lowpass, limit, staging);
    }

    /** The same in all but its lowpass. */
    public ResamplerGoal withLowpass(Goal filter) {
        return new ResamplerGoal(rates, timebase, filter, aliasLimit, staging);
    }

    @Override
    public <R> R match(Cases<R> cases) {
        return cases.resampler(this);
    }

    /** The terms of the ratio at which the lowpass is designed. In continuous time that is one for all ratios. */
    public int up() {
        return continuous()
                ? Interpolator.TICKS
                : (int) rates.ratio().orElseThrow().up();
    }

    public int down() {
        return continuous() ? 1 : (int) rates.ratio().orElseThrow().down();
    }

    /** Half the lower rate, in radians per sample of the lowpass. */
    public double lowerNyquist() {
        return Math.PI / Math.max(up(), down());
    }

    /** Where tones start to fold back: half the output's rate at its lowest, drift included. */
    public double foldingEdge() {
        return lowerNyquist() * Math.min(1, Math.max(1, rates.ratios().min()) * (1 - rates.drift()));
    }

    /** Where the highest passband ends. */
    public double passEdge() {
        return mask().passbands().stream()
                .mapToDouble(band -> band.span().to())
                .max()
                .orElse(0);
    }

    /** Those above the passbands, which hold the aliases and the images. */
    public List<Band> upperStopbands() {
        return mask().stopbands().stream()
                .filter(band -> band.span().from() >= passEdge())
                .toList();
    }

    /** Infinite if there is no such band. */
    public double stopEdge() {
        return upperStopbands().stream()
                .mapToDouble(band -> band.span().from())
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** How many dB down all aliases and images of a tone are to be together: as far as the shallowest of those bands. */
    public double attenuation() {
        return upperStopbands().stream().mapToDouble(Band::level).min().orElse(0);
    }

    /**
     * The ratios that are left for the sharp stage, at the lower rate, beside no half-band, one, and so on. A half-band must
     * pass all up to the stopband's edge, so it needs a transition band between that and its mirror image.
     */
    public List<Ratio> remainders() {
        List<Ratio> left = new ArrayList<>(List.of(new Ratio(up(), down())));
        for (Ratio next = left.get(0).halved();
                (double) next.largerTerm() / Math.min(next.up(), next.down())
                                > 1.05 * Math.max(1, stopEdge() / lowerNyquist())
                        && (next.up() > next.down()) == (up() > down())
                        && next.largerTerm() <= Limits.RATIO;
                next = next.halved()) {
            left.add(next);
        }
        return left;
    }

    /**
     * If one half-band could be the sharp stage, its edge as a share of the lower rate's Nyquist frequency. Its bands mirror
     * each other there, so the stopband must start above it.
     */
    public OptionalDouble halfBandEdge() {
        double edge = Math.max(passEdge(), 2 * lowerNyquist() - stopEdge()) / lowerNyquist();
        return edge < 0.99 && upperStopbands().equals(mask().stopbands()) && mask().transitionGain() >= 0
                ? OptionalDouble.of(edge)
                : OptionalDouble.empty();
    }

    @Override
    public Units units() {
        return lowpass.units();
    }

    @Override
    public Mask mask() {
        return lowpass.mask();
    }

    @Override
    public Timing timing() {
        return lowpass.timing();
    }

    @Override
    public OrderLimits orders() {
        return lowpass.orders();
    }

    @Override
    public boolean followsPhase() {
        return lowpass.followsPhase();
    }

    @Override
    public boolean isNearlyLinearPhase() {
        return lowpass.isNearlyLinearPhase();
    }

    @Override
    public boolean copies() {
        return up() == down();
    }

    @Override
    public Goal ofFilter() {
        return lowpass;
    }

    /** As a spec with an order or a family has it: in one stage, and with a limit on each alias alone. */
    @Override
    public ResamplerGoal around(Goal filter) {
        return new ResamplerGoal(rates, timebase, filter.inOneCascade(), AliasLimit.EACH_ALONE, Staging.ONE_STAGE);
    }

    @Override
    public Optional<Conversion> conversion() {
        return Optional.of(rates);
    }

    /** Its lowpass, if that is for the optimiser. */
    public Optional<BandsGoal> bands() {
        return lowpass instanceof BandsGoal bands ? Optional.of(bands) : Optional.empty();
    }

    /** The far end of the stopband, so deep that all its images together are no louder than one near the edge. */
    public Optional<Band> farStopband() {
        // From eight times the lower rate, a lowpass has run out of zeros and is all but level.
        double from = 16 * lowerNyquist();
        return mask().stopbands().stream()
                .filter(band -> band.span().to() == Math.PI && band.span().from() < from && from < Math.PI)
                .findFirst()
                .map(last -> new Band(new Interval(from, Math.PI), Math.ceil(last.level() + Decibels.ofPower(up()))));
    }
}
