package dev.iir.measure;

import dev.iir.classic.Splitters;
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
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Whether a stored structure is one that its goal may have, and is wired so that it can run. */
record TopologyCheck(Structure structure) implements Goal.Cases<Boolean> {
    /** One cascade, or delay lines with at most one cascade after them. */
    @Override
    public Boolean bands(BandsGoal goal) {
        List<DelayLine> lines = structure.stagesOf(DelayLine.class);
        return lines.isEmpty()
                ? isCascade() && goal.structure() != StructureChoice.DELAY_LINE
                : goal.allowsDelayLine()
                        && canRun(lines)
                        && structure.equals(Structure.of(Stream.concat(
                                        lines.stream(),
                                        structure.stagesOf(Cascade.class).stream()
                                                .limit(1))
                                .toList()));
    }

    @Override
    public Boolean classic(ClassicGoal goal) {
        return isCascade();
    }

    @Override
    public Boolean given(GivenGoal goal) {
        return isCascade();
    }

    @Override
    public Boolean crossover(CrossoverGoal goal) {
        List<DelayLine> splits = structure.stagesOf(DelayLine.class);
        return splits.size() == goal.outputs().size() - 1
                && canRun(splits)
                && splits.stream().allMatch(split -> split.branches().size() == 1 && split.gain() == 1)
                && structure.equals(Structure.ofSplits(splits));
    }

    @Override
    public Boolean linkwitzRiley(LinkwitzRileyGoal goal) {
        return outline(structure).equals(outline(Splitters.linkwitzRiley(goal)));
    }

    /** The structure with a wire in place of each cascade. */
    private static Structure outline(Structure whole) {
        UnaryOperator<List<Stage>> wires = stages -> stages.stream()
                .map(stage -> stage instanceof Cascade ? Cascade.WIRE : stage)
                .toList();
        return new Structure(
                wires.apply(whole.stages()),
                whole.outputs().stream()
                        .map(output -> new Structure.Output(output.position(), wires.apply(output.stages())))
                        .toList());
    }

    @Override
    public Boolean bank(BankGoal goal) {
        List<Cascade> bands = structure.cascades();
        return bands.size() == goal.count()
                && structure.equals(Structure.ofBank(bands))
                && structure.allSections().sections().stream()
                        .allMatch(section -> section.b0() != 0 && section.b1() == 0 && section.b2() == -section.b0());
    }

    @Override
    public Boolean resampler(ResamplerGoal goal) {
        List<Stage> stages = structure.stages();
        if (goal.continuous()) {
            return structure.stagesOf(Interpolator.class).stream()
                    .anyMatch(stage -> structure.equals(Structure.of(stage))
                            && stage.steepestFall() > 0
                            && stage.steepestFall() <= Limits.RATIO
                            && (stage.steepestFall() == Limits.RATIO
                                    || goal.rates().takesAnyRatio())
                            && stage.rows() > 0
                            && stage.rows() <= Interpolator.MOST_ROWS
                            && stage.prototype().denominatorOrder()
                                    == stage.prototype().order());
        }
        if (stages.isEmpty()
                || !structure.outputs().isEmpty()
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
                        .allMatch(stage ->
                                stage.goesUp() == goesUp && stage.order() > 0 && areAllpasses(stage.cascades()));
    }

    private static boolean areAllpasses(List<Cascade> cascades) {
        return Structure.of(cascades).allSections().sections().stream()
                .allMatch(section -> section.equals(Section.allpass(section.denominator())));
    }

    @Override
    public Boolean equalizer(EqualizerGoal goal) {
        return isCascade();
    }

    @Override
    public Boolean curve(CurveGoal goal) {
        return isCascade();
    }

    @Override
    public Boolean tuned(TunedGoal goal) {
        return goal.start().match(this);
    }

    /** A bare delay line, a cascade, or the one and then the other. */
    @Override
    public Boolean delay(DelayGoal goal) {
        List<Stage> stages = structure.stages();
        return structure.outputs().isEmpty()
                && (isCascade()
                        || (stages.size() == 1
                                ? areBare(stages)
                                : stages.size() == 2
                                        && areBare(stages.subList(0, 1))
                                        && stages.get(1) instanceof Cascade));
    }

    @Override
    public Boolean flatCurve(FlatCurveGoal goal) {
        return isCascade();
    }

    @Override
    public Boolean allpass(AllpassGoal goal) {
        return isCascade();
    }

    @Override
    public Boolean hilbert(HilbertGoal goal) {
        if (structure.stages().size() != 1 || structure.outputs().size() != 2) {
            return false;
        }
        List<Stage> real = structure.outputs().get(0).stages();
        List<Stage> after = structure.outputs().get(1).stages();
        return structure.stages().get(0) instanceof Cascade imaginary
                && structure.equals(Structure.ofPair(real, imaginary, after))
                && real.size() <= 1
                && (goal.hasFlatDelay()
                        ? areBare(real) && after.size() <= 1 && areBare(after)
                        : after.isEmpty() && real.stream().allMatch(Cascade.class::isInstance));
    }

    private static boolean areBare(List<Stage> stages) {
        return stages.stream()
                .allMatch(stage -> stage.storedFrames() > 0
                        && stage.storedFrames() <= Limits.DELAY_LINE
                        && stage.equals(DelayLine.plain(stage.storedFrames())));
    }

    private boolean isCascade() {
        return structure.asCascade().isPresent();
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
}
