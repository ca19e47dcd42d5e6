package dev.iir.model;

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
}
