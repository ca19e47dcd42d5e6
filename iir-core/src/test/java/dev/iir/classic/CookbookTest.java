package dev.iir.classic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.iir.measure.Design;
import dev.iir.testing.Oracle;
import dev.iir.testing.Specs;
import java.io.IOException;
import java.nio.file.Files;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class CookbookTest {
    /** The rows that src/test/sox/reference.py took from SoX 14.4.2. */
    static Stream<String> coefficientsAreSoxs() throws IOException {
        return Files.readAllLines(Specs.RESOURCES.resolve("sox/cookbook.tsv")).stream()
                .skip(1);
    }

    @ParameterizedTest
    @MethodSource
    void coefficientsAreSoxs(String row) throws Exception {
        String[] cells = row.split("\t", -1);
        Design design = Specs.design("sampleRate: " + cells[1] + "\nequalizer: { type: " + cells[0] + ", frequency: "
                + cells[2] + ", q: " + cells[3] + ", gain: " + cells[4] + " }");
        assertThat(design.structure().allSections().sections().get(0).row())
                .containsExactly(
                        Stream.of(cells[5].split(" ", -1))
                                .mapToDouble(Double::parseDouble)
                                .toArray(),
                        within(1e-13));
    }

    @Test
    void otherToolsSpellingsGiveTheSameFilter() throws Exception {
        assertThat(Specs.goal("""
                sampleRate: 48 kHz
                Preamp: -6 dB
                equalizer:
                  - { Type: LSC, Fc: 105 Hz, Gain: 2.6 dB, Q: 0.7 }
                  - { type: PK, fc: 514, gain: -4.4, q: 0.68 }
                  - { type: peaking, freq: 8.9k, gain: 6, q: 1.7 }
                  - { type: highshelf, frequency: 10k, gain: -2 }
                """)).isEqualTo(Specs.goal(Specs.ofCase("shape/Headphones")));
    }

    @Test
    void eachHarmonicIsATrueNullOfTheSameWidth() throws Exception {
        Oracle comb = Oracle.of(Specs.design(Specs.ofCase("shape/HumComb") + "gain: -6 dB"));
        for (int k = 1; k <= 20; k++) {
            assertThat(comb.at(2 * Math.PI * 50 * k / 48_000)[0]).isLessThan(-150);
            assertThat(comb.at(2 * Math.PI * (50 * k + 1) / 48_000)[0]).isCloseTo(-9, within(0.1));
        }
    }
}
