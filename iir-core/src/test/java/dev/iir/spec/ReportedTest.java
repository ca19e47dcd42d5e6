package dev.iir.spec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.iir.model.ClassName;
import dev.iir.testing.Oracle;
import dev.iir.testing.Specs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Specs that once went wrong in silence, each beside others of its kind. */
class ReportedTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            FourDigits                                                             | too few digits
            sections: [1 2 1 1 -1.5 0.6]/ scale: 0.0004                            | scale values have too few digits
            NotchWithoutQ                                                          | 'q: 30'
            equalizer: { type: LS, Fc: 1 rad, gain: 6, q: 0.7 }                    | puts its corner
            equalizer: { type: HS, Fc: 1 rad, gain: 6 }                            | takes 10.8 dB
            TouchingBands                                                          | one band.*bank
            b: >/  1 2 3 4/ /  4 3 2 1                                             | joined into one polynomial
            """)
    void aDoubtfulSpecWarns(String spec, String warning) throws Exception {
        assertThat(Specs.read(yaml(spec)).warnings())
                .isNotEmpty()
                .allSatisfy(each -> assertThat(each.message()).containsPattern(warning));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "sections: [1.0000 -2.0000 1.0000 1.0000 -1.99004745483398 0.99007225036621]",
                "sections: [1, -2, 1, 1, -1.5, 0.6]",
                "sections: [1, -1, 1, -0.9995]",
                "equalizer: { type: NO, Fc: 1 rad, q: 30 }",
                "equalizer: { type: LSC, Fc: 1 rad, gain: 6 }",
                "b: |/  1 2 3 .../  3 2 1",
                "b: |/  1/  2/  1"
            })
    void aSoundOneDoesNot(String spec) throws Exception {
        assertThat(Specs.read(yaml(spec)).warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            MatrixAsB                                      | b is a matrix of 2 rows.*under sections
            MatrixTextAsB                                  | b is a matrix of 2 rows.*under sections
            b: [1 2 3 4; 4 3 2 1]                          | b is a matrix
            sections: [{ b0: 1, b1: 2, b2: 1 }]            | six numbers, with no names.*\\[0.25, 0.5
            sections: biquad1, b0=1, b1=2, b2=1, a1=0.2    | biquad 1 of sections is not just
            sections: biquad1 b0=0,5 b1=2 b2=1 a1=0 a2=0   | has a comma
            b: Columns 1 through 3 1 2 Column 4 1          | do not match the heading
            """)
    void aWrongOneIsRefused(String spec, String cause) {
        assertThatThrownBy(() -> Specs.read(yaml(spec))).hasMessageFindingMatch(cause);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ExportedSections",
                "NamedBiquads",
                "sampleRate: 48k/ sections: |/   sos = 1\u00d76/     0.25 0.5 0.25 1 -0.2 0.2",
                "sampleRate: 48k/ sections: biquad1, b0=0.25, b1=0.5, b2=0.25, a2=-0.2, a1=0.2,"
            })
    void otherToolsExportsGiveTheSameSection(String spec) throws Exception {
        assertThat(Oracle.of(Specs.design(yaml(spec))).sos())
                .isDeepEqualTo(new double[][] {{0.25, 0.5, 0.25, 1, -0.2, 0.2}});
    }

    @Test
    void anExportMayLieInAFile(@TempDir Path folder) throws Exception {
        Files.writeString(
                folder.resolve("low.fcf"),
                "% Coefficient Format: Decimal\r\n% SOS Matrix: 2 rows\r\n\r\nSOS Matrix:  \r\n1 2 1 1 -0.2 0.2\r\n1 1 0 1 -0.5 0\r\n\r\nScale Values:\r\n0.25\r\n0.5\r\n");
        Path spec = Files.writeString(folder.resolve("Low.yaml"), "sections: { file: low.fcf }");
        assertThat(SpecReader.read(spec, new ClassName("", "Low")).goals())
                .containsExactly(Specs.goal("sections: [[0.25, 0.5, 0.25, 1, -0.2, 0.2], [0.5, 0.5, 0, 1, -0.5, 0]]"));
    }

    @Test
    void megahertzIsNotMillihertz() throws Exception {
        String yaml = Specs.ofCase("reported/Megahertz");

        assertThat(Specs.goal(yaml)).isEqualTo(Specs.goal(yaml.replace("2.4 MHz", "2400 kHz")));
        assertThat(Specs.goal("sampleRate: 500 mHz\nb: 1").units().sampleRate()).hasValue(0.5);
    }

    private static String yaml(String spec) throws IOException {
        return spec.contains(":") ? spec.replace("/ ", "\n") : Specs.ofCase("reported/" + spec);
    }
}
