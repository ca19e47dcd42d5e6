package dev.iir;

import dev.iir.design.ImageMask;
import dev.iir.diagnostic.Diagnostic;
import dev.iir.measure.Aliasing;
import dev.iir.measure.Design;
import dev.iir.model.BankGoal;
import dev.iir.model.Cascade;
import dev.iir.model.CrossoverGoal;
import dev.iir.model.CurveGoal;
import dev.iir.model.FilterSpec;
import dev.iir.model.Goal;
import dev.iir.model.Key;
import dev.iir.model.Limits;
import dev.iir.model.LinkwitzRileyGoal;
import dev.iir.model.ResamplerGoal;
import dev.iir.model.Units;
import java.util.List;
import java.util.stream.Stream;

/**
 * What a user should know of a design that meets its spec.
 *
 * @param context opens each message
 */
record Warnings(FilterSpec spec, Design design, String context) implements Goal.Groups<Stream<Diagnostic>> {
    /** Past this, a waveform in the band comes out visibly changed. */
    private static final double PHASE_ERROR = 10 * Math.PI / 180;

    /** In dB. Past this, a resampler is far noisier than its attenuation suggests. */
    private static final double IMAGE_EXCESS = 15;

    /** In dB. Past this, coefficients have more likely lost their scale than been meant so. */
    private static final double PEAK_GAIN = 40;

    static List<Diagnostic> about(FilterSpec spec, Design design, String context) {
        return design.goal().match(new Warnings(spec, design, context)).toList();
    }

    @Override
    public Stream<Diagnostic> filter(Goal goal) {
        return Stream.concat(ofPhase(), ofPeak());
    }

    @Override
    public Stream<Diagnostic> resampler(ResamplerGoal goal) {
        return Stream.concat(filter(goal), ofImages(goal));
    }

    @Override
    public Stream<Diagnostic> curve(CurveGoal goal) {
        Cascade cascade = design.structure().allSections();
        if (goal.zerosAtDc() > 0 || cascade.zerosAtDc() >= goal.curve().zerosAtDc()) {
            return Stream.empty();
        }
        return warning(
                List.of(Key.CURVE),
                "the locked filter passes an offset: its gain at 0 Hz is " + Units.number(cascade.decibels(0), 3)
                        + " dB, where the curve has none",
                "renew the lock with mvn iir:lock -Diir.force, or delete it");
    }

    /** The sum of its bands keeps the waveform, whatever their own phase. */
    @Override
    public Stream<Diagnostic> crossover(CrossoverGoal goal) {
        return Stream.empty();
    }

    @Override
    public Stream<Diagnostic> linkwitzRiley(LinkwitzRileyGoal goal) {
        return Stream.empty();
    }

    @Override
    public Stream<Diagnostic> bank(BankGoal goal) {
        return Stream.empty();
    }

    private Stream<Diagnostic> ofPhase() {
        double error = design.measurement().phaseError().orElse(0);
        if (error <= PHASE_ERROR || has(Key.PHASE)) {
            return Stream.empty();
        }
        return warning(
                List.of(Key.PASSBAND),
                "the phase is up to " + Units.degrees(error)
                        + " off a pure delay, so envelopes keep their shape but waveforms do not",
                "to keep waveforms add 'phase: { maxError: 1 deg }', or to silence this add 'phase: { maxError: unlimited }'");
    }

    private Stream<Diagnostic> ofPeak() {
        double peak = design.measurement().peakGain().orElse(0);
        if (peak <= PEAK_GAIN) {
            return Stream.empty();
        }
        return warning(
                List.of(Key.SECTIONS, Key.B, Key.EQUALIZER),
                "the gain peaks at " + Units.number(peak, 3) + " dB",
                (has(Key.SECTIONS) ? "if these rows come from MATLAB, give its scale values as scale; else " : "")
                        + "lower the gain by that much to bring the peak to 0 dB, with the key gain");
    }

    private Stream<Diagnostic> ofImages(ResamplerGoal goal) {
        double together =
                design.measurement().aliasing().map(Aliasing::together).orElse(Double.POSITIVE_INFINITY);
        if (goal.attenuation() - together <= IMAGE_EXCESS) {
            return Stream.empty();
        }
        return ImageMask.farStopband(goal).stream().flatMap(far -> {
            String edge = goal.units().frequency(far.span().from());
            return warning(
                    List.of(Key.STOPBAND),
                    "each image keeps its limit, but the " + (goal.continuous() ? "" : goal.up() - 1 + " ")
                            + "images of a tone together are only " + Units.number(together, 3) + " dB down",
                    "end the stopband at " + edge + ", and list a deeper one after it: { from: " + edge
                            + ", attenuation: " + Units.typed(Math.min(Limits.DECIBELS, far.level())) + " dB }");
        });
    }

    private boolean has(Key key) {
        return spec.origin().places().containsKey(key.path());
    }

    private Stream<Diagnostic> warning(List<Key> keys, String problem, String cure) {
        return Stream.of(spec.origin().diagnostic(Diagnostic.Severity.WARNING, keys, context + problem, cure));
    }
}
