package dev.iir.measure;

import dev.iir.filter.Quadrature;
import dev.iir.filter.Sweep;
import dev.iir.math.Range;
import dev.iir.model.Cascade;
import dev.iir.model.Goal;
import dev.iir.model.Region;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/**
 * What a structure does in the bands of a goal.
 *
 * @param gains one for each region of the mask
 * @param delay in samples. With a flat band it is the target, or else the middle of {@code flatDelays}. With none it is
 *     the centre of the impulse response's energy.
 * @param flatDelays the group delay's range on the flat bands, if there are any
 */
public record Measurement(List<Gain> gains, double delay, Optional<Range> flatDelays, double poleRadius) {
    /** The lowest and the highest gain in a region, in dB. The lowest is measured in passbands only. */
    public record Gain(Region region, double min, double max) {
        /** How far the gain stays inside its limits, in dB; negative if it does not. */
        public double margin() {
            double belowCeiling = region.ceiling() - max;
            return region.kind() == Region.Kind.PASSBAND ? Math.min(belowCeiling, min - region.floor()) : belowCeiling;
        }
    }

    public static Measurement of(Cascade cascade, Goal goal) {
        Sweep sweep = new Sweep(cascade);
        List<Gain> gains = new ArrayList<>();
        for (Region region : goal.mask().regions()) {
            Range power = region.kind() == Region.Kind.PASSBAND
                    ? sweep.range(region.span(), cascade::power)
                    : new Range(0, sweep.max(region.span(), cascade::power));
            gains.add(new Gain(region, 10 * StrictMath.log10(power.min()), 10 * StrictMath.log10(power.max())));
        }
        Optional<Range> delays = goal.flatBands().stream()
                .map(span -> sweep.range(span, cascade::delay))
                .reduce(Range::union);
        double delay = delays.map(range -> goal.timing().target().orElse(range.middle()))
                .orElseGet(() -> centreOfEnergy(cascade));
        return new Measurement(gains, delay, delays, cascade.poleRadius());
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

    /** The farthest that the group delay strays from {@link #delay} on the flat bands, in samples. */
    public double delayError() {
        return flatDelays.orElseThrow().reachFrom(delay);
    }

    /** The same as a share of the delay: the paper's Q_tau, divided by 100. */
    public double deviation() {
        return delayError() == 0 ? 0 : delayError() / Math.abs(delay);
    }

    /** The largest peak-to-peak ripple of any passband that has a limit on it, in dB. */
    public OptionalDouble ripple() {
        return in(Region.Kind.PASSBAND)
                .mapToDouble(gain -> gain.max() - gain.min())
                .max();
    }

    /** Likewise the least attenuation of any stopband. */
    public OptionalDouble attenuation() {
        return in(Region.Kind.STOPBAND).mapToDouble(gain -> -gain.max()).min();
    }

    private Stream<Gain> in(Region.Kind kind) {
        return gains.stream()
                .filter(gain -> gain.region().kind() == kind && !gain.region().cutoff());
    }
}
