package dev.iir.design;

import static org.assertj.core.api.Assertions.assertThat;

import dev.iir.store.SpecHash;
import dev.iir.testing.Specs;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** A cache serves a design for as long as {@link Designer#VERSION} stands, so coefficients may change only with it. */
class VersionTest {
    /** The version and its digest change together, never the digest alone. */
    private static final Map<Integer, String> DIGESTS = Map.of(5, "dc88671ef4b038b9");

    @Test
    void theCoefficientsAreThoseOfThisVersion() throws Exception {
        StringBuilder coefficients = new StringBuilder();
        for (String yaml : List.of(
                Specs.SPEECH,
                Specs.ofCase("audio/HumStop"),
                Specs.ofCase("audio/Telephone"),
                Specs.ofCase("latency/SubwooferFast"),
                Specs.ofCase("paper/Ex6FirA2"),
                Specs.ofCase("resample/CdToSpeech"),
                Specs.ofCase("rates/AnyToSpeech"),
                Specs.ofCase("stages/Up4"),
                Specs.ofCase("bands/ThreeWay"),
                Specs.ofCase("bands/Octaves"),
                Specs.ofCase("shape/HouseCurve"),
                Specs.ofCase("shape/Headphones"),
                Specs.ofCase("waveform/AlphaWave"),
                Specs.ofCase("waveform/EcgMonitor"),
                Specs.ofCase("waveform/SubCrossover"),
                Specs.SPEECH + "order: 14\neffort: quick\nminimize: rms-deviation",
                Specs.SPEECH + "family: elliptic",
                Specs.SUBWOOFER + "family: chebyshev2",
                "family: bessel\norder: 6\npassband: { from: 1 rad, to: 2 rad }")) {
            Specs.design(yaml).structure().cascades().stream()
                    .flatMap(cascade -> cascade.sections().stream())
                    .flatMapToDouble(section -> Arrays.stream(section.row()))
                    .forEach(value -> coefficients.append(Double.toHexString(value)));
        }
        assertThat(SpecHash.sha256(coefficients.toString()).substring(0, 16))
                .as("the designs have changed: raise Designer.VERSION, and give its digest")
                .isEqualTo(DIGESTS.get(Designer.VERSION));
    }
}
