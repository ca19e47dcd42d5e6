package dev.iir.design;

import dev.iir.design.support.DesignException;
import dev.iir.math.Interval;
import dev.iir.measure.Design;
import dev.iir.model.BandsGoal;
import dev.iir.model.Goal;
import dev.iir.model.Objective;
import dev.iir.model.Quality;
import dev.iir.model.ResamplerGoal;
import dev.iir.model.Timing;
import dev.iir.model.Units;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** Finds what a refused resampler could ask instead. Each cure is designed before it is offered. */
record ResamplerAdvice(ResamplerGoal goal, Function<ResamplerGoal, Design> designer) {
    private record Cure(String words, ResamplerGoal eased) {}

    /** In dB. Doubles have room for this at any ratio. */
    private static final double SAFE_DEPTH = 140;

    /** With the first cure that builds, or else with the advice that it had. */
    DesignException on(DesignException refusal) {
        return cures().filter(this::builds)
                .findFirst()
                .map(cure -> refusal.curedBy(cure.words))
                .orElse(refusal);
    }

    /** A flat delay up to the passband's edge costs the most by far, so that goes first. */
    private Stream<Cure> cures() {
        if (goal.bands().filter(bands -> bands.objective() == Objective.ORDER).isEmpty()) {
            return Stream.empty();
        }
        BandsGoal bands = goal.bands().orElseThrow();
        List<Cure> cures = new ArrayList<>();
        double flatEnd = Quality.FLAT_END.doubleValue() * goal.lowerNyquist();
        List<Interval> flat = goal.flatBands();
        if (flat.get(0).from() < flatEnd && flat.get(flat.size() - 1).to() > 1.001 * flatEnd) {
            Timing timing =
                    bands.timing().within(new Interval(bands.timing().span().from(), flatEnd));
            cures.add(new Cure(
                    "keep the delay flat on less of the passband, with 'groupDelay: { to: 80 % }'",
                    goal.withLowpass(bands.with(timing))));
        }
        if (goal.mask().stopbands().size() == 1 && goal.attenuation() > SAFE_DEPTH) {
            Cure before = cures.isEmpty() ? new Cure("", goal) : cures.get(0);
            Goal shallower =
                    before.eased.lowpass().with(goal.mask().deepened(SAFE_DEPTH - goal.attenuation()), goal.orders());
            cures.add(new Cure(
                    (cures.isEmpty() ? "" : before.words + ", and ") + "write 'attenuation: " + Units.typed(SAFE_DEPTH)
                            + " dB' in the stopband",
                    goal.withLowpass(shallower)));
        }
        return cures.stream();
    }

    private boolean builds(Cure cure) {
        try {
            return designer.apply(cure.eased).meetsGoal();
        } catch (DesignException refused) {
            return false;
        }
    }
}
