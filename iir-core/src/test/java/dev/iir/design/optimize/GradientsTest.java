package dev.iir.design.optimize;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.iir.design.start.AllpassStarts;
import dev.iir.design.start.Starts;
import dev.iir.form.SectionLayout;
import dev.iir.measure.Judge;
import dev.iir.model.AllpassGoal;
import dev.iir.model.BandsGoal;
import dev.iir.model.Cascade;
import dev.iir.testing.Oracle;
import dev.iir.testing.Specs;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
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
        assertGradients(problem, sample, sample.gainPoints);
    }

    @Test
    void anAllpassInSeriesHasTheDelayThePhaseAndTheGradientsOfTheWhole() throws Exception {
        AllpassGoal goal = (AllpassGoal) Specs.goal(Specs.ofCase("phase/BeforeConverter"));
        Cascade filter = Specs.design(goal.filter()).structure().allSections();
        AllpassTask task = new AllpassTask(goal, Series.of(filter), goal.flatBands(), 5);
        Problem problem = Problem.of(task);
        Sample sample = new Sample(problem);
        sample.factors.load(new AllpassStarts(task).fresh(0).orElseThrow(), problem.poleRadius, problem.gainFrequency);
        sample.measure(new Strictness(200, 1));
        Cascade whole = filter.then(Cascade.allpass(sample.factors.roots().poles()));
        Points points = sample.delayPoints;
        points.respondInPhase(sample.factors, 0, points.count);

        for (int i = 0; i < points.count; i++) {
            assertThat(points.delay[i]).isCloseTo(Oracle.of(whole).at(points.frequency[i])[1], within(1e-8));
            assertThat(Math.sin(points.phase[i]
                            - whole.response(points.frequency[i]).angle()))
                    .isCloseTo(0, within(1e-9));
        }
        assertGradients(problem, sample, points);
    }

    private static void assertGradients(Problem problem, Sample sample, Points points) {
        Directions directions = new Directions(problem);
        directions.choose(sample, 1);
        double[] ones = new double[points.count];
        Arrays.fill(ones, 1);

        for (int direction = 0; direction < directions.count; direction++) {
            double[] gainGradient = new double[points.count];
            double[] delayGradient = new double[points.count];
            directions.gainGradient(sample.factors, direction, points, ones, gainGradient);
            double[] phaseGradient = new double[points.count];
            directions.phaseGradient(sample.factors, direction, points, ones, phaseGradient);
            directions.delayGradient(sample.factors, direction, points, ones, delayGradient);
            double[][] ahead = respond(points, sample, directions, direction, NUDGE);
            double[][] behind = respond(points, sample, directions, direction, -NUDGE);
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
            Points points, Sample sample, Directions directions, int direction, double length) {
        double[] step = new double[directions.count];
        step[direction] = length;
        Factors moved = new Factors(sample.factors.unknowns);
        directions.move(sample.factors, step, moved);
        points.respond(moved);
        points.respondInPhase(moved, 0, points.count);
        return new double[][] {points.power.clone(), points.delay.clone(), points.phase.clone()};
    }
}
