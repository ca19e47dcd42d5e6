package dev.iir.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;

import dev.iir.design.support.DesignException;
import dev.iir.diagnostic.CompilationException;
import dev.iir.measure.Design;
import dev.iir.measure.Judge;
import dev.iir.model.CurveGoal;
import dev.iir.model.Structure;
import dev.iir.testing.Oracle;
import dev.iir.testing.Specs;
import java.io.IOException;
import java.util.Comparator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each curve is written out here from its definition, and each fit is measured against it by brute force. */
class CurveDesignerTest {
    private static final Oracle BS_1770 = new Oracle(new double[][] {
        {1.53512485958697, -2.69169618940638, 1.19839281085285, 1, -1.69065929318241, 0.73248077421585},
        {1, -2, 1, 1, -1.99004745483398, 0.99007225036621}
    });

    static Stream<Arguments> curves() throws IOException {
        return Stream.of(
                listed("AWeighting", atOneKilohertz(CurveDesignerTest::aWeighting)),
                listed("AWeightingFine", atOneKilohertz(CurveDesignerTest::aWeighting)),
                listed("Riaa", atOneKilohertz(CurveDesignerTest::riaa)),
                listed("FmDeEmphasis", f -> -rise(f, 75)),
                listed("CdDeEmphasis", f -> rise(f, 15) - rise(f, 50)),
                listed("Pink", f -> -10 * Math.log10(f / 1000)),
                listed(
                        "HouseCurve",
                        f -> f < 200
                                ? Math.min(6, 6 * Math.log(200 / f) / Math.log(200 / 60.0))
                                : Math.min(0, -5 * Math.log10(f / 2000))),
                curve("sampleRate: 48k\ncurve: { name: k-weighting }", 4, CurveDesignerTest::kWeighting),
                curve(
                        "sampleRate: 44.1k\ncurve: { name: k-weighting, tolerance: 0.001 }",
                        4,
                        CurveDesignerTest::kWeighting),
                curve("sampleRate: 8k\ncurve: { name: c-weighting }", 4, atOneKilohertz(CurveDesignerTest::cWeighting)),
                curve(
                        "sampleRate: 32k\ncurve: { name: de-emphasis-50us, from: 0, invert: true }\ngain: -10 dB",
                        2,
                        f -> rise(f, 50) - 10),
                curve(
                        "sampleRate: 96k\ncurve: { zeros: 318 us, poles: [3.18 ms, 2122.066 Hz], unityAt: 1k, invert: yes }",
                        3,
                        f -> -atOneKilohertz(CurveDesignerTest::riaa).applyAsDouble(f)),
                curve(
                        "sampleRate: 48k\ncurve: { points: [[5k, 0], [2500, 0], [10k, -3]], tolerance: 0.2 }",
                        4,
                        f -> Math.max(-3, Math.min(0, -3 * Math.log(f / 5000) / Math.log(2)))));
    }

    private static Arguments listed(String name, DoubleUnaryOperator wanted) throws IOException {
        Object[] row = Specs.expected("shape")
                .map(Arguments::get)
                .filter(each -> each[0].equals(name))
                .findFirst()
                .orElseThrow();
        return curve(Specs.ofCase("shape/" + name), Integer.parseInt((String) row[1]), wanted);
    }

    static Stream<Arguments> listedOrders() throws IOException {
        return Specs.expected("shape").filter(row -> !row.get()[1].equals(""));
    }

    @ParameterizedTest
    @MethodSource("listedOrders")
    void noCaseTakesMoreThanItsListedOrder(String name, int order) throws Exception {
        assertThat(Specs.design(Specs.ofCase("shape/" + name)).structure().order())
                .isLessThanOrEqualTo(order);
    }

    @ParameterizedTest
    @MethodSource("curves")
    void theFitIsWithinItsToleranceAndOfMinimumPhase(String yaml, int order, DoubleUnaryOperator wanted)
            throws Exception {
        Design design = Specs.design(yaml);
        CurveGoal goal = (CurveGoal) design.goal();
        Oracle oracle = Oracle.of(design);
        double error = 0;
        double highest = Double.NEGATIVE_INFINITY;
        double peak = Double.NEGATIVE_INFINITY;
        for (double frequency = 1e-4; frequency < Math.PI; frequency *= 1.0005) {
            double gain = oracle.at(frequency)[0];
            peak = Math.max(peak, gain);
            if (goal.span().contains(frequency)) {
                double level = wanted.applyAsDouble(goal.units().inHertzOrPi(frequency));
                error = Math.max(error, Math.abs(gain - level));
                highest = Math.max(highest, level);
            }
        }
        assertThat(error)
                .isLessThanOrEqualTo(goal.tolerance().getAsDouble())
                .isCloseTo(design.measurement().curveError().getAsDouble(), within(1e-5 + 0.01 * error));
        assertThat(peak).isLessThanOrEqualTo(highest + 6);
        assertThat(design.structure().order()).isLessThanOrEqualTo(order);
        assertThat(design.structure().allSections().zeros()).allMatch(zero -> zero.abs() <= 1 + 1e-7);
        assertThat(Judge.verified(goal, Structure.of(design.structure().allSections())))
                .isPresent();
        assertThat(Judge.verified(
                        goal, Structure.of(design.structure().allSections().times(-1))))
                .isEmpty();
    }

    @Test
    void aGivenOrderIsSpentOnTheError() throws Exception {
        assertThat(IntStream.of(2, 3, 4, 6)
                        .mapToObj(order -> "sampleRate: 44.1k\ncurve: { name: riaa, to: 20k }\norder: " + order)
                        .map(CurveDesignerTest::error))
                .isSortedAccordingTo(Comparator.reverseOrder())
                .first()
                .satisfies(error -> assertThat(error).isCloseTo(0.224, within(0.01)));
    }

    @Tag("sweep")
    @ParameterizedTest
    @ValueSource(strings = {"order: 3", "maxOrder: 7", "maxOrder: 16"})
    void aToleranceOutOfReachIsRefusedWithOneThatIsNot(String orders) throws Exception {
        String yaml = Specs.ofCase("shape/HouseCurve").replace("0.25 dB", "0.001 dB") + orders;
        String message = catchThrowableOfType(DesignException.class, () -> Specs.design(yaml))
                .getMessage();
        assertThat(message).containsPattern("in the best, of order \\d+, the gain is up to [\\d.]+ dB off");
        assertThat(Specs.design(yaml.replace("0.001 dB", message.replaceAll(".*'tolerance: (.*?)'.*", "$1")))
                        .meetsGoal())
                .isTrue();
    }

    private static double error(String yaml) {
        try {
            return Specs.design(yaml).measurement().curveError().getAsDouble();
        } catch (CompilationException e) {
            throw new AssertionError(e);
        }
    }

    private static Arguments curve(String yaml, int order, DoubleUnaryOperator decibels) {
        return Arguments.of(yaml, order, decibels);
    }

    private static DoubleUnaryOperator atOneKilohertz(DoubleUnaryOperator curve) {
        return f -> curve.applyAsDouble(f) - curve.applyAsDouble(1000);
    }

    private static double rise(double hertz, double microseconds) {
        return 20 * Math.log10(Math.hypot(1, 2 * Math.PI * hertz * microseconds * 1e-6));
    }

    private static double cWeighting(double f) {
        return 40 * Math.log10(f / Math.hypot(f, 20.598997) / Math.hypot(f, 12_194.217));
    }

    private static double aWeighting(double f) {
        return cWeighting(f) + 20 * Math.log10(f * f / Math.hypot(f, 107.65265) / Math.hypot(f, 737.86223));
    }

    private static double riaa(double f) {
        return rise(f, 318) - rise(f, 3180) - rise(f, 75);
    }

    private static double kWeighting(double f) {
        return BS_1770.at(2 * Math.PI * f / 48_000)[0];
    }
}
