package dev.iir.design.delayline;

import dev.iir.design.support.Workers;
import dev.iir.form.SectionLayout;
import dev.iir.math.Complex;
import dev.iir.math.PartialFractions;
import dev.iir.math.Roots;
import dev.iir.measure.Design;
import dev.iir.measure.Judge;
import dev.iir.model.Cascade;
import dev.iir.model.Effort;
import dev.iir.model.Goal;
import dev.iir.model.Limits;
import dev.iir.model.Objective;
import dev.iir.model.Structure;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Finds the branches of one design together, within its limits on the order and on the delay. */
record Branches(Goal goal, Objective objective, Effort effort, Workers workers, Consumer<String> progress) {
    /** No branch is as short as this share of its rough delay, or of its rough order. */
    static final double LEAST_SHARE = 0.45;

    /**
     * Fits each branch of each stage at its lowest order.
     *
     * @param roughOrder of the whole design
     * @param areAll whether no other cascade follows, so that the last branch takes what is left of a given order
     */
    List<BranchFit.Result> fit(List<List<BranchProblem>> stages, double roughOrder, boolean areAll) {
        double roughDelay = stages.stream().mapToDouble(Branches::roughDelay).sum();
        double longest = goal.timing().target().orElse(Limits.DELAY_LINE);
        if (longest > Limits.DELAY_LINE || LEAST_SHARE * roughDelay > Limits.DELAY_LINE) {
            throw DelayLineFailures.tooLong(goal, goal.timing().target().orElse(roughDelay));
        }
        if (LEAST_SHARE * roughOrder > goal.orders().highest()) {
            throw DelayLineFailures.orderFarTooLow(goal, roughOrder);
        }
        List<BranchFit.Result> fits = new ArrayList<>();
        int count = stages.stream().mapToInt(List::size).sum();
        int left = goal.orders().highest();
        double stillToCome = roughOrder;
        for (List<BranchProblem> stage : stages) {
            // Only a target is shared out. A line that is too long is designed, so that its refusal can give its
            // length.
            int longestDelay = goal.timing().target().isPresent()
                    ? (int) (longest * (roughDelay(stage) / roughDelay))
                    : Integer.MAX_VALUE;
            for (BranchProblem problem : stage) {
                stillToCome -= problem.roughOrder();
                boolean takesTheRest = areAll && goal.orders().order().isPresent() && fits.size() == count - 1;
                BranchFit.Result fit =
                        fit(problem, longestDelay, left - (int) (LEAST_SHARE * stillToCome), takesTheRest);
                fits.add(fit);
                left -= fit.order();
            }
        }
        return fits;
    }

    /** Returns the design, if the judge agrees with the fits. */
    Design judged(Structure structure) {
        if (structure.storedFrames() > Limits.DELAY_LINE) {
            throw DelayLineFailures.tooLong(goal, structure.storedFrames());
        }
        Design design = Judge.measure(goal, structure);
        if (!design.meetsGoal()) {
            throw DelayLineFailures.misses(design);
        }
        return design;
    }

    private BranchFit.Result fit(BranchProblem problem, int longestDelay, int mostOrder, boolean exactOrder) {
        BranchSearch search = new BranchSearch(problem, longestDelay, effort, workers, progress);
        Optional<BranchFit.Result> found =
                mostOrder < 1 ? Optional.empty() : exactOrder ? search.at(mostOrder) : search.lowest(mostOrder);
        BranchFit.Result fit = found.filter(BranchFit.Result::meetsLimits)
                .orElseThrow(() -> DelayLineFailures.notFound(
                        goal, found.map(BranchFit.Result::worst), longestDelay < problem.roughDelay()));
        return exactOrder && objective != Objective.DELAY ? search.quietened(fit) : search.shortened(fit);
    }

    private static double roughDelay(List<BranchProblem> stage) {
        return stage.stream().mapToDouble(BranchProblem::roughDelay).max().orElseThrow();
    }

    /** Lays a fit out as sections, times {@code sign}. */
    static Cascade cascade(BranchFit.Result fit, BranchProblem problem, int sign) {
        PartialFractions branch = fit.branch();
        double frequency = problem.tolerances().stream()
                .filter(each -> each.kind() == Tolerance.Kind.FOLLOW)
                .findFirst()
                .orElseThrow()
                .span()
                .middle();
        Complex wanted = branch.at(Complex.polar(1, frequency)).times(sign);
        Cascade cascade =
                SectionLayout.arrange(new Roots(branch.refinedZeros(), branch.poles()), frequency, wanted.abs());
        return cascade.response(frequency).times(wanted.conjugate()).re() < 0 ? cascade.times(-1) : cascade;
    }
}
