package dev.iir;

import static org.assertj.core.api.Assertions.assertThat;

import dev.iir.measure.Cost;
import dev.iir.measure.Design;
import dev.iir.testing.Docs;
import dev.iir.testing.Specs;
import java.nio.file.Files;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the figures of the README and of the table of jobs to the designs, so that neither can get worse unseen. */
class HeadlinesTest {
    /** Each job, and words that only its spec has among the manual's. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Speech lowpass      | from: 8 kHz, attenuation: 80 dB | %.0f samples of delay
            Telephone band      | with its waveform                     |
            Rumble              | from: 30 Hz                     | %2$s multiplications a sample
            Hum, by bands       | from: 59.5 Hz                         |
            ECG band            | from: 0.67 Hz                         |
            Subwoofer crossover | from: 60 Hz, to: 120 Hz         | %3$.1f ms of latency
            Decimator           | passband: { to: 6 kHz }         |
            Oversampler         | outputRate: 4x                  | %.1f samples of delay
            """)
    void theFiguresAreThoseOfTheDesign(String job, String words, String headline) throws Exception {
        Design design = Specs.design(Docs.specs().stream()
                .filter(yaml -> yaml.contains(words))
                .findFirst()
                .orElseThrow());
        double delay = design.measurement().delay() / design.goal().units().upsampling();
        String cost = Cost.text(Cost.of(design));

        assertThat(Files.readString(Docs.ROOT.resolve("docs/reference/results.md")))
                .contains(String.format(
                        Locale.ROOT,
                        "| %s | %d | %,.1f | %.2f\u00b0 | %s |",
                        job,
                        design.structure().order(),
                        delay,
                        Math.toDegrees(design.measurement().phaseError().orElseThrow()),
                        cost));
        if (headline != null) {
            assertThat(Files.readString(Docs.ROOT.resolve("README.md")))
                    .contains(String.format(Locale.ROOT, headline, delay, cost, delay / 48));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"Fraction", "Matched", "Velocity", "FlatButterworth", "Analytic", "Sideband"})
    void soAreThoseOfThePhaseKinds(String name) throws Exception {
        Design design = Specs.design(Specs.ofCase("phase/" + name));

        assertThat(Files.readString(Docs.ROOT.resolve("docs/reference/results.md")))
                .contains(String.format(
                        Locale.ROOT,
                        "| %s | %d | %.1f | %s |",
                        name,
                        design.structure().order(),
                        design.measurement().delay(),
                        Cost.text(Cost.of(design))));
    }

    @Test
    void theWeightingIsAsCloseAsTheResultsSay() throws Exception {
        Design design = Specs.design(Docs.specs().stream()
                .filter(yaml -> yaml.contains("a-weighting"))
                .findFirst()
                .orElseThrow());

        assertThat(Files.readString(Docs.ROOT.resolve("docs/reference/results.md")))
                .contains(String.format(
                        Locale.ROOT,
                        "%.3f dB off",
                        design.measurement().curveError().orElseThrow()));
    }
}
