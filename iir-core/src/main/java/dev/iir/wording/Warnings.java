package dev.iir.wording;

import dev.iir.diagnostic.Diagnostic;
import dev.iir.math.Interval;
import dev.iir.measure.Design;
import dev.iir.measure.Judge;
import dev.iir.measure.KnobFigures;
import dev.iir.model.BandsGoal;
import dev.iir.model.CurveGoal;
import dev.iir.model.FlatCurveGoal;
import dev.iir.model.Goal;
import dev.iir.model.Key;
import dev.iir.model.Limits;
import dev.iir.model.Origin;
import dev.iir.model.ResamplerGoal;
import dev.iir.model.TunedGoal;
import dev.iir.model.Units;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a user should know of a design that meets its spec.
 *
 * @param context opens each message
 */
public record Warnings(Origin origin, Design design, String context) implements Goal.Defaults<Stream<Diagnostic>> {
    /** Past this, a waveform in the band comes out visibly changed. */
    private static final double PHASE_ERROR = 10 * Math.PI / 180;

    /** In dB. Past this, coefficients have more likely lost their scale than been meant so. */
    private static final double PEAK_GAIN = 40;

    /** {@code asked} is the spec's own goal. The design's may be a lesser reading of it, or what an old lock was asked. */
    public static List<Diagnostic> about(Origin origin, Goal asked, Design design, String context) {
        return asked.match(new Warnings(origin, design, context)).toList();
    }

    /** With several outputs, no one of them is meant to keep the waveform. */
    @Override
    public Stream<Diagnostic> otherwise(Goal goal) {
        return goal.outputs().size() > 1 ? Stream.empty() : Stream.concat(ofPhase(), ofPeak());
    }

    @Override
    public Stream<Diagnostic> resampler(ResamplerGoal goal) {
        return Stream.of(otherwise(goal), new ResamplerWarnings(this, goal).all())
                .flatMap(Function.identity());
    }

    @Override
    public Stream<Diagnostic> curve(CurveGoal goal) {
        if (design.goal().equals(goal.on(goal.span()))) {
            return Stream.empty();
        }
        Design whole = Judge.measure(goal.on(goal.span()), design.structure());
        if (!goal.readings().contains(design.goal())) {
            return lockedCurve(goal, whole);
        }
        Interval kept = ((CurveGoal) design.goal()).span();
        return warning(
                List.of(Key.CURVE),
                "no filter was found for all that the spec names, so the curve is left out from "
                        + goal.span().without(List.of(kept)).stream()
                                .map(goal.units()::roughly)
                                .collect(Collectors.joining(" and from "))
                        + ": " + whole.describeMisses(),
                "raise tolerance"
                        + (goal.orders().highest() < Limits.ORDER
                                ? " or " + goal.orders().key()
                                : "")
                        + ", or to accept that write 'from: " + goal.units().frequency(kept.from()) + "' and 'to: "
                        + goal.units().frequency(kept.to()) + "' inside curve");
    }

    /** With no tolerance any error meets the goal, but on a wider range it may be far more than the log says. */
    private Stream<Diagnostic> lockedCurve(CurveGoal goal, Design whole) {
        double error = whole.measurement().curveError().orElseThrow();
        boolean strays = goal.tolerance().isEmpty()
                && error > 2 * design.measurement().curveError().orElseThrow();
        return whole.meetsGoal() && !strays
                ? Stream.empty()
                : warning(
                        List.of(Key.CURVE),
                        "the locked filter is from a release that asked less of this spec: "
                                + (whole.meetsGoal()
                                        ? "it is " + Units.number(error, 3) + " dB off the curve from "
                                                + goal.units().roughly(goal.span())
                                        : whole.describeMisses()),
                        "renew the lock with mvn iir:lock -Diir.force, or delete it");
    }

    @Override
    public Stream<Diagnostic> tuned(TunedGoal goal) {
        return goal.start().match(new Warnings(origin, KnobFigures.of(design).start(), context));
    }

    @Override
    public Stream<Diagnostic> flatCurve(FlatCurveGoal goal) {
        return ofPhase();
    }

    private Stream<Diagnostic> ofPhase() {
        double error = design.measurement().phaseError().orElse(0);
        if (error <= PHASE_ERROR || has(Key.PHASE)) {
            return Stream.empty();
        }
        return warning(
                List.of(Key.PASSBAND, Key.ALLPASS, Key.CURVE),
                "the phase is up to " + Units.degrees(error)
                        + " off a pure delay, so envelopes keep their shape but waveforms do not",
                (design.goal() instanceof BandsGoal
                                        && design.goal().orders().order().isEmpty()
                                        && design.goal().timing().target().isEmpty()
                                ? "to keep waveforms at a higher order add 'phase: { maxError: 1 deg }', or "
                                : "")
                        + "to silence this add 'phase: { maxError: unlimited }'");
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

    private boolean has(Key key) {
        return origin.places().containsKey(key.path());
    }

    Stream<Diagnostic> warning(List<Key> keys, String problem, String cure) {
        return Stream.of(origin.diagnostic(Diagnostic.Severity.WARNING, keys, context + problem, cure));
    }
}
