package dev.iir.model;

/**
 * A change of rate by up / down, in lowest terms.
 *
 * @param lowpass the goal of the filter at the common rate, which is {@code up} times the input's
 */
public record ResamplerGoal(double outputRate, int up, int down, Goal lowpass) implements Goal {
    @Override
    public <R> R match(Cases<R> cases) {
        return cases.resampler(this);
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

    public boolean copies() {
        return up == down;
    }

    @Override
    public Goal ofFilter() {
        return lowpass;
    }

    @Override
    public Goal around(Goal filter) {
        return new ResamplerGoal(
                outputRate, up, down, filter instanceof BandsGoal bands ? bands.as(StructureChoice.CASCADE) : filter);
    }
}
