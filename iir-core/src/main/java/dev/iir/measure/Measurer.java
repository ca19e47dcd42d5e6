package dev.iir.measure;

import dev.iir.form.Quadrature;
import dev.iir.math.Decibels;
import dev.iir.math.Interval;
import dev.iir.math.Range;
import dev.iir.model.BandsGoal;
import dev.iir.model.Cascade;
import dev.iir.model.CrossoverGoal;
import dev.iir.model.CurveGoal;
import dev.iir.model.DelayLine;
import dev.iir.model.EqualizerGoal;
import dev.iir.model.GivenGoal;
import dev.iir.model.Goal;
import dev.iir.model.Region;
import dev.iir.model.Resampler;
import dev.iir.model.ResamplerGoal;
import dev.iir.model.Split;
import dev.iir.model.Structure;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleBiFunction;

/** Measures each kind of structure against a goal. */
record Measurer(Goal goal) implements Structure.Cases<Measurement> {
    @Override
    public Measurement cascade(Cascade cascade) {
        return goal.flatBands().isEmpty()
                ? new Measurement(
                        gains(SignalPath.of(goal, cascade)),
                        centreOfEnergy(cascade),
                        Optional.empty(),
                        OptionalDouble.empty(),
                        cascade.poleRadius(),
                        peakGain(Response.of(cascade)),
                        curveError(cascade))
                : withFlatBand(
                        cascade,
                        (response, delays) -> goal.timing()
                                .target()
                                .orElseGet(() -> goal.followsPhase()
                                        ? new PureDelay(response, goal, delays).find()
                                        : delays.middle()));
    }

    /** With no cascade in series, the delay is that of the line, which is a whole number. */
    @Override
    public Measurement delayLine(DelayLine line) {
        return withFlatBand(
                line,
                (response, delays) -> goal.timing()
                        .target()
                        .orElseGet(() -> line.series().isEmpty()
                                ? line.storedFrames()
                                : new PureDelay(response, goal, delays).find()));
    }

    @Override
    public Measurement split(Split split) {
        return withFlatBand(split, (response, delays) -> split.delay());
    }

    @Override
    public Measurement resampler(Resampler resampler) {
        return new Measurer(((ResamplerGoal) goal).lowpass()).cascade(resampler.lowpass());
    }

    /** {@code pickDelay} is given the first output's response, and the range of the group delay. */
    private Measurement withFlatBand(Structure structure, ToDoubleBiFunction<Response, Range> pickDelay) {
        List<SignalPath> outputs = SignalPath.of(goal, structure);
        Range delays = outputs.stream()
                .flatMap(output -> output.flatBands().stream()
                        .map(span -> output.response().range(span, output.response()::delay)))
                .reduce(Range::union)
                .orElseThrow();
        double delay = pickDelay.applyAsDouble(outputs.get(0).response(), delays);
        boolean isLinearInPhase = goal instanceof BandsGoal || goal instanceof CrossoverGoal || goal.followsPhase();
        OptionalDouble phaseError = outputs.stream()
                .filter(unused -> isLinearInPhase)
                .flatMapToDouble(output -> output.flatBands().stream()
                        .mapToDouble(span -> output.response().phaseError(span, delay)))
                .max();
        return new Measurement(
                gains(outputs),
                delay,
                Optional.of(delays),
                phaseError,
                structure.poleRadius(),
                peakGain(outputs.get(0).response()),
                OptionalDouble.empty());
    }

    private OptionalDouble peakGain(Response response) {
        return goal instanceof GivenGoal || goal instanceof EqualizerGoal || goal instanceof CurveGoal
                ? OptionalDouble.of(Decibels.ofPower(response.highestPower(Interval.ALL)))
                : OptionalDouble.empty();
    }

    private OptionalDouble curveError(Cascade cascade) {
        if (!(goal instanceof CurveGoal wanted)) {
            return OptionalDouble.empty();
        }
        return OptionalDouble.of(new CurveError(wanted, cascade).inSpan());
    }

    private static List<Measurement.Gain> gains(List<SignalPath> outputs) {
        List<Measurement.Gain> gains = new ArrayList<>();
        for (SignalPath output : outputs) {
            Response response = output.response();
            for (Region region : output.mask().regions()) {
                Range power = region.kind() == Region.Kind.PASSBAND
                        ? response.range(region.span(), response::power)
                        : new Range(0, response.highestPower(region.span()));
                gains.add(new Measurement.Gain(
                        output.name(), region, Decibels.ofPower(power.min()), Decibels.ofPower(power.max())));
            }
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
