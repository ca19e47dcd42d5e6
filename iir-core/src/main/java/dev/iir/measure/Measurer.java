package dev.iir.measure;

import dev.iir.form.Quadrature;
import dev.iir.math.Decibels;
import dev.iir.math.Interval;
import dev.iir.math.Range;
import dev.iir.model.AllpassGoal;
import dev.iir.model.BandsGoal;
import dev.iir.model.BankGoal;
import dev.iir.model.Cascade;
import dev.iir.model.ClassicGoal;
import dev.iir.model.CrossoverGoal;
import dev.iir.model.CurveGoal;
import dev.iir.model.DelayGoal;
import dev.iir.model.EqualizerGoal;
import dev.iir.model.FlatCurveGoal;
import dev.iir.model.GivenGoal;
import dev.iir.model.Goal;
import dev.iir.model.HilbertGoal;
import dev.iir.model.LinkwitzRileyGoal;
import dev.iir.model.Region;
import dev.iir.model.ResamplerGoal;
import dev.iir.model.Structure;
import dev.iir.model.TunedGoal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;

/** Measures a structure against each kind of goal. */
record Measurer(Structure structure) implements Goal.Cases<Measurement> {
    @Override
    public Measurement bands(BandsGoal goal) {
        return of(goal);
    }

    @Override
    public Measurement classic(ClassicGoal goal) {
        return of(goal);
    }

    @Override
    public Measurement given(GivenGoal goal) {
        return of(goal).with(new KindFigures.Peak(peakGain()));
    }

    @Override
    public Measurement equalizer(EqualizerGoal goal) {
        return of(goal).with(new KindFigures.Peak(peakGain()));
    }

    @Override
    public Measurement curve(CurveGoal goal) {
        return of(goal).with(fitTo(goal));
    }

    @Override
    public Measurement flatCurve(FlatCurveGoal goal) {
        return of(goal).with(fitTo(goal.fit()));
    }

    @Override
    public Measurement delay(DelayGoal goal) {
        return of(goal).with(new KindFigures.Peak(peakGain()));
    }

    @Override
    public Measurement allpass(AllpassGoal goal) {
        return of(goal).with(new KindFigures.Peak(peakGain()));
    }

    /** A flat delay is that of the real output's delay line. Any other is the mean of the two outputs. */
    @Override
    public Measurement hilbert(HilbertGoal goal) {
        List<SignalPath> paths = SignalPath.of(goal, structure);
        return Measurement.of(
                List.of(),
                goal.hasFlatDelay()
                        ? Structure.of(paths.get(0).stages()).storedFrames()
                        : centreOfEnergy(structure.allSections()) / 2,
                groupDelays(paths),
                OptionalDouble.of(QuadratureError.of(paths).worst(goal.span())),
                structure.poleRadius());
    }

    @Override
    public Measurement resampler(ResamplerGoal goal) {
        double ticks = Math.max(goal.up(), goal.down());
        Measurement lowpass = goal.timing().isWhole()
                ? withFlatBand(goal, (response, delays) -> Math.rint(delay(goal, response, delays) / ticks) * ticks)
                : of(goal);
        return lowpass.with(goal.copies() ? KindFigures.NONE : new AliasMeasurer(goal, structure).measure());
    }

    /** Its delay is that of the sum, which is that of the lines that divide it. */
    @Override
    public Measurement crossover(CrossoverGoal goal) {
        return withFlatBand(
                goal,
                (response, delays) -> Structure.of(structure.dividingLines()).storedFrames());
    }

    @Override
    public Measurement linkwitzRiley(LinkwitzRileyGoal goal) {
        BandSum sum = new BandSum(structure);
        return ofSum(sum).with(new BandFigures(sum.plainRange(), List.of()));
    }

    @Override
    public Measurement bank(BankGoal goal) {
        BandSum sum = new BandSum(structure);
        List<Cascade> bands = structure.cascades();
        return ofSum(sum)
                .with(new BandFigures(
                        sum.powerRange(goal),
                        IntStream.range(0, goal.count())
                                .mapToObj(k -> BandFigures.Fit.of(goal, k, bands.get(k)))
                                .toList()));
    }

    @Override
    public Measurement tuned(TunedGoal goal) {
        return new KnobMeasurer(goal, structure).measure();
    }

    private Measurement ofSum(BandSum sum) {
        return Measurement.of(
                List.of(), sum.meanDelay(), Optional.empty(), OptionalDouble.empty(), structure.poleRadius());
    }

    private Measurement of(Goal goal) {
        if (goal.flatBands().isEmpty()) {
            return Measurement.of(
                    gains(SignalPath.of(goal, structure)),
                    centreOfEnergy(structure.allSections()),
                    Optional.empty(),
                    OptionalDouble.empty(),
                    structure.poleRadius());
        }
        return withFlatBand(
                goal, (response, delays) -> goal.timing().target().orElseGet(() -> delay(goal, response, delays)));
    }

    /** With nothing but delay lines, the delay is theirs, which is a whole number. */
    private double delay(Goal goal, Response response, Range delays) {
        if (structure.stages().stream().allMatch(stage -> stage.storedFrames() > 0)) {
            return structure.storedFrames();
        }
        return goal.followsPhase() || structure.storedFrames() > 0
                ? new PureDelay(response, goal.ofFilter(), delays).find()
                : delays.middle();
    }

    /** {@code pickDelay} is given the first output's response, and the range of the group delay. */
    private Measurement withFlatBand(Goal goal, ToDoubleBiFunction<Response, Range> pickDelay) {
        List<SignalPath> paths = SignalPath.of(goal, structure);
        Range delays = groupDelays(paths).orElseThrow();
        double delay = pickDelay.applyAsDouble(paths.get(0).response(), delays);
        OptionalDouble phaseError = paths.stream()
                .filter(unused -> goal.isNearlyLinearPhase() || goal.followsPhase())
                .flatMapToDouble(path -> path.flatBands().stream()
                        .mapToDouble(span -> path.response().phaseError(span, delay)))
                .max();
        return Measurement.of(gains(paths), delay, Optional.of(delays), phaseError, structure.poleRadius());
    }

    private static Optional<Range> groupDelays(List<SignalPath> paths) {
        return paths.stream()
                .flatMap(path ->
                        path.flatBands().stream().map(span -> path.response().range(span, path.response()::delay)))
                .reduce(Range::union);
    }

    private KindFigures fitTo(CurveGoal goal) {
        return new KindFigures.CurveFit(new CurveError(goal, structure.allSections()).inSpan(), peakGain());
    }

    private double peakGain() {
        return Decibels.ofPower(Response.of(structure.allSections()).highestPower(Interval.ALL));
    }

    private static List<Measurement.Gain> gains(List<SignalPath> paths) {
        List<Measurement.Gain> gains = new ArrayList<>();
        for (SignalPath path : paths) {
            Response response = path.response();
            for (Region region : path.mask().regions()) {
                Range power = region.kind() == Region.Kind.PASSBAND
                        ? response.range(region.span(), response::power)
                        : new Range(0, response.highestPower(region.span()));
                gains.add(new Measurement.Gain(
                        path.name(), region, Decibels.ofPower(power.min()), Decibels.ofPower(power.max())));
            }
        }
        return gains;
    }

    /** The sum of n h[n]^2 over the sum of h[n]^2. By Parseval, that is the mean group delay, weighted by power. */
    static double centreOfEnergy(Cascade cascade) {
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
