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
import java.util.function.Consumer;

/** Designs a crossover: one branch, whose own output and whose difference from the delay both have limits. */
public record CrossoverDesigner(CrossoverGoal goal, Workers workers, Consumer<String> progress) {
    public Design design() {
        double ceiling = Decibels.toGain(goal.maxGain());
        // What leaks into one output is missing from the other, and so is that one's ripple and phase error.
        double leak = Math.min(
                Decibels.toGain(-goal.attenuation()),
                Math.min(ceiling - 1, StrictMath.sin(goal.timing().phaseLimit().orElse(Math.PI / 2))));
        List<Tolerance> tolerances = new ArrayList<>(List.of(
                new Tolerance(goal.flatBands().get(0), Tolerance.Kind.FOLLOW, leak, true),
                new Tolerance(goal.flatBands().get(1), Tolerance.Kind.REJECT, leak, true)));
        if (Double.isFinite(ceiling)) {
            tolerances.add(new Tolerance(goal.span(), Tolerance.Kind.CAP_DIFFERENCE, ceiling, false));
            tolerances.add(new Tolerance(goal.span(), Tolerance.Kind.CAP_BRANCH, ceiling, false));
        }
        BranchProblem problem = new BranchProblem(
                tolerances,
                goal.span().width(),
                goal.timing().limit().map(limit -> new DeviationLimit((1 - leak) * limit.value(), limit.relative())),
                goal.orders().maxPoleRadius().orElse(1));
        Branches branches = new Branches(goal, goal.objective(), goal.effort(), workers, progress);
        BranchFit.Result fit = branches.fit(List.of(List.of(problem)), problem.roughOrder(), true)
                .get(0);
        int delay = (int) Math.max(fit.delay(), goal.timing().target().orElse(0));
        return branches.judged(Structure.ofSplits(List.of(new DelayLine(
                delay, List.of(new DelayLine.Branch(delay - fit.delay(), Branches.cascade(fit, problem, 1))), 1))));
    }
}
