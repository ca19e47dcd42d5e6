package dev.iir.measure;

import dev.iir.math.Interval;
import dev.iir.math.Range;
import dev.iir.model.Region;
import dev.iir.model.Units;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * What a structure does in the bands of a goal.
 *
 * @param gains one for each region of the mask
 * @param delay in samples. With a flat band it is the target, or else the pure delay that fits best where the phase
 *     counts, or else the middle of {@code flatDelays}. With none it is the centre of the impulse response's energy.
 * @param flatDelays the group delay's range on the flat bands, if there are any
 * @param phaseError the largest angle there between the filter and a pure delay of {@code delay}, in radians
 */
public record Measurement(
        List<Gain> gains,
        double delay,
        Optional<Range> flatDelays,
        OptionalDouble phaseError,
        double poleRadius,
        KindFigures own) {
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
        return new Measurement(gains, delay, flatDelays, phaseError, poleRadius, KindFigures.NONE);
    }

    Measurement with(KindFigures figures) {
        return new Measurement(gains, delay, flatDelays, phaseError, poleRadius, figures);
    }

    /** Its kind's figures, if they are of this type. */
    public <F extends KindFigures> Optional<F> own(Class<F> type) {
        return Optional.of(own).filter(type::isInstance).map(type::cast);
    }

    /** In dB, for the goals that set no ceiling on it. */
    public OptionalDouble peakGain() {
        return own(KindFigures.Peak.class)
                .map(KindFigures.Peak::gain)
                .or(() -> own(KindFigures.CurveFit.class).map(KindFigures.CurveFit::peakGain))
                .stream()
                .mapToDouble(Double::doubleValue)
                .findFirst();
    }

    public OptionalDouble curveError() {
        return own(KindFigures.CurveFit.class).stream()
                .mapToDouble(KindFigures.CurveFit::error)
                .findFirst();
    }

    /** For a resampler that does not just copy. */
    public Optional<Aliasing> aliasing() {
        return own(Aliasing.class);
    }

    /** For a bank or a Linkwitz-Riley crossover. */
    public Optional<BandFigures> bands() {
        return own(BandFigures.class);
    }

    /** The least {@linkplain Gain#margin margin} of the regions that pass the test; infinite if there is none. */
    public double leastMargin(Predicate<Region.Kind> kinds) {
        return gains.stream()
                .filter(gain -> kinds.test(gain.region().kind()))
                .mapToDouble(Gain::margin)
                .reduce(Double.POSITIVE_INFINITY, Math::min);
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
