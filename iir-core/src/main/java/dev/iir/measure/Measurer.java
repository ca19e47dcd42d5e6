package dev.iir.measure;

import dev.iir.filter.Quadrature;
import dev.iir.math.Range;
import dev.iir.model.BandsGoal;
import dev.iir.model.Cascade;
import dev.iir.model.Goal;
import dev.iir.model.Mask;
import dev.iir.model.Region;
import dev.iir.model.Structure;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;

/** Measures each kind of structure against a goal. */
record Measurer(Goal goal) implements Structure.Cases<Measurement> {
    @Override
    public Measurement cascade(Cascade cascade) {
        Response response = Response.of(cascade);
        return goal.flatBands().isEmpty()
                ? new Measurement(
                        gains(response, goal.mask()),
                        centreOfEnergy(cascade),
                        Optional.empty(),
                        OptionalDouble.empty(),
                        cascade.poleRadius())
                : withFlatBand(
                        cascade,
                        response,
                        delays -> goal.followsPhase() ? new PureDelay(response, goal, delays).find() : delays.middle());
    }

    /** {@code freeDelay} gives the delay of a goal that has no target. */
    private Measurement withFlatBand(Structure structure, Response response, ToDoubleFunction<Range> freeDelay) {
        Range delays = goal.flatBands().stream()
                .map(span -> response.range(span, response::delay))
                .reduce(Range::union)
                .orElseThrow();
        double delay = goal.timing().target().orElseGet(() -> freeDelay.applyAsDouble(delays));
        OptionalDouble phaseError = goal instanceof BandsGoal || goal.followsPhase()
                ? goal.flatBands().stream()
                        .mapToDouble(span -> response.phaseError(span, delay))
                        .max()
                : OptionalDouble.empty();
        return new Measurement(
                gains(response, goal.mask()), delay, Optional.of(delays), phaseError, structure.poleRadius());
    }

    private static List<Measurement.Gain> gains(Response response, Mask mask) {
        List<Measurement.Gain> gains = new ArrayList<>();
        for (Region region : mask.regions()) {
            Range power = region.kind() == Region.Kind.PASSBAND
                    ? response.range(region.span(), response::power)
                    : new Range(0, response.highestPower(region.span()));
            gains.add(new Measurement.Gain(
                    region, 10 * StrictMath.log10(power.min()), 10 * StrictMath.log10(power.max())));
        }
        return gains;
    }

    /** The sum of n h[n]^2 over the sum of h[n]^2. By Parseval, that is the mean group delay, weighted by power. */
    private static double centreOfEnergy(Cascade cascade) {
        double[] sums = new double[2];
        Quadrature.over(cascade, (frequency, weight) -> {
            double energy = weight * cascade.power(frequency);
            sums[0] += energy * cascade.delay(frequency);
            sums[1] += energy;
        });
        // Rounding would leave a plain gain or delay a hair off its whole number.
        return Math.rint(sums[0] / sums[1] * 1e9) / 1e9 + 0.0;
    }
}
