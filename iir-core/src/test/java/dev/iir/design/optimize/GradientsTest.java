package dev.iir.design.optimize;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.iir.design.start.Starts;
import dev.iir.form.SectionLayout;
import dev.iir.measure.Judge;
import dev.iir.model.BandsGoal;
import dev.iir.testing.Oracle;
import dev.iir.testing.Specs;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The optimiser's view of a filter, against finite differences and against the plain response. */
class GradientsTest {
    private static final double NUDGE = 1e-5;

    static Stream<String> specs() {
        return Stream.of(
                Specs.SPEECH + "order: 12",
                Specs.SUBWOOFER + "order: 7",
                Specs.SPEECH + "order: 15\ndenominatorOrder: 5",
                "passband: { from: 1 rad, to: 1.01 rad, ripple: 1 }\nstopband: [{ to: 0.98 rad, attenuation: 40 }, { from: 1.03 rad, attenuation: 40 }]\norder: 10");
    }

    @ParameterizedTest
    @MethodSource("specs")
    void gradientsMatchCentralDifferences(String yaml) throws Exception {
        BandsGoal goal = Specs.bands(yaml);
        Problem problem = Problem.of(goal, goal.orders().order().getAsInt());
        Sample sample = sample(goal, problem);
        Directions directions = new Directions(problem);
        directions.choose(sample, 1);
        Points points = sample.gainPoints;
        double[] ones = new double[points.count];
        Arrays.fill(ones, 1);

        for (int direction = 0; direction < directions.count; direction++) {
            double[] gainGradient = new double[points.count];
            double[] delayGradient = new double[points.count];
            directions.gainGradient(sample.factors, direction, points, ones, gainGradient);
            double[] phaseGradient = new double[points.count];
            directions.phaseGradient(sample.factors, direction, points, ones, phaseGradient);
            directions.delayGradient(sample.factors, direction, points, ones, delayGradient);
            double[][] ahead = respond(problem, sample, directions, direction, NUDGE);
            double[][] behind = respond(problem, sample, directions, direction, -NUDGE);
            for (int i = 0; i < points.count; i++) {
                if (problem.zones.get(points.zone[i]).passes()) {
                    assertThat(phaseGradient[i])
                            .isCloseTo(
                                    Math.IEEEremainder(ahead[2][i] - behind[2][i], 2 * Math.PI) / (2 * NUDGE),
                                    within(1e-4 * (1 + Math.abs(phaseGradient[i]))));
                    assertThat(delayGradient[i])
                            .isCloseTo(
                                    (ahead[1][i] - behind[1][i]) / (2 * NUDGE),
                                    within(1e-5 * (sample.figures.delay() + Math.abs(delayGradient[i]))));
                }
                // Beside a zero the gain bends too sharply for a difference.
                if (Math.abs(gainGradient[i]) < 100) {
                    assertThat(gainGradient[i])
                            .isCloseTo(
                                    Math.log(ahead[0][i] / behind[0][i]) / (4 * NUDGE),
                                    within(1e-4 * (1 + Math.abs(gainGradient[i]))));
                }
            }
        }
    }

    @ParameterizedTest
    @MethodSource("specs")
    void theSparseSampleSeesWhatBruteForceSees(String yaml) throws Exception {
        BandsGoal goal = Specs.bands(yaml);
        Sample sample = sample(goal, Problem.of(goal, goal.orders().order().getAsInt()));
        Oracle oracle = Oracle.of(Judge.measure(
                goal,
                SectionLayout.arrange(
                        sample.factors.roots(), goal.flatBands().get(0).middle(), 1)));

        assertThat(sample.figures.delay()).isCloseTo(oracle.delay(goal), withinPercentage(0.01));
        assertThat(100 * sample.figures.deviation()).isCloseTo(oracle.deviationPercent(goal), withinPercentage(0.1));
        assertThat(sample.gainPoints.count + sample.delayPoints.count).isLessThan(300);
    }

    static Sample sample(BandsGoal goal, Problem problem) {
        Sample sample = new Sample(problem);
        sample.factors.load(
                new Starts(goal, problem.unknowns.order(), 4).fresh(0).orElseThrow(),
                problem.poleRadius,
                goal.flatBands().get(0).middle());
        sample.measure(new Strictness(200, 1));
        return sample;
    }

    private static double[][] respond(
            Problem problem, Sample sample, Directions directions, int direction, double length) {
        double[] step = new double[directions.count];
        step[direction] = length;
        Factors moved = new Factors(Unknowns.free(problem.unknowns.order(), problem.unknowns.poles()));
        directions.move(sample.factors, step, moved);
        sample.gainPoints.respond(moved);
        sample.gainPoints.respondInPhase(moved, 0, sample.gainPoints.count);
        return new double[][] {
            sample.gainPoints.power.clone(), sample.gainPoints.delay.clone(), sample.gainPoints.phase.clone()
        };
    }
}
