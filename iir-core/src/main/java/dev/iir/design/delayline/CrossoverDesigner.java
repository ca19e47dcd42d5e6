package dev.iir.design.delayline;

import dev.iir.design.support.Workers;
import dev.iir.math.Decibels;
import dev.iir.measure.Design;
import dev.iir.model.CrossoverGoal;
import dev.iir.model.DelayLine;
import dev.iir.model.DeviationLimit;
import dev.iir.model.Structure;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;

/** Designs a crossover. Each split is one branch, whose own output and whose difference from the delay both have limits. */
public record CrossoverDesigner(CrossoverGoal goal, Workers workers, Consumer<String> progress) {
    public Design design() {
        List<DelayLine> lines = new ArrayList<>();
        int last = goal.splits().size() - 1;
        for (int k = 0; k <= last; k++) {
            // The last split takes what the others leave of a target.
            int used = Structure.of(lines).storedFrames();
            OptionalDouble target = k < last
                    ? OptionalDouble.empty()
                    : goal.timing().target().stream()
                            .map(whole -> Math.max(1, whole - used))
                            .findFirst();
            lines.add(new CrossoverDesigner(goal.alone(k, target), workers, progress).onlySplit());
        }
        return branches().judged(Structure.ofSplits(lines));
    }

    private Branches branches() {
        return new Branches(goal, goal.objective(), goal.effort(), workers, progress);
    }

    private DelayLine onlySplit() {
        CrossoverGoal.Split split = goal.splits().get(0);
        double ceiling = Decibels.toGain(goal.maxGain());
        // What leaks into one output is missing from the other, and so is that one's ripple and phase error.
        double leak = Math.min(
                Decibels.toGain(-split.attenuation()),
                Math.min(ceiling - 1, StrictMath.sin(goal.timing().phaseLimit().orElse(Math.PI / 2))));
        List<Tolerance> tolerances = new ArrayList<>(List.of(
                new Tolerance(goal.flatBands().get(0), Tolerance.Kind.FOLLOW, leak, true),
                new Tolerance(goal.flatBands().get(1), Tolerance.Kind.REJECT, leak, true)));
        if (Double.isFinite(ceiling)) {
            tolerances.add(new Tolerance(split.span(), Tolerance.Kind.CAP_DIFFERENCE, ceiling, false));
            tolerances.add(new Tolerance(split.span(), Tolerance.Kind.CAP_BRANCH, ceiling, false));
        }
        BranchProblem problem = new BranchProblem(
                tolerances,
                split.span().width(),
                goal.timing().limit().map(limit -> new DeviationLimit((1 - leak) * limit.value(), limit.relative())),
                goal.orders().maxPoleRadius().orElse(1));
        BranchFit.Result fit = branches()
                .fit(List.of(List.of(problem)), problem.roughOrder(), true)
                .get(0);
        int delay = (int) Math.max(fit.delay(), goal.timing().target().orElse(0));
        return new DelayLine(
                delay, List.of(new DelayLine.Branch(delay - fit.delay(), Branches.cascade(fit, problem, 1))), 1);
    }
}
