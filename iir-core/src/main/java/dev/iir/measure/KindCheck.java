package dev.iir.measure;

import dev.iir.classic.ClassicFilters;
import dev.iir.classic.Cookbook;
import dev.iir.classic.ImageRoom;
import dev.iir.classic.Splitters;
import dev.iir.form.Sweep;
import dev.iir.math.Complex;
import dev.iir.math.Interval;
import dev.iir.math.Section;
import dev.iir.model.AllpassGoal;
import dev.iir.model.BandsGoal;
import dev.iir.model.BankGoal;
import dev.iir.model.Cascade;
import dev.iir.model.ClassicGoal;
import dev.iir.model.CrossoverGoal;
import dev.iir.model.CurveGoal;
import dev.iir.model.DelayGoal;
import dev.iir.model.DelayLine;
import dev.iir.model.EqualizerGoal;
import dev.iir.model.FlatCurveGoal;
import dev.iir.model.GivenGoal;
import dev.iir.model.Goal;
import dev.iir.model.HalfBand;
import dev.iir.model.HilbertGoal;
import dev.iir.model.Interpolator;
import dev.iir.model.Limits;
import dev.iir.model.LinkwitzRileyGoal;
import dev.iir.model.Ratio;
import dev.iir.model.Resampler;
import dev.iir.model.ResamplerGoal;
import dev.iir.model.Stage;
import dev.iir.model.Structure;
import dev.iir.model.StructureChoice;
import dev.iir.model.TunedGoal;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Whether a stored structure is one that its goal may have, meets it, and is the filter that it names. Limits alone let a wire
 * pass as a Butterworth lowpass.
 *
 * @param measured may be asked only once the structure is known to be wired so that it can run
 */
record KindCheck(Structure structure, Supplier<Design> measured) implements Goal.Cases<Boolean> {
    /** As a share of the closed form's response. A later release may round its roots in another way. */
    private static final double TOLERANCE = 1e-6;

    /** The same near a zero, as a share of the peak. */
    private static final double FLOOR = 1e-11;

    /** One cascade, or delay lines with at most one cascade after them. A delay line's sign is in its limit on the phase. */
    @Override
    public Boolean bands(BandsGoal goal) {
        List<DelayLine> lines = structure.stagesOf(DelayLine.class);
        return lines.isEmpty()
                ? goal.structure() != StructureChoice.DELAY_LINE
                        && isCascadeThatHolds(goal)
                        && !Polarity.isPlainlyInverted(structure.allSections(), goal, delay())
                : goal.allowsDelayLine()
                        && canRun(lines)
                        && structure.equals(Structure.of(structure.stagesOf(Cascade.class).stream()
                                        .limit(1)
                                        .toList())
                                .after(lines))
                        && holds(goal);
    }

    @Override
    public Boolean classic(ClassicGoal goal) {
        int order = structure.order();
        return isCascadeThatHolds(goal)
                && order > 0
                && order % goal.orderStride() == 0
                && ClassicFilters.candidates(goal, order).stream()
                        .anyMatch(closedForm -> respondsAs(structure.allSections(), closedForm));
    }

    @Override
    public Boolean given(GivenGoal goal) {
        return structure.equals(Structure.of(goal.cascade())) && holds(goal);
    }

    @Override
    public Boolean equalizer(EqualizerGoal goal) {
        return isCascadeThatHolds(goal) && respondsAs(structure.allSections(), Cookbook.cascade(goal));
    }

    @Override
    public Boolean crossover(CrossoverGoal goal) {
        List<DelayLine> lines = structure.dividingLines();
        return lines.size() == goal.splits().size()
                && canRun(lines)
                && lines.stream().allMatch(line -> line.branches().size() == 1 && line.gain() == 1)
                && structure.equals(Structure.ofSplits(lines))
                && holds(goal);
    }

    @Override
    public Boolean linkwitzRiley(LinkwitzRileyGoal goal) {
        Structure closedForm = Splitters.linkwitzRiley(goal);
        UnaryOperator<List<Stage>> wires = series -> series.stream()
                .map(stage -> stage instanceof Cascade ? Cascade.WIRE : stage)
                .toList();
        return structure.with(wires).equals(closedForm.with(wires))
                && holds(goal)
                && IntStream.range(0, closedForm.cascades().size())
                        .allMatch(i -> respondsAs(
                                structure.cascades().get(i),
                                closedForm.cascades().get(i)));
    }

    /** Any filter within class 1 will do. */
    @Override
    public Boolean bank(BankGoal goal) {
        return structure.isBank() && structure.cascades().size() == goal.count() && holds(goal);
    }

    @Override
    public Boolean resampler(ResamplerGoal goal) {
        if (structure.isSplit() || !(goal.continuous() ? isInterpolator(goal) : hasTheRatioOf(goal)) || !holds(goal)) {
            return false;
        }
        // In continuous time a classic filter has margins, so it is no closed form of the spec. Several stages have no
        // one cascade.
        if (goal.continuous() || !structure.stagesOf(HalfBand.class).isEmpty()) {
            return goal.mask().passbands().stream()
                            .noneMatch(band -> band.span().from() == 0)
                    || SignalPath.of(goal, structure).get(0).response().value(0).re() > 0;
        }
        return ImageRoom.DECIBELS.stream()
                .anyMatch(room -> goal.lowpass()
                        .with(goal.mask().deepened(room), goal.orders())
                        .match(new KindCheck(Structure.of(structure.allSections()), measured)));
    }

    /** Of minimum phase: no zero outside the circle, no plain delay, and no inversion. */
    @Override
    public Boolean curve(CurveGoal goal) {
        Cascade cascade = structure.allSections();
        return isCascadeThatHolds(goal)
                && cascade.zeros().stream().allMatch(zero -> zero.abs() <= 1 + TOLERANCE)
                && cascade.sections().stream()
                                .mapToDouble(section -> Math.signum(section.b0()))
                                .reduce(1, (sign, next) -> sign * next)
                        > 0;
    }

    @Override
    public Boolean tuned(TunedGoal goal) {
        return goal.designed().match(this);
    }

    /** A bare delay line, an allpass, or the one and then the other. A whole number needs no order. */
    @Override
    public Boolean delay(DelayGoal goal) {
        List<Stage> stages = structure.stages();
        return !structure.isSplit()
                && !stages.isEmpty()
                && isBareOrNone(stages.subList(
                        0, stages.size() - (stages.get(stages.size() - 1) instanceof Cascade ? 1 : 0)))
                && structure.allSections().isAllpass()
                && (structure.order() == 0 ? measured.get().meetsGoal() : holds(goal));
    }

    @Override
    public Boolean flatCurve(FlatCurveGoal goal) {
        return isCascadeThatHolds(goal) && !Polarity.isOpposed(structure.allSections(), goal, delay());
    }

    @Override
    public Boolean allpass(AllpassGoal goal) {
        List<Section> sections = structure.allSections().sections();
        return isCascadeThatHolds(goal)
                && FixedFilter.of(goal.filter())
                        .filter(filter -> {
                            int own = goal.alone() ? 0 : filter.sections().size();
                            return own <= sections.size()
                                    && (goal.alone() || respondsAs(new Cascade(sections.subList(0, own)), filter))
                                    && new Cascade(sections.subList(own, sections.size())).isAllpass();
                        })
                        .isPresent();
    }

    @Override
    public Boolean hilbert(HilbertGoal goal) {
        List<List<Stage>> paths = structure.paths();
        if (paths.size() != 2
                || paths.get(1).isEmpty()
                || !(paths.get(1).get(0) instanceof Cascade)
                || !structure.equals(
                        Structure.parallel(paths.stream().map(Structure::of).toList()))) {
            return false;
        }
        List<Stage> real = paths.get(0);
        List<Stage> after = paths.get(1).subList(1, paths.get(1).size());
        return (goal.hasFlatDelay()
                        ? isBareOrNone(real) && isBareOrNone(after)
                        : after.isEmpty()
                                && (real.isEmpty()
                                        || Structure.of(real).asCascade().isPresent()))
                && structure.allSections().isAllpass()
                && goal.orders().order().orElse(structure.order()) == structure.order()
                && measured.get().meetsGoal();
    }

    private boolean isInterpolator(ResamplerGoal goal) {
        return structure.stagesOf(Interpolator.class).stream()
                .anyMatch(stage -> structure.equals(Structure.of(stage))
                        && stage.steepestFall() > 0
                        && stage.steepestFall() <= Limits.RATIO
                        && (stage.steepestFall() == Limits.RATIO || goal.rates().takesAnyRatio())
                        && stage.rows() > 0
                        && stage.rows() <= Interpolator.MOST_ROWS
                        && stage.prototype().denominatorOrder()
                                == stage.prototype().order());
    }

    private boolean hasTheRatioOf(ResamplerGoal goal) {
        List<Stage> stages = structure.stages();
        if (stages.isEmpty()
                || stages.size() > (goal.mayChain() ? goal.remainders().size() : 1)) {
            return false;
        }
        boolean goesUp = goal.up() > goal.down();
        Ratio left = goal.remainders().get(stages.size() - 1);
        Stage sharp = stages.get(goesUp ? 0 : stages.size() - 1);
        List<HalfBand> halfBands = structure.stagesOf(HalfBand.class);
        return sharp.up() == left.up()
                && sharp.down() == left.down()
                && halfBands.size()
                        == stages.size() - (structure.stagesOf(Resampler.class).contains(sharp) ? 1 : 0)
                && (goal.mayChain() || halfBands.isEmpty())
                && halfBands.stream()
                        .allMatch(stage -> stage.goesUp() == goesUp
                                && stage.order() > 0
                                && Structure.of(stage).allSections().sections().stream()
                                        .allMatch(section -> section.equals(Section.allpass(section.denominator()))));
    }

    private boolean isCascadeThatHolds(Goal goal) {
        return structure.asCascade().isPresent() && holds(goal);
    }

    private boolean holds(Goal goal) {
        return goal.orders().order().stream()
                        .allMatch(order -> structure.parts().stream().allMatch(part -> part.order() == order))
                && measured.get().meetsGoal();
    }

    private double delay() {
        return measured.get().measurement().delay();
    }

    private static boolean isBareOrNone(List<Stage> stages) {
        return stages.size() <= 1
                && stages.stream()
                        .allMatch(stage -> stage.storedFrames() > 0
                                && stage.storedFrames() <= Limits.DELAY_LINE
                                && stage.equals(DelayLine.plain(stage.storedFrames())));
    }

    private static boolean canRun(List<DelayLine> lines) {
        return Structure.of(lines).cascades().size() <= Limits.ORDER
                && lines.stream()
                        .allMatch(line -> line.delay() > 0
                                && line.delay() <= Limits.DELAY_LINE
                                && line.gain() > 0
                                && !line.branches().isEmpty()
                                && line.branches().stream()
                                        .allMatch(branch -> branch.tap() >= 0 && branch.tap() <= line.delay()));
    }

    private static boolean respondsAs(Cascade stored, Cascade closedForm) {
        double[] frequencies = Stream.of(closedForm, stored)
                .flatMapToDouble(cascade -> Arrays.stream(new Sweep(cascade).frequencies(Interval.ALL)))
                .toArray();
        double peak = Math.sqrt(
                Arrays.stream(frequencies).map(closedForm::power).max().orElseThrow());
        return Arrays.stream(frequencies).allMatch(frequency -> {
            Complex wanted = closedForm.response(frequency);
            return stored.response(frequency).minus(wanted).abs() <= TOLERANCE * wanted.abs() + FLOOR * peak;
        });
    }
}
