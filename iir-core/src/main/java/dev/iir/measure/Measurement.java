package dev.iir.measure;

import dev.iir.math.Interval;
import dev.iir.math.Range;
import dev.iir.model.Region;
import dev.iir.model.Units;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/**
 * What a structure does in the bands of a goal.
 *
 * @param gains one for each region of the mask
 * @param delay in samples. With a flat band it is the target, or else the pure delay that fits best where the phase
 *     counts, or else the middle of {@code flatDelays}. With none it is the centre of the impulse response's energy.
 * @param flatDelays the group delay's range on the flat bands, if there are any
 * @param phaseError the largest angle there between the filter and a pure delay of {@code delay}, in radians
 * @param peakGain in dB, for the goals that set no ceiling on it
 * @param curveError the farthest that the gain strays from a curve, in dB
 * @param aliasing for a resampler that does not just copy
 * @param bands for a bank or a Linkwitz-Riley crossover
 */
public record Measurement(
        List<Gain> gains,
        double delay,
        Optional<Range> flatDelays,
        OptionalDouble phaseError,
        double poleRadius,
        OptionalDouble peakGain,
        OptionalDouble curveError,
        Optional<Aliasing> aliasing,
        Optional<BandFigures> bands) {
    /**
     * The lowest and the highest gain in a region, in dB. The lowest is measured in passbands only.
     *
     * @param output its name, or empty if it is the only one
     */
    public record Gain(String output, Region region, double min, double max) {
        Gain over(Interval span) {
            return new Gain(
                    output,
                    new Region(region.kind(), span, region.floor(), region.ceiling(), region.cutoff()),
                    min,
                    max);
        }

        public String describeSpan(Units units) {
            return units.span(region.span()) + (output.isEmpty() ? "" : " in the " + output + " output");
        }

        /** How far the gain stays inside its limits, in dB; negative if it does not. */
        public double margin() {
            double belowCeiling = region.ceiling() - max;
            return region.kind() == Region.Kind.PASSBAND ? Math.min(belowCeiling, min - region.floor()) : belowCeiling;
        }
    }

    static Measurement of(
            List<Gain> gains, double delay, Optional<Range> flatDelays, OptionalDouble phaseError, double poleRadius) {
        return new Measurement(
                gains,
                delay,
                flatDelays,
                phaseError,
                poleRadius,
                OptionalDouble.empty(),
                OptionalDouble.empty(),
                Optional.empty(),
                Optional.empty());
    }

    Measurement withPeakGain(double peak) {
        return new Measurement(
                gains, delay, flatDelays, phaseError, poleRadius, OptionalDouble.of(peak), curveError, aliasing, bands);
    }

    Measurement withCurveError(double error) {
        return new Measurement(
                gains, delay, flatDelays, phaseError, poleRadius, peakGain, OptionalDouble.of(error), aliasing, bands);
    }

    Measurement with(Optional<Aliasing> measured) {
        return new Measurement(gains, delay, flatDelays, phaseError, poleRadius, peakGain, curveError, measured, bands);
    }

    Measurement with(BandFigures measured) {
        return new Measurement(
                gains,
                delay,
                flatDelays,
                phaseError,
                poleRadius,
                peakGain,
                curveError,
                aliasing,
                Optional.of(measured));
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
