package dev.iir.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import dev.iir.math.Complex;
import dev.iir.math.Interval;
import dev.iir.model.AllpassGoal;
import dev.iir.model.Cascade;
import dev.iir.model.Curve;
import dev.iir.model.FlatCurveGoal;
import dev.iir.model.Goal;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Pattern;

/**
 * Holds the running class of a delay, a flat curve, an allpass or a Hilbert pair to its limits, by brute force. It reads
 * them from the spec by itself, with the manual's defaults, so a limit that the compiler drops is still checked.
 */
public final class PhaseCheck {
    private static final double SLACK = 1 + 1e-5;
    private static final Pattern QUANTITY = Pattern.compile("(-?[\\d.]+) *(.*)");

    private final JsonNode spec;
    private final double rate;

    private PhaseCheck(String yaml) throws IOException {
        spec = new YAMLMapper().readTree(yaml);
        rate = hertz(
                spec.path("sampleRate").path(0).isMissingNode()
                        ? spec.path("sampleRate")
                        : spec.path("sampleRate").path(0));
    }

    public static void assertHolds(String yaml) throws Exception {
        new PhaseCheck(yaml).check(yaml);
    }

    private void check(String yaml) throws Exception {
        Goal goal = Specs.goal(yaml);
        Cascade fixed = goal instanceof AllpassGoal allpass
                ? Specs.design(allpass.filter()).structure().allSections()
                : Cascade.WIRE;
        List<Impulse> outputs = Impulse.of(yaml, spec.path("allpass").asText().equals("only") ? fixed : Cascade.WIRE);
        double delay = Compiled.bare(yaml).type().getField("GROUP_DELAY").getDouble(null);
        JsonNode timing = spec.path("groupDelay");
        if (timing.has("target")) {
            assertThat(delay).isCloseTo(samples(timing.get("target"), delay), within(1e-9));
        }
        boolean isPair = spec.has("hilbert");
        boolean isDelay = !isPair && !spec.has("curve") && !spec.has("allpass");
        boolean searches = !spec.has("minimize") && (spec.has("family") || !spec.has("order"));
        JsonNode angle = spec.path(isPair ? "hilbert" : "phase").path("maxError");
        double phaseLimit = !angle.isMissingNode()
                ? Math.toRadians(number(angle))
                : isDelay || (isPair && searches) ? Math.toRadians(1) : Math.PI;
        boolean isLimitedByDefault = searches && (isPair ? spec.has("groupDelay") : angle.isMissingNode());
        double deviationLimit = timing.has("maxDeviation")
                ? samples(timing.get("maxDeviation"), delay)
                : isLimitedByDefault ? 0.01 * delay : Double.POSITIVE_INFINITY;
        Interval flat = span(
                timing,
                span(
                        spec.path(isPair ? "hilbert" : spec.has("curve") ? "curve" : "passband"),
                        spec.has("curve") ? audible() : Interval.ALL));

        for (Impulse output : outputs) {
            if (goal instanceof FlatCurveGoal curve) {
                assertFollows(curve.fit().curve(), output);
            } else {
                Oracle wanted = Oracle.of(fixed);
                assertThat(worst(new Interval(0, 3.14), w -> output.at(w).abs() - Math.pow(10, wanted.at(w)[0] / 20)))
                        .isLessThan(1e-6);
            }
            assertThat(worst(flat, w -> output.delay(w) - delay)).isLessThanOrEqualTo(SLACK * deviationLimit);
        }
        Impulse first = outputs.get(0);
        double turn = spec.path("curve").path("name").asText().equals("differentiator") ? Math.PI / 2 : 0;
        assertThat(
                        isPair
                                ? worst(
                                        span(spec.path("hilbert"), Interval.ALL),
                                        w -> first.at(w)
                                                        .over(outputs.get(1).at(w))
                                                        .angle()
                                                - Math.PI / 2)
                                : worst(
                                        flat,
                                        w -> first.at(w)
                                                .times(Complex.polar(1, w * delay - turn))
                                                .angle()))
                .isLessThanOrEqualTo(SLACK * phaseLimit);
    }

    /** The curve's shape is the reader's, which other tests hold to the standards. */
    private void assertFollows(Curve curve, Impulse output) {
        JsonNode asked = spec.path("curve");
        Interval span = span(asked, audible());
        assertThat(worst(span, w -> output.decibels(w) - curve.decibels(w)))
                .isLessThanOrEqualTo((asked.has("tolerance") ? number(asked.get("tolerance")) : 0.05) + 1e-5);
        double highest = highest(span, curve::decibels);
        assertThat(highest(Interval.ALL, output::decibels)).isLessThan(highest + 6.05);
        if (spec.has("stopband")) {
            assertThat(highest(span(spec.get("stopband"), Interval.ALL), output::decibels))
                    .isLessThan(highest - number(spec.get("stopband").get("attenuation")) + 0.01);
        }
    }

    private Interval audible() {
        return new Interval(2 * Math.PI * 20 / rate, Math.min(2 * Math.PI * 20_000 / rate, 0.9 * Math.PI));
    }

    private Interval span(JsonNode edges, Interval usual) {
        return new Interval(
                edges.has("from") ? 2 * Math.PI * hertz(edges.get("from")) / rate : usual.from(),
                edges.has("to") ? 2 * Math.PI * hertz(edges.get("to")) / rate : usual.to());
    }

    private double samples(JsonNode time, double delay) {
        return number(time)
                * (time.asText().endsWith("%") ? delay / 100 : time.asText().endsWith("ms") ? rate / 1000 : 1);
    }

    private static double hertz(JsonNode frequency) {
        return number(frequency) * (frequency.asText().contains("k") ? 1000 : 1);
    }

    private static double number(JsonNode quantity) {
        return Double.parseDouble(QUANTITY.matcher(quantity.asText()).replaceFirst("$1"));
    }

    private static double highest(Interval span, DoubleUnaryOperator figure) {
        return Arrays.stream(Impulse.grid(span)).map(figure).max().orElseThrow();
    }

    private static double worst(Interval span, DoubleUnaryOperator error) {
        return highest(span, w -> Math.abs(error.applyAsDouble(w)));
    }
}
