package dev.iir.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.iir.measure.Design;
import dev.iir.measure.Judge;
import dev.iir.model.Units;
import dev.iir.testing.Oracle;
import dev.iir.testing.Specs;
import dev.iir.wording.Summary;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PhaseTest {
    private static final String ALPHA = """
            sampleRate: 250 Hz
            passband: { from: 8 Hz, to: 12 Hz, ripple: 0.5 dB }
            stopband: [{ to: 5 Hz, attenuation: 40 dB }, { from: 15 Hz, attenuation: 40 dB }]
            """;

    @ParameterizedTest
    @CsvSource({"SpeechWave, 14", "TrebleWave, 12", "TelephoneWave, 16", "AlphaWave, 10", "ToneWave, 10"})
    void theWaveformCasesReachTheirOrder(String name, int order) throws Exception {
        Design design = Specs.design(Specs.ofCase("waveform/" + name));
        Oracle.assertMeets(design);
        assertThat(design.structure().order()).isLessThanOrEqualTo(order);
        assertThat(design.measurement().delay())
                .isGreaterThan(Bounds.shortestDelay(
                        design.goal(), design.goal().timing().phaseLimit().getAsDouble()));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                ALPHA + "phase: { maxError: 1 deg }\ngroupDelay: { maxDeviation: 1% }",
                ALPHA + "phase: { maxError: 0.02 rad }\ngroupDelay: { target: 90.3 samples }",
                ALPHA + "phase: { maxError: 0.001\u00b0 }",
                ALPHA + "phase: { maxError: 1 deg }\norder: 12\neffort: quick\nminimize: deviation",
                ALPHA + "phase: { maxError: 1 deg }\norder: 12\neffort: quick\nminimize: rms-deviation",
                "passband: [{ to: 0.2 pi, ripple: 1 }, { from: 0.7 pi, ripple: 1 }]\nstopband: { from: 0.4 pi, to: 0.5 pi, attenuation: 30 }\nphase: { maxError: 2 deg }"
            })
    void thePhaseHoldsBesideEveryOtherLimit(String yaml) throws Exception {
        Oracle.assertMeets(Specs.design(yaml));
    }

    @Test
    void eachObjectiveWinsByItsOwnMeasure() throws Exception {
        String fixed = ALPHA + "order: 12\neffort: quick\n";
        Design truest = Specs.design(fixed + "minimize: phase");
        Design fastest = Specs.design(fixed + "minimize: delay\nphase: { maxError: 1 deg }");
        Oracle.assertMeets(fastest);
        assertThat(Oracle.of(truest)
                        .phaseError(truest.goal(), truest.measurement().delay()))
                .isLessThan(Math.toRadians(0.1));
        assertThat(fastest.measurement().delay())
                .isLessThan(0.9 * truest.measurement().delay());
    }

    @ParameterizedTest
    @ValueSource(strings = {"SpeechDecimator", "Telephone", "Tone1k", "Rumble"})
    void theErrorIsMeasuredWithoutTheKeyToo(String name) throws Exception {
        Design design = Specs.design(Specs.ofCase("audio/" + name));
        double error =
                Oracle.of(design).phaseError(design.goal(), design.measurement().delay());
        assertThat(design.measurement().phaseError().getAsDouble()).isCloseTo(error, withinPercentage(0.01));
        assertThat(Summary.line(design)).contains("phase error " + Units.degrees(error));
    }

    @Test
    void anInvertedFilterIsHalfATurnOff() throws Exception {
        Design design = Specs.design(Specs.ofCase("waveform/SpeechWave"));
        assertThat(Judge.measure(design.goal(), design.structure().allSections().times(-1))
                        .describeMisses())
                .contains("the phase is off by 180 deg");
    }
}
