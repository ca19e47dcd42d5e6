package dev.iir;

import static org.assertj.core.api.Assertions.assertThat;

import dev.iir.diagnostic.Diagnostic;
import dev.iir.testing.Specs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the build says of specs with knobs. */
class KnobSpecsTest {
    private Project project;

    @BeforeEach
    void setUp(@TempDir Path root) throws IOException {
        project = new Project(root);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        48k/ BAND name: a, frequency: 1k, gain: { min: 6 dB, max: -6 dB } }                      | 3 | is reversed; swap
        48k/ BAND name: a, gain: 1, frequency: { min: 1k, max: 24k, start: 2k } }               | 3 | reaches Nyquist
        48k/ BAND name: a, gain: 1, frequency: { min: 1k, max: 4k, start: 5k } }                | 3 | starts at 5 kHz, outside
        48k/ BAND name: a, gain: 1, frequency: { min: 1k, max: 4k } }                           | 3 | has no start
        48k/ BAND frequency: 1k, gain: KNOB }                                                   | 3 | no name
        48k/ BAND name: 1k, frequency: 1k, gain: KNOB }                                         | 3 | no Java identifier
        48k/ BAND name: a$b, frequency: 1k, gain: KNOB }                                        | 3 | no Java identifier
        48k/ BAND name: mid, frequency: 1k, gain: KNOB }/ - { type: peak, name: Mid, frequency: 2k, gain: KNOB } | 4 | setMidGain, as does the one on line 3
        48k/ equalizer: { name: a, type: notch, frequency: 1k, gain: KNOB }                     | 2 | has no gain
        48k/ equalizer: { name: a, type: notch, harmonics: 9, frequency: { min: 1k, max: 3k, start: 1k } } | 2 | 'harmonics: 7'
        48k/ curve: { name: riaa }/ RANGE                                                       | 3 | cutoff does not go with curve
        48k/ outputRate: 16k/ RANGE                                                             | 3 | does not go with outputRate
        48k/ CLASSIC passband: { from: 100, to: 200 }/ RANGE                                    | 5 | none of them
        48k/ CLASSIC passband: { to: 900 }/ RANGE                                               | 5 | starts at 900 Hz, outside
        48k/ CLASSIC passband: { to: 100 }/ cutoff: 100 Hz                                      | 5 | the range of a knob
        48k/ CLASSIC passband: { to: 100 }/ glide: 5 ms                                         | 5 | has none
        48k/ CLASSIC passband: { to: 100 }/ RANGE/ glide: -1 ms                                 | 6 | out of range
        any/ CLASSIC passband: { to: 0.1 pi }                                                   | 4 | Hz or kHz
        any/ CLASSIC passband: { to: 1e13 Hz }                                                  | 4 | too high
        any/ CLASSIC passband: { to: 100 }/ stopband: { from: 900, attenuation: 20 }            | 1 | edges of a second
        48k/ outputRate: 48k/ speed: { min: 2, max: 0.5 }                                       | 3 | a min below its max
        48k/ outputRate: 48k/ speed: { min: 0.01, max: 2 }                                      | 3 | give from 1/16 to 16
        48k/ outputRate: 48k/ speed: { min: 0.5, max: 2 }/ drift: 1 %                           | 4 | playAt moves the ratio as finely
        48k/ outputRate: 48k/ speed: { min: 0.5, max: 2 }/ passband: { to: 10 kHz }             | 4 | a share of half the lower rate
        48k/ outputRate: 48k/ drift: 1 %/ groupDelay: { target: whole }                         | 4 | needs a fixed ratio
        48k/ family: linkwitz-riley/ order: 4/ crossover: [{ min: 40, max: 900, start: 99 }]    | 4 | no name for its setter
        any/ curve: { name: riaa }                                                              | 1 | list the rates
        """)
    void aRefusalNamesTheLine(String spec, int line, String words) throws Exception {
        project.write(
                "Spec.yaml",
                "sampleRate: "
                        + spec.replace("BAND", "equalizer:/ - { type: peak,")
                                .replace("KNOB", "{ min: -6 dB, max: 6 dB }")
                                .replace("RANGE", "cutoff: { min: 40 Hz, max: 250 Hz }")
                                .replace("CLASSIC", "family: butterworth/ order: 4/")
                                .replace("/ ", "\n"));

        assertThat(project.errors()).singleElement().satisfies(error -> {
            assertThat(error.line()).isEqualTo(line);
            assertThat(error.toString()).contains(words);
        });
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                Specs.SUBWOOFER + "cutoff: { min: 40 Hz, max: 8 kHz }",
                "sampleRate: 48k\nfamily: butterworth\norder: 8\npassband: { to: 8k, ripple: 3 }\nstopband: { from: 12k, attenuation: 36 }\ncutoff: { min: 100, max: 10k }"
            })
    void aRangeThatIsTooWideIsRefusedWithOneThatBuilds(String yaml) throws Exception {
        project.write("Spec.yaml", yaml);
        Diagnostic error = project.errors().get(0);
        assertThat(error.message()).contains("with the cutoff at");
        assertThat(error.line()).isEqualTo(yaml.lines().count());

        project.write("Spec.yaml", yaml.replaceAll("cutoff:.*", error.cure().split("'", -1)[1]));
        project.generate();
        assertThat(project.source("Spec")).content().contains("Least attenuation at any cutoff");
    }

    @Test
    void namesAloneChangeNothing() throws Exception {
        project.write("Spec.yaml", "sampleRate: 48k\nequalizer: { type: peak, frequency: 1k, gain: 3 }");
        project.generate();
        String plain = Files.readString(project.source("Spec"));
        project.write("Spec.yaml", "sampleRate: 48k\nequalizer: { name: mid, type: peak, frequency: 1k, gain: 3 }");
        project.generate();

        assertThat(project.source("Spec")).hasContent(plain);
    }

    @Test
    void locksTheLogAndTheReportServeKnobs(@TempDir Path report) throws Exception {
        project.write("Sub.yaml", Specs.ofCase("knobs/Sub"));
        project.write("Tone.yaml", Specs.ofCase("knobs/Tone"));
        project.compiler().build().lock();
        project.write("Tone.yaml", Specs.ofCase("knobs/Tone").replace("bass", "low") + "glide: 50 ms\n");
        project.compiler().requireLock(true).build().generate(project.output);

        assertThat(project.origins()).containsExactly("locked", "locked");
        assertThat(project.log)
                .anyMatch(line -> line.contains(
                        "measured at 48 kHz, mean delay 0 samples (0 ms), 5 knobs, peak gain 0 dB at the start"));
        assertThat(project.source("Tone")).content().contains("setLowGain", "50 ms");
        project.compiler().build().report(report);
        assertThat(report.resolve("filters/app.Tone.html"))
                .content()
                .contains("Across the knobs' range", "main band1", "main band2", "peakGain()");
    }
}
