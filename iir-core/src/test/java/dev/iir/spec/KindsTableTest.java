package dev.iir.spec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.iir.diagnostic.CompilationException;
import dev.iir.model.Step;
import dev.iir.testing.Docs;
import dev.iir.testing.Specs;
import java.io.IOException;
import java.nio.file.Files;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the manual's table of kinds to the reader, by trying each of its cells. */
class KindsTableTest {
    private static final String CUTOFF = ", cutoff: { min: 500, max: 2k }";

    /** For each row, a spec of that kind, and the same with a knob. A kind that has none is offered a cutoff. */
    private static final Map<String, List<String>> SPECS = new LinkedHashMap<>();

    static {
        plain("Nearly linear-phase filter", "passband: { to: 1k, ripple: 1 }, stopband: { from: 3k, attenuation: 30 }");
        plain("Classic filter", "family: butterworth, order: 2, passband: { to: 1k }");
        SPECS.put(
                "Equaliser",
                List.of(
                        "equalizer: { type: peak, frequency: 1k, gain: 3 }",
                        "equalizer: { name: a, type: peak, frequency: 1k, gain: { min: 0, max: 3 } }"));
        plain("Listener's equaliser", "equalizer: { maxBands: 4 }");
        plain("Curve", "curve: { name: riaa }");
        plain("Given coefficients", "b: [1, 1], a: [1, 0.5]");
        SPECS.put("Resampler", List.of("outputRate: 16k", "outputRate: 16k, drift: 1 %"));
        plain("Fractional delay", "passband: { to: 5k }, groupDelay: { target: 4.5 samples }");
        SPECS.put(
                "Gain or whole delay",
                List.of(
                        "gain: 3, delay: 1 ms",
                        "gain: { min: 0, max: 3 }, delay: { min: 0 ms, max: 1 ms, start: 0 ms }"));
        plain("Linear-phase crossover", "crossover: { from: 1k, to: 3k, attenuation: 30 }");
        SPECS.put(
                "Linkwitz-Riley crossover",
                List.of(
                        "family: linkwitz-riley, order: 4, crossover: 1k",
                        "family: linkwitz-riley, order: 4, crossover: { name: a, min: 99, max: 2k, start: 1k }"));
        plain("Bank", "bank: { octave: 1, from: 500, to: 1k }");
        plain("Hilbert pair", "hilbert: { from: 1k, to: 9k }");
    }

    private static void plain(String kind, String keys) {
        SPECS.put(kind, List.of(keys, keys + CUTOFF));
    }

    static Stream<Arguments> rows() throws IOException {
        String page = Files.readString(Docs.ROOT.resolve("docs/reference/spec.md"));
        return page.substring(page.indexOf("| Kind | Its keys"), page.indexOf("## Terms"))
                .strip()
                .lines()
                .skip(2)
                .map(line -> List.of(
                        line.replaceAll("\\[|]\\([^)]*\\)|^\\| | \\|$", "").split(" \\| ", -1)))
                .map(cells -> Arguments.of(cells.get(0), cells.subList(2, 6)));
    }

    @Test
    void itHasARowForEachKind() throws IOException {
        assertThat(rows().map(row -> row.get()[0])).containsExactlyInAnyOrderElementsOf(SPECS.keySet());
        // Sections and polynomials share a row. A resampler, the listener's equaliser and a plain gain have no reader
        // in Kind.
        assertThat(SPECS).hasSize(Kind.values().length - 1 + 3);
    }

    @ParameterizedTest
    @MethodSource("rows")
    void eachCellIsWhatTheReaderDoes(String kind, List<String> cells) throws Exception {
        String keys = SPECS.get(kind).get(0);
        String step = "{ " + keys + " }";
        assertThat(Specs.read("{ sampleRate: 48k, chain: [{ gain: 1 }, " + step + "] }")
                        .chain()
                        .steps())
                .last()
                .extracting(Step::number)
                .isEqualTo(2);
        assertThat(cells.get(0)).startsWith(reads("any", keys) ? "Yes" : "No");
        assertThat(cells.get(1)).startsWith(reads("48k", SPECS.get(kind).get(1)) ? "Yes" : "No");
        assertThat(cells.get(2))
                .isEqualTo(
                        reads(
                                        "48k",
                                        keys + ", allpass: add"
                                                + (keys.contains("groupDelay") ? "" : ", groupDelay: { to: 900 }"))
                                ? "Yes"
                                : "No");
        assertThat(cells.get(3))
                .isEqualTo(
                        !reads("48k", "chain: [" + step + ", { gain: 1 }]")
                                ? "Last"
                                : reads("48k", "chain: [" + step + ", " + step + "]") ? "Anywhere" : "Anywhere, once");
    }

    private static boolean reads(String rate, String keys) {
        Throwable refusal = catchThrowable(() -> Specs.read("{ sampleRate: " + rate + ", " + keys + " }"));
        assertThat(Optional.ofNullable(refusal).stream()).allMatch(CompilationException.class::isInstance);
        return refusal == null;
    }
}
