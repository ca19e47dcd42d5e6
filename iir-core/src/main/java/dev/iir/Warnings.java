package dev.iir;

import dev.iir.design.ImageMask;
import dev.iir.diagnostic.Diagnostic;
import dev.iir.measure.Aliasing;
import dev.iir.measure.Design;
import dev.iir.model.CrossoverGoal;
import dev.iir.model.CurveGoal;
import dev.iir.model.FilterSpec;
import dev.iir.model.Key;
import dev.iir.model.Limits;
import dev.iir.model.ResamplerGoal;
import dev.iir.model.Units;
import java.util.ArrayList;
import java.util.List;

/** What a user should know of a design that meets its spec. */
final class Warnings {
    /** Past this, a waveform in the band comes out visibly changed. */
    private static final double PHASE_ERROR = 10 * Math.PI / 180;

    /** In dB. Past this, a resampler is far noisier than its attenuation suggests. */
    private static final double IMAGE_EXCESS = 15;

    /** In dB. Past this, coefficients have more likely lost their scale than been meant so. */
    private static final double PEAK_GAIN = 40;

    private Warnings() {}

    /** {@code context} opens each message. */
    static List<Diagnostic> about(FilterSpec spec, Design design, String context) {
        List<Diagnostic> warnings = new ArrayList<>();
        double phaseError = design.measurement().phaseError().orElse(0);
        if (phaseError > PHASE_ERROR
                && !(design.goal() instanceof CrossoverGoal)
                && !spec.origin().places().containsKey(Key.PHASE.path())) {
            warnings.add(
                    spec.origin()
                            .diagnostic(
                                    Diagnostic.Severity.WARNING,
                                    List.of(Key.PASSBAND),
                                    context + "the phase is up to " + Units.degrees(phaseError)
                                            + " off a pure delay, so envelopes keep their shape but waveforms do not",
                                    "to keep waveforms add 'phase: { maxError: 1 deg }', or to silence this add 'phase: { maxError: unlimited }'"));
        }
        if (design.goal() instanceof CurveGoal curve
                && curve.zerosAtDc() == 0
                && design.structure().allSections().zerosAtDc() < curve.curve().zerosAtDc()) {
            warnings.add(spec.origin()
                    .diagnostic(
                            Diagnostic.Severity.WARNING,
                            List.of(Key.CURVE),
                            context + "the locked filter passes an offset: its gain at 0 Hz is "
                                    + Units.number(
                                            design.structure().allSections().decibels(0), 3)
                                    + " dB, where the curve has none",
                            "renew the lock with mvn iir:lock -Diir.force, or delete it"));
        }
        double peak = design.measurement().peakGain().orElse(0);
        if (peak > PEAK_GAIN && !(design.goal() instanceof CurveGoal)) {
            boolean hasSections = spec.origin().places().containsKey(Key.SECTIONS.path());
            warnings.add(spec.origin()
                    .diagnostic(
                            Diagnostic.Severity.WARNING,
                            List.of(Key.SECTIONS, Key.B, Key.EQUALIZER),
                            context + "the gain peaks at " + Units.number(peak, 3) + " dB",
                            (hasSections ? "if these rows come from MATLAB, give its scale values as scale; else " : "")
                                    + "lower the gain by that much to bring the peak to 0 dB, with the key gain"));
        }
        double together =
                design.measurement().aliasing().map(Aliasing::together).orElse(Double.POSITIVE_INFINITY);
        if (design.goal() instanceof ResamplerGoal resampler && resampler.attenuation() - together > IMAGE_EXCESS) {
            ImageMask.farStopband(resampler)
                    .ifPresent(far -> warnings.add(spec.origin()
                            .diagnostic(
                                    Diagnostic.Severity.WARNING,
                                    List.of(Key.STOPBAND),
                                    context + "each image keeps its limit, but the " + (resampler.up() - 1)
                                            + " images of a tone together are only "
                                            + Units.number(together, 3) + " dB down",
                                    "end the stopband at "
                                            + resampler
                                                    .units()
                                                    .frequency(far.span().from())
                                            + ", and list a deeper one after it: { from: "
                                            + resampler
                                                    .units()
                                                    .frequency(far.span().from()) + ", attenuation: "
                                            + Units.typed(Math.min(Limits.DECIBELS, far.level())) + " dB }")));
        }
        return warnings;
    }
}
