package dev.iir.design.delayline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.iir.design.support.DesignException;
import dev.iir.math.Interval;
import dev.iir.measure.Design;
import dev.iir.model.DelayLine;
import dev.iir.model.Goal;
import dev.iir.testing.Compiled;
import dev.iir.testing.RandomSpecs;
import dev.iir.testing.Specs;
import dev.iir.testing.Spectrum;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Measures the signals that come out of the classes, and never reads a coefficient. */
class DelayLineDesignerTest {
    private static final String HIGHPASS =
            "passband: { from: 0.02 pi, ripple: 0.2 }\nstopband: { to: 0.008 pi, attenuation: 40 }\n";
    private static final String FORCED = HIGHPASS + "structure: delay-line\n";

    @Tag("sweep")
    @ParameterizedTest
    @CsvSource({
        "FlatRumble, 5, 2552",
        "DcBlock, 4, 3004",
        "Baseline, 4, 748",
        "EcgMonitor, 12, 771",
        "ToneSquelch, 7, 50",
        "Mains, 6, 95",
        "Hum, 8, 4045",
        "HumHarmonics, 18, 8000"
    })
    void theWaveformCasesReachTheirOrder(String name, int order, double delay) throws Exception {
        Design design = assertRunsWithinItsSpec(Specs.ofCase("waveform/" + name));
        assertThat(design.structure().stages().get(0)).isInstanceOf(DelayLine.class);
        assertThat(design.structure().order()).isLessThanOrEqualTo(order);
        assertThat(design.measurement().delay()).isLessThanOrEqualTo(delay);
    }

    /** The full set is -DrandomStops=100, and -Ddecibels=60,100 makes them deep. */
    @Tag("sweep")
    @Test
    void randomHighpassAndBandstopSpecsBuild() throws Exception {
        int count = Integer.getInteger("randomStops", 8);
        String[] decibels = System.getProperty("decibels", "30,60").split(",", -1);
        int built = 0;
        for (int seed = 0; seed < count; seed++) {
            try {
                assertRunsWithinItsSpec(
                        RandomSpecs.stopping(seed, Double.parseDouble(decibels[0]), Double.parseDouble(decibels[1]))
                                + "maxOrder: " + Integer.getInteger("maxOrder", 40) + "\n");
                built++;
            } catch (DesignException refusal) {
                System.out.println("Seed " + seed + ": " + refusal.getMessage());
            }
        }
        System.out.println(built + " of " + count + " build");
        assertThat(built).isGreaterThanOrEqualTo((int) Math.ceil(0.95 * count));
    }

    @Tag("sweep")
    @ParameterizedTest
    @ValueSource(
            strings = {
                FORCED + "phase: { maxError: 0.05 deg }",
                FORCED + "groupDelay: { maxDeviation: 0.2 samples }",
                FORCED + "groupDelay: { target: 1000 samples }",
                FORCED + "groupDelay: { from: 0.1 pi }",
                FORCED + "transition: { maxGain: unlimited }",
                FORCED + "transition: { maxGain: -0.03 dB }",
                FORCED + "maxPoleRadius: 0.985",
                "passband: { from: 0.02 pi, to: 0.8 pi, ripple: 0.2 }\nstopband: { from: 0.001 pi, to: 0.008 pi, attenuation: 40 }\nstructure: delay-line",
                "passband: { from: 0.02 pi, ripple: 0.2 }\nstopband: [{ to: 0.002 pi, attenuation: 100 }, { from: 0.002 pi, to: 0.008 pi, attenuation: 30 }]",
                "passband: { to: 0.97 pi, ripple: 0.5 }\nstopband: { from: 0.99 pi, attenuation: 40 }\nstructure: delay-line",
                "passband: [{ from: 0.002 pi, to: 0.4 pi, ripple: 0.5 }, { from: 0.6 pi, ripple: 0.5 }]\nstopband: [{ to: 0.0005 pi, attenuation: 30 }, { from: 0.49 pi, to: 0.51 pi, attenuation: 40 }]",
                "passband: [{ to: 0.1 pi, ripple: 0.5 }, { from: 0.11 pi, to: 0.3 pi, ripple: 0.5 }]\nstopband: [{ from: 0.1045 pi, to: 0.1055 pi, attenuation: 30 }, { from: 0.45 pi, attenuation: 40 }]\ngroupDelay: { target: 900.25 samples }"
            })
    void everyKindOfSpecIsMet(String yaml) throws Exception {
        assertThat(assertRunsWithinItsSpec(yaml + "\n").structure().stages().get(0))
                .isInstanceOf(DelayLine.class);
    }

    @Test
    void aGivenOrderIsSpentOnTheObjective() throws Exception {
        Design lowest = Specs.design(FORCED);
        Design fastest = assertRunsWithinItsSpec(FORCED + "order: 10\nminimize: delay\n");
        Design truest = assertRunsWithinItsSpec(FORCED + "order: 10\nminimize: phase\n");
        assertThat(List.of(fastest, truest))
                .allMatch(design -> design.structure().order() == 10);
        assertThat(fastest.measurement().delay())
                .isLessThan(lowest.measurement().delay());
        assertThat(truest.measurement().phaseError().getAsDouble())
                .isLessThan(lowest.measurement().phaseError().getAsDouble() / 10);
    }

    /** These need orders from 7 to 36. Poles to spare can stall a fit, and cost its zeros their digits. */
    @Tag("sweep")
    @ParameterizedTest
    @CsvSource({"69, 60, maxOrder: 80", "10, 30, order: 40", "12, 30, order: 40", "8, 30, order: 26"})
    void aGenerousOrderLosesNoDesign(int seed, double leastDecibels, String orders) throws Exception {
        assertRunsWithinItsSpec(RandomSpecs.stopping(seed, leastDecibels, 100) + "structure: delay-line\n" + orders);
    }

    @Tag("sweep")
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            structure: cascade                     | the delay cannot be flat
            denominatorOrder: 8                    | the delay cannot be flat
            maxOrder: 3                            | no delay-line filter up to order 3.*raise maxOrder
            groupDelay: { target: 100 s }          | about 4800000 frames, which is over the limit of 4194304.*lower groupDelay.target
            groupDelay: { target: 3000.5 samples } | whole number of samples
            groupDelay: { target: 900 samples }    | raise or remove groupDelay.target
            """)
    void aRefusalSaysWhatToChange(String more, String message) {
        assertThatThrownBy(() -> Specs.design(Specs.ofCase("waveform/FlatRumble") + more))
                .isInstanceOf(DesignException.class)
                .hasMessageFindingMatch(message);
    }

    @Test
    void aLineOverTheLimitIsRefusedWithItsLength() {
        assertThatThrownBy(
                        () -> Specs.design(
                                "sampleRate: 48k\npassband: { from: 0.011 Hz, ripple: 0.1 }\nstopband: { to: 0.005 Hz, attenuation: 60 }"))
                .hasMessageFindingMatch(
                        "would hold about \\d+ frames, which is over the limit of 4194304.*widen the narrowest transition");
    }

    private static Design assertRunsWithinItsSpec(String yaml) throws Exception {
        Design design = Specs.design(yaml);
        Goal goal = design.goal();
        Compiled compiled = Compiled.of(yaml);
        Spectrum spectrum = new Spectrum(compiled.impulseResponse(design));
        spectrum.assertWithin(goal.mask());
        double delay = (double) compiled.constant("GROUP_DELAY");
        goal.timing().target().ifPresent(target -> assertThat(delay).isEqualTo(target));
        for (Interval band : goal.flatBands()) {
            DoubleSummaryStatistics delays = spectrum.delays(band);
            double strayed = Math.max(delays.getMax() - delay, delay - delays.getMin());
            goal.timing()
                    .limit()
                    .ifPresent(limit -> assertThat(strayed).isLessThanOrEqualTo(1.0001 * limit.samplesAround(delay)));
            // The judge may overstate a ripple, but must never understate it.
            assertThat(strayed).isLessThanOrEqualTo(1.001 * design.measurement().delayError());
            double phaseError = spectrum.phaseError(band, delay);
            assertThat(phaseError)
                    .isLessThanOrEqualTo(
                            1.001 * design.measurement().phaseError().getAsDouble());
            if (design.structure().stages().get(0) instanceof DelayLine) {
                assertThat(phaseError)
                        .isLessThanOrEqualTo(goal.timing().phaseLimit().orElse(Math.toRadians(1)));
            }
        }
        return design;
    }
}
