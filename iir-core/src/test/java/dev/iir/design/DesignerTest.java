package dev.iir.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.iir.design.support.DesignException;
import dev.iir.measure.Design;
import dev.iir.testing.Oracle;
import dev.iir.testing.RandomSpecs;
import dev.iir.testing.Specs;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class DesignerTest {
    static Stream<Arguments> audio() throws IOException {
        return Specs.expected("audio");
    }

    @Tag("sweep")
    @ParameterizedTest
    @MethodSource("audio")
    void audioSpecsReachTheirOrder(String name, int order) throws Exception {
        Design design = Specs.design(Specs.ofCase("audio/" + name));

        Oracle.assertMeets(design);
        assertThat(design.structure().allSections().order()).isLessThanOrEqualTo(order);
    }

    static Stream<Arguments> latency() throws IOException {
        return Specs.expected("latency");
    }

    @Tag("sweep")
    @ParameterizedTest
    @MethodSource("latency")
    void latencySpecsReachTheirDelayAndKeepTheBounds(String name, double delay) throws Exception {
        Design design = Specs.design(Specs.ofCase("latency/" + name));

        Oracle.assertMeets(design);
        assertThat(Oracle.of(design).delay(design.goal())).isLessThanOrEqualTo(delay);
        assertBoundsHold(design);
    }

    /** With two passbands, only a few starts in a hundred reach the low orders. */
    @Tag("sweep")
    @Test
    void moreEffortGivesNoHigherOrder() throws Exception {
        String yaml = RandomSpecs.draw(191) + "structure: cascade\n";
        assertThat(Specs.design(yaml + "effort: thorough").structure().order())
                .isLessThanOrEqualTo(Specs.design(yaml).structure().order());
    }

    /** The full set is -DrandomSpecs=200. */
    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("randomSpecs", 24));
    }

    @Tag("sweep")
    @ParameterizedTest
    @MethodSource("seeds")
    void aRandomSpecGivesAFilterOrARefusalThatMoreSearchConfirms(int seed) throws Exception {
        String yaml = RandomSpecs.draw(seed) + "structure: cascade\n";
        try {
            Design design = Specs.design(yaml);
            Oracle.assertMeets(design);
            assertBoundsHold(design);
        } catch (DesignException refusal) {
            // With no limit the bounds do not apply, and the whole search goes to the highest order.
            Design flattest = Specs.design(yaml.replaceFirst("maxDeviation: [\\d.]+%", "from: 0") + "order: 40");
            assertThat(flattest.measurement().deviation())
                    .isGreaterThan(
                            Specs.goal(yaml).timing().limit().orElseThrow().value());
            assertThat(refusal).hasMessageContaining("groupDelay");
        }
    }

    @Tag("sweep")
    @ParameterizedTest
    @ValueSource(
            strings = {
                "passband: [{ to: 0.1 pi, ripple: 0.5 }, { from: 0.4 pi, to: 0.5 pi, ripple: 0.2 }, { from: 0.8 pi, ripple: 1 }]\nstopband: [{ from: 0.2 pi, to: 0.3 pi, attenuation: 40 }, { from: 0.6 pi, to: 0.7 pi, attenuation: 50 }]",
                "passband: [{ to: 0.1 pi, ripple: 0.01 }, { from: 0.1 pi, to: 0.2 pi, ripple: 1 }]\nstopband: [{ from: 0.3 pi, to: 0.5 pi, attenuation: 30 }, { from: 0.5 pi, attenuation: 90 }]",
                "passband: { from: 0.01 pi, to: 0.2 pi, ripple: 0.1 }\nstopband: { from: 0.3 pi, to: 0.5 pi, attenuation: 60 }",
                "passband: { to: 0.01 pi, ripple: 3 }\nstopband: { from: 0.9 pi, attenuation: 20 }\norder: 1",
                "passband: { to: 0.2 pi, ripple: 1 }\nstopband: { from: 0.5 pi, attenuation: 40 }\ndenominatorOrder: 0",
                "sampleRate: 48k\npassband: { to: 0.6 Hz, ripple: 0.5 }\nstopband: { from: 1.2 Hz, attenuation: 48 }\nmaxOrder: 7",
                Specs.SPEECH + "order: 9\neffort: quick",
                Specs.SPEECH + "transition: { maxGain: unlimited }\nmaxOrder: 13",
                Specs.SPEECH + "maxPoleRadius: 0.9",
                Specs.SPEECH + "groupDelay: { to: 0.785398163397448 rad }",
                Specs.SPEECH + "groupDelay: { to: 0.7853981633974482 rad }",
                Specs.SPEECH + "groupDelay: { maxDeviation: 0.001 ms }",
                Specs.SPEECH + "groupDelay: { target: 40.5 samples }",
                Specs.SUBWOOFER + "groupDelay: { maxDeviation: 0.000001% }",
                Specs.SUBWOOFER + "effort: thorough",
                Specs.SPEECH + "order: 80\neffort: quick"
            })
    void everyKindOfSpecIsMet(String yaml) throws Exception {
        Oracle.assertMeets(Specs.design(yaml));
    }

    @Test
    void eachNormWinsByItsOwnMeasure() throws Exception {
        Design minimax = Specs.design(Specs.SPEECH + "order: 14\neffort: quick");
        Design leastSquares = Specs.design(Specs.SPEECH + "order: 14\neffort: quick\nminimize: rms-deviation");

        Oracle.assertMeets(leastSquares);
        assertThat(rms(leastSquares)).isLessThan(0.95 * rms(minimax));
        assertThat(minimax.measurement().deviation())
                .isLessThan(0.95 * leastSquares.measurement().deviation());
    }

    @Test
    void noFilterInverts() throws Exception {
        for (String yaml : List.of(
                Specs.SPEECH, Specs.SUBWOOFER, Specs.ofCase("audio/FmPilotGuard"), Specs.ofCase("audio/NarrowFm"))) {
            assertThat(Specs.design(yaml).structure().allSections().response(0).re())
                    .isCloseTo(1, within(0.03));
        }
        for (String stopEdge : List.of("8 Hz", "10 Hz", "12 Hz", "15 Hz")) {
            Design rumble = Specs.design(Specs.ofCase("audio/Rumble").replace("10 Hz", stopEdge));
            assertThat(rumble.structure().allSections().response(1).re()).isCloseTo(1, within(0.03));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            order: 8                                     | order 8 is too low.*order 9
            maxOrder: 10                                 | up to order 10.*deviates by 32.6 %, where 1 % is asked; raise maxOrder.*groupDelay.to.*elliptic
            groupDelay: { target: 2 samples }            | no filter of any order has so short a delay
            groupDelay: { target: 300 samples }          | cannot hold a delay of more than 160 samples.*delay line
            order: 12/ maxPoleRadius: 0.3/ effort: quick | in the best, the passband.*raise maxPoleRadius
            family: butterworth/ maxOrder: 20            | misses the spec at order 20: the stopband from 8 kHz to 24 kHz is attenuated by 41.3
            sections: [1, 0, 0, 1, 0, 0]                 | given sections miss the spec.*attenuated by 0 dB, where 80 dB
            """)
    void aRefusalSaysWhatWasReachedAndWhatToChange(String more, String message) {
        assertThatThrownBy(() -> Specs.design(Specs.SPEECH + more.replace("/ ", "\n")))
                .isInstanceOf(DesignException.class)
                .hasMessageFindingMatch(message);
    }

    /** A bound that a real filter breaks would refuse specs that can be met. */
    private static void assertBoundsHold(Design design) {
        var delays = Oracle.of(design).delays(design.goal()).summaryStatistics();
        assertThat(delays.getMax()).isGreaterThan(Bounds.shortestDelay(design.goal()));
        assertThat(delays.getMin())
                .isLessThan(Bounds.longestDelay(
                        design.goal(), design.structure().allSections().order()));
    }

    private static double rms(Design design) {
        Oracle oracle = Oracle.of(design);
        double[] delays = IntStream.range(0, 2000)
                .mapToDouble(i -> oracle.at(Math.PI / 4 * (i + 0.5) / 2000)[1])
                .toArray();
        double mean = Arrays.stream(delays).average().orElseThrow();
        return Math.sqrt(Arrays.stream(delays)
                        .map(delay -> (delay - mean) * (delay - mean))
                        .average()
                        .orElseThrow())
                / mean;
    }
}
