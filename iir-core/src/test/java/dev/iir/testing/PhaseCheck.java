package dev.iir.testing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.iir.math.Complex;
import dev.iir.math.Interval;
import dev.iir.model.AllpassGoal;
import dev.iir.model.Band;
import dev.iir.model.Cascade;
import dev.iir.model.Curve;
import dev.iir.model.FlatCurveGoal;
import dev.iir.model.Goal;
import dev.iir.model.HilbertGoal;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** Holds the running class of a delay, a flat curve, an allpass or a Hilbert pair to its limits, by brute force. */
public final class PhaseCheck {
    private static final double SLACK = 1 + 1e-5;

    private PhaseCheck() {}

    public static void assertHolds(String yaml) throws Exception {
        Goal goal = Specs.goal(yaml);
        Cascade fixed = goal instanceof AllpassGoal allpass
                ? Specs.design(allpass.filter()).structure().allSections()
                : Cascade.WIRE;
        List<Impulse> outputs =
                Impulse.of(yaml, goal instanceof AllpassGoal allpass && allpass.alone() ? fixed : Cascade.WIRE);
        double delay = Compiled.bare(yaml).type().getField("GROUP_DELAY").getDouble(null);
        goal.timing().target().ifPresent(target -> assertThat(delay).isEqualTo(target));

        for (Impulse output : outputs) {
            if (goal instanceof FlatCurveGoal curve) {
                assertFollows(curve, output);
            } else {
                Oracle wanted = Oracle.of(fixed);
                assertThat(worst(
                                List.of(new Interval(0, 3.14)),
                                w -> output.at(w).abs() - Math.pow(10, wanted.at(w)[0] / 20)))
                        .isLessThan(1e-6);
            }
            goal.timing()
                    .limit()
                    .ifPresent(limit -> assertThat(worst(goal.flatBands(), w -> output.delay(w) - delay))
                            .isLessThanOrEqualTo(SLACK * limit.samplesAround(delay)));
        }
        Impulse first = outputs.get(0);
        double turn = goal instanceof FlatCurveGoal curve ? curve.fit().curve().zerosAtDc() * Math.PI / 2 : 0;
        goal.timing()
                .phaseLimit()
                .ifPresent(limit -> assertThat(
                                goal instanceof HilbertGoal pair
                                        ? worst(
                                                List.of(pair.span()),
                                                w -> first.at(w)
                                                                .over(outputs.get(1)
                                                                        .at(w))
                                                                .angle()
                                                        - Math.PI / 2)
                                        : worst(
                                                goal.flatBands(),
                                                w -> first.at(w)
                                                        .times(Complex.polar(1, w * delay - turn))
                                                        .angle()))
                        .isLessThanOrEqualTo(SLACK * limit));
    }

    private static void assertFollows(FlatCurveGoal goal, Impulse output) {
        Curve curve = goal.fit().curve();
        assertThat(worst(List.of(goal.fit().span()), w -> output.decibels(w) - curve.decibels(w)))
                .isLessThanOrEqualTo(goal.tolerance() + 1e-5);
        double highest = Arrays.stream(Impulse.grid(goal.fit().span()))
                .map(curve::decibels)
                .max()
                .orElseThrow();
        assertThat(Arrays.stream(Impulse.grid(Interval.ALL))
                        .map(output::decibels)
                        .max()
                        .orElseThrow())
                .isLessThan(highest + 6.05);
        for (Band stopband : goal.stopbands()) {
            assertThat(Arrays.stream(Impulse.grid(stopband.span()))
                            .map(output::decibels)
                            .max()
                            .orElseThrow())
                    .isLessThan(highest - stopband.level() + 0.01);
        }
    }

    private static double worst(List<Interval> bands, DoubleUnaryOperator error) {
        return bands.stream()
                .flatMapToDouble(band -> Arrays.stream(Impulse.grid(band)))
                .map(error)
                .map(Math::abs)
                .max()
                .orElseThrow();
    }
}
