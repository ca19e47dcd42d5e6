package dev.iir.design;

import dev.iir.classic.ClassicFilters;
import dev.iir.measure.Design;
import dev.iir.model.Cascade;
import dev.iir.model.DeviationLimit;
import dev.iir.model.Outline;
import dev.iir.model.Requirement;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;

/** Turns a requirement into a design that was measured to meet it. */
public final class Designer {
    /** Part of the cache key. Raise it with every change that can alter a design's coefficients. */
    public static final int VERSION = 1;

    private final Workers workers;
    private final Consumer<String> progress;

    public Designer(Workers workers, Consumer<String> progress) {
        this.workers = workers;
        this.progress = progress;
    }

    public Design design(Requirement requirement) throws DesignException {
        if (!requirement.sections().isEmpty()) {
            return given(requirement);
        }
        return requirement.isOptimized() ? optimized(requirement) : classic(requirement);
    }

    private static Design given(Requirement requirement) throws DesignException {
        Design design = Design.measure(requirement, Cascade.of(requirement.sections()));
        if (!design.meetsRequirement()) {
            throw Refusals.sectionsMiss(design);
        }
        return design;
    }

    private static Design classic(Requirement requirement) throws DesignException {
        int stride = Outline.of(requirement.mask()).orElseThrow().shape().edges();
        int least = (Bounds.leastOrder(requirement.mask()) + stride - 1) / stride * stride;
        int last = requirement.highestOrder();
        if (least > last) {
            throw Refusals.orderTooLow(requirement, least);
        }
        List<Design> tried = List.of();
        for (int order = requirement.order().orElse(least); order <= last; order += stride) {
            tried =
                    ClassicFilters.candidates(
                                    requirement.family(),
                                    requirement.mask(),
                                    order,
                                    requirement.order().isPresent())
                            .stream()
                            .map(cascade -> Design.measure(requirement, cascade))
                            .toList();
            Optional<Design> met =
                    tried.stream().filter(Design::meetsRequirement).findFirst();
            if (met.isPresent()) {
                return met.get();
            }
        }
        throw Refusals.classicMisses(requirement, tried.get(0));
    }

    private Design optimized(Requirement requirement) throws DesignException {
        int least = leastOrder(requirement);
        Optional<Design> best;
        if (requirement.order().isPresent()) {
            int order = requirement.order().getAsInt();
            progress.accept("racing starts at order " + order);
            Race race = new Race(requirement, order, workers);
            best = race.run(Budget.best(requirement.effort(), order), Optional.empty())
                    .map(race::nearest);
        } else {
            best = new OrderSearch(requirement, workers, progress).lowest(least);
        }
        return best.filter(Design::meetsRequirement).orElseThrow(() -> Refusals.notFound(requirement, best));
    }

    /** The lowest order that the bounds allow. Refuses a requirement for which that is too high. */
    private static int leastOrder(Requirement requirement) throws DesignException {
        int most = requirement.highestOrder();
        int least = Bounds.leastOrder(requirement.mask());
        if (least > most) {
            throw Refusals.orderTooLow(requirement, least);
        }
        if (requirement.delay().limit().isEmpty()) {
            return least;
        }
        DeviationLimit limit = requirement.delay().limit().get();
        double shortest = Bounds.shortestDelay(requirement);
        double longest = Bounds.longestDelay(requirement, most);
        OptionalDouble target = requirement.delay().target();
        if (target.isPresent() && target.getAsDouble() + limit.samplesAround(target.getAsDouble()) < shortest) {
            throw Refusals.targetTooShort(requirement, shortest);
        }
        double centre = target.orElse(limit.relative() ? shortest / (1 + limit.value()) : shortest - limit.value());
        double lowestDelay = centre - limit.samplesAround(centre);
        if (lowestDelay > longest) {
            throw target.isPresent() && shortest <= longest
                    ? Refusals.targetTooLong(requirement, longest)
                    : Refusals.cannotBeFlat(requirement, shortest, longest);
        }
        return Math.max(least, (int) Math.ceil(lowestDelay / Bounds.longestDelay(requirement, 1)));
    }
}
