package dev.iir.measure;

import dev.iir.model.BandsGoal;
import dev.iir.model.Cascade;
import dev.iir.model.ClassicGoal;
import dev.iir.model.CrossoverGoal;
import dev.iir.model.CurveGoal;
import dev.iir.model.DelayLine;
import dev.iir.model.EqualizerGoal;
import dev.iir.model.GivenGoal;
import dev.iir.model.Goal;
import dev.iir.model.Limits;
import dev.iir.model.Resampler;
import dev.iir.model.ResamplerGoal;
import dev.iir.model.Split;
import dev.iir.model.Structure;
import dev.iir.model.StructureChoice;

/** Whether a stored structure is one that its goal may have, and is wired so that it can run. */
record TopologyCheck(Structure structure) implements Goal.Cases<Boolean> {
    @Override
    public Boolean bands(BandsGoal goal) {
        return structure instanceof DelayLine line
                ? goal.allowsDelayLine() && canRun(line)
                : structure instanceof Cascade && goal.structure() != StructureChoice.DELAY_LINE;
    }

    @Override
    public Boolean classic(ClassicGoal goal) {
        return structure instanceof Cascade;
    }

    @Override
    public Boolean given(GivenGoal goal) {
        return structure instanceof Cascade;
    }

    @Override
    public Boolean crossover(CrossoverGoal goal) {
        return structure instanceof Split split && canRun(split.high());
    }

    @Override
    public Boolean resampler(ResamplerGoal goal) {
        return structure instanceof Resampler resampler
                && resampler.up() == goal.up()
                && resampler.down() == goal.down();
    }

    @Override
    public Boolean equalizer(EqualizerGoal goal) {
        return structure instanceof Cascade;
    }

    @Override
    public Boolean curve(CurveGoal goal) {
        return structure instanceof Cascade;
    }

    private static boolean canRun(DelayLine line) {
        return !line.stages().isEmpty()
                && line.cascades().size() <= Limits.ORDER
                && line.stages().stream()
                        .allMatch(stage -> stage.delay() <= Limits.DELAY_LINE
                                && stage.gain() > 0
                                && !stage.branches().isEmpty()
                                && stage.branches().stream()
                                        .allMatch(branch -> branch.tap() >= 0 && branch.tap() <= stage.delay()));
    }
}
