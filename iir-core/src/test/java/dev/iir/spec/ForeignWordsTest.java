package dev.iir.spec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.iir.diagnostic.CompilationException;
import dev.iir.diagnostic.Diagnostic;
import dev.iir.testing.Specs;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Specs in the words and the shapes of other tools. A semicolon stands for a line's end. */
class ForeignWordsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        steps: [{ gain: 3 dB }]                       | under 'chain'        | chain: [{ gain: 3 dB }]
        filters: [{ type: notch, frequency: 50 Hz }]  | under 'equalizer'    | equalizer: [{ type: notch, frequency: 50 Hz }]
        maxBands: 10                                  | inside equalizer     | equalizer: { maxBands: 10 }
        chain: [{ trim: { gain: 3 dB } }]             | { name: trim, ... }  | chain: [{ name: trim, gain: 3 dB }]
        chain: [{ left: { gain: 3 dB } }]             | 'channel: left'      | chain: [{ channel: left, gain: 3 dB }]
        chain: [{ invert: true }]                     | 'polarity: inverted' | chain: [{ polarity: inverted }]
        chain: [{ phase: 180 deg }]                   | 'polarity: inverted' | chain: [{ polarity: inverted }]
        curve: { name: riaa }; invert: true           | inside curve         | curve: { name: riaa, invert: true }
        curve: { name: riaa }; tolerance: 1 dB        | inside curve         | curve: { name: riaa, tolerance: 1 dB }
        hilbert: { from: 1k, to: 9k, maxError: 1 deg }; maxError: 1 deg | inside hilbert | hilbert: { from: 1k, to: 9k, maxError: 1 deg }
        chain: [{ outputChannels: 1 }]                | 'outputRate: 1x'     | chain: [{ outputChannels: 1, outputRate: 1x }]
        speed: { min: 0.5x, max: 200 % }              | 'outputRate: 1x'     | speed: { min: 0.5x, max: 200 % }; outputRate: 1x
        """)
    void oneMessageLeadsToTheSpecThatWasMeant(String typed, String advice, String meant) throws Exception {
        assertThat(errors(typed))
                .singleElement()
                .extracting(Diagnostic::cure)
                .asString()
                .contains(advice);
        assertThat(Specs.read(spec(meant)).warnings()).isEmpty();
    }

    @Test
    void aFileAsAStepIsToldToBeIncluded() {
        assertThat(errors("chain: [Hum.yaml]").get(0).cure()).isEqualTo("write 'include: Hum.yaml'");
    }

    @Test
    void aStepIsOfferedNoKeyThatItWouldBeRefused() {
        assertThat(errors("chain: [{ mute: true }]").get(0).cure())
                .contains("gain", "polarity")
                .doesNotContain("sampleRate", "kernel", "chain", "outputs");
    }

    @Test
    void aSpeedMayBeAFactorOrAShare() throws Exception {
        assertThat(Specs.read(spec("outputRate: 1x; speed: { min: 0.5x, max: 200 % }"))
                        .chain()
                        .goals())
                .isEqualTo(Specs.read(spec("outputRate: 1x; speed: { min: 0.5, max: 2 }"))
                        .chain()
                        .goals());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        0.5 | 'gain: -6.021 dB'
        -1  | 'gain: 0 dB' and 'polarity: inverted'
        """)
    void aGainThatLooksLikeAFactorWarns(String gain, String advice) throws Exception {
        assertThat(Specs.read(spec("gain: " + gain)).warnings())
                .singleElement()
                .asString()
                .contains(advice);
        assertThat(Specs.read(spec("gain: " + gain + " dB")).warnings()).isEmpty();
    }

    private static List<Diagnostic> errors(String lines) {
        return catchThrowableOfType(CompilationException.class, () -> Specs.read(spec(lines)))
                .errors();
    }

    private static String spec(String lines) {
        return "sampleRate: 48 kHz\nchannels: 2\n" + lines.replace("; ", "\n") + "\n";
    }
}
