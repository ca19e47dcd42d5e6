package dev.iir.spec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.iir.testing.Specs;
import java.io.IOException;
import org.junit.jupiter.api.Test;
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
            b: Columns 1 through 3 1 2 Column 4 1          | do not match the heading
            """)
    void aWrongOneIsRefused(String spec, String cause) {
        assertThatThrownBy(() -> Specs.read(yaml(spec))).hasMessageFindingMatch(cause);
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
