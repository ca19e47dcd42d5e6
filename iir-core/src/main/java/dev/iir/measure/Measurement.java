package dev.iir.measure;

import dev.iir.filter.Sweep;
import dev.iir.math.Interval;
import dev.iir.model.Cascade;
import dev.iir.model.Goal;
import dev.iir.model.Region;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/**
 * What a cascade does in the bands of a goal.
 *
 * @param gains one for each region of the mask
 * @param delay the target if there is one, else the middle of the delay's range, in samples
 * @param delayError the farthest that the delay strays from {@code delay} on the flat bands, in samples
 */
public record Measurement(List<Gain> gains, double delay, double delayError, double poleRadius) {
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
            Sweep.Range power = region.kind() == Region.Kind.PASSBAND
                    ? sweep.range(region.span(), cascade::power)
                    : new Sweep.Range(0, sweep.max(region.span(), cascade::power));
            gains.add(new Gain(region, 10 * StrictMath.log10(power.min()), 10 * StrictMath.log10(power.max())));
        }
        Sweep.Range delays = goal.flatBands().stream()
                .map(span -> sweep.range(span, cascade::delay))
                .reduce(Sweep.Range::union)
                .orElseGet(() -> delaysWhereLoud(cascade, sweep));
        double delay = goal.timing().target().orElse((delays.min() + delays.max()) / 2);
        return new Measurement(
                gains, delay, Math.max(delays.max() - delay, delay - delays.min()), cascade.poleRadius());
    }

    /** With no passband in the spec, the delay counts where the gain is within 3 dB of its peak. */
    private static Sweep.Range delaysWhereLoud(Cascade cascade, Sweep sweep) {
        double[] frequencies = sweep.frequencies(Interval.ALL);
        double peak = Arrays.stream(frequencies).map(cascade::power).max().orElseThrow();
        return Arrays.stream(frequencies)
                .filter(frequency -> cascade.power(frequency) >= peak / 2)
                .map(cascade::delay)
                .mapToObj(delay -> new Sweep.Range(delay, delay))
                .reduce(Sweep.Range::union)
                .orElse(new Sweep.Range(Double.NaN, Double.NaN));
    }

    /** The delay's deviation as a share of the delay: the paper's Q_tau, divided by 100. */
    public double deviation() {
        return delayError == 0 ? 0 : delayError / Math.abs(delay);
    }

    /** The largest peak-to-peak ripple of any passband, in dB. */
    public OptionalDouble ripple() {
        return in(Region.Kind.PASSBAND)
                .mapToDouble(gain -> gain.max() - gain.min())
                .max();
    }

    /** The least attenuation of any stopband, in dB. */
    public OptionalDouble attenuation() {
        return in(Region.Kind.STOPBAND).mapToDouble(gain -> -gain.max()).min();
    }

    private Stream<Gain> in(Region.Kind kind) {
        return gains.stream().filter(gain -> gain.region().kind() == kind);
    }
}
