package dev.iir.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * A change of rate.
 *
 * @param continuous whether one lowpass in continuous time serves any ratio. If not, the ratio is fixed and has small terms.
 * @param lowpass its goal at the common rate, which is {@link #up} times the input's. In continuous time, it is designed at
 *     {@link Interpolator#TICKS} times the lower rate.
 * @param together whether the attenuation must hold for all aliases and images of a tone together, and not just for each
 * @param mayChain whether several stages may share the work
 */
public record ResamplerGoal(Conversion rates, boolean continuous, Goal lowpass, boolean together, boolean mayChain)
        implements Goal {
    /** In dB, the most first. Twice the gain leaves room for anything. An optimiser would pay for much with its objective. */
    private static final List<Double> CLASSIC_ROOMS = List.of(6.1, 1.0, 0.1);

    private static final List<Double> ROOMS = List.of(0.1);

    @Override
    public <R> R match(Cases<R> cases) {
        return cases.resampler(this);
    }

    /** The terms of the ratio at which the lowpass is designed. In continuous time that is one for all ratios. */
    public int up() {
        return continuous
                ? Interpolator.TICKS
                : (int) rates.ratio().orElseThrow().up();
    }

    public int down() {
        return continuous ? 1 : (int) rates.ratio().orElseThrow().down();
    }

    /** Half the lower rate, in radians per sample of the lowpass. */
    public double lowerNyquist() {
        return Math.PI / Math.max(up(), down());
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
        return new ResamplerGoal(
                rates,
                continuous,
                filter instanceof BandsGoal bands ? bands.as(StructureChoice.CASCADE) : filter,
                false,
                false);
    }

    @Override
    public Optional<Conversion> conversion() {
        return Optional.of(rates);
    }

    /**
     * The lowpass with more or less room in its stopbands. Keeping a constant constant adds to the images, and where they lie
     * exactly on their limit, it may act only over seconds.
     */
    public List<Goal> lowpassesWithRoom() {
        return (lowpass.isNearlyLinearPhase() ? ROOMS : CLASSIC_ROOMS)
                .stream()
                        .map(room -> lowpass.with(mask().deepened(room), orders()))
                        .filter(roomier -> !roomier.equals(lowpass))
                        .toList();
    }
}
