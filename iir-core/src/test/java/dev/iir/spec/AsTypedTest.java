package dev.iir.spec;

import static org.assertj.core.api.Assertions.assertThat;

import dev.iir.model.BandsGoal;
import dev.iir.model.DeviationLimit;
import dev.iir.model.FilterSpec;
import dev.iir.model.Objective;
import dev.iir.store.SpecHash;
import dev.iir.testing.Specs;
import java.nio.charset.Charset;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Specs as people type and save them give the same goal as the clean one. */
class AsTypedTest {
    private static final String CLEAN = "description: Caf\u00e9 \u2013 filter\n" + Specs.SPEECH;

    static Stream<Arguments> spellings() {
        return Stream.of(
                Arguments.of("\u00e9", "e\u0301"),
                Arguments.of("48 kHz", "4.8e4"),
                Arguments.of("48 kHz", "48k"),
                Arguments.of("48 kHz", "48KHZ"),
                Arguments.of("48 kHz", "'48000'"),
                Arguments.of("48 kHz", "\"48000.0 hz\""),
                Arguments.of("48 kHz", "48\u00a0kHz"),
                Arguments.of("48 kHz", "+48\u202fkHz   # a comment"),
                Arguments.of("48 kHz", "!!int 48000"),
                Arguments.of("6 kHz", "6000"),
                Arguments.of("6 kHz", "0.25 pi"),
                Arguments.of("6 kHz", ".25\u03c0"),
                Arguments.of("6 kHz", "PI/4"),
                Arguments.of("to: 6 kHz", "from: 0, to: 6k"),
                Arguments.of("from: 8 kHz", "to: 24 kHz, from: 8k"),
                Arguments.of("from: 8 kHz", "to: \u03c0, from: pi / 3"),
                Arguments.of("80 dB", "-80 dB"),
                Arguments.of("80 dB", "\u221280dB"),
                Arguments.of("80 dB", "\u201380 DB"),
                Arguments.of("0.1 dB", "1e-1"),
                Arguments.of("sampleRate", "sample-rate"),
                Arguments.of("sampleRate", "SAMPLE_RATE"),
                Arguments.of("passband", "'Pass Band'"),
                Arguments.of("sampleRate", "Family: Nearly_Linear_Phase\nEffort: NORMAL\nmaxOrder: 40.0\nsampleRate"),
                Arguments.of(
                        "sampleRate", "groupDelay: { maxDeviation: 1 % }\ntransition: { maxGain: -0 }\nsampleRate"),
                Arguments.of("{ to: 6 kHz, ripple: 0.1 dB }", "\n  - ripple: 0.1 dB\n    to: 6 kHz"),
                Arguments.of("{ to: 6 kHz, ripple: 0.1 dB }", "{ <<: { to: 1 kHz, ripple: 0.1 dB }, to: 6 kHz }"),
                Arguments.of("description", "---\ndescription"),
                Arguments.of("description", "%YAML 1.1\n---\ndescription"),
                Arguments.of("80 dB }\n", "80 dB }\n...\n"),
                Arguments.of("80 dB }\n", "80 dB }\n---\n"),
                Arguments.of("80 dB }\n", "80 dB }"),
                Arguments.of(": ", ":\t"),
                Arguments.of(", ", ",\n\t"),
                Arguments.of("}\n", "}\t# pasted\n\t\n\t# more\n"),
                Arguments.of("\n", "\r\n"),
                Arguments.of("\n", "\r"));
    }

    @ParameterizedTest
    @MethodSource
    void spellings(String clean, String typed) throws Exception {
        assertThat(CLEAN).contains(clean);
        assertSameAsClean(Specs.read(CLEAN.replace(clean, typed)));
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, true",
        "UTF-16LE, true",
        "UTF-16BE, true",
        "UTF-16LE, false",
        "UTF-16BE, false",
        "UTF-32LE, true",
        "windows-1252, false"
    })
    void encodings(String charset, boolean marked) throws Exception {
        FilterSpec spec = Specs.read(((marked ? "\uFEFF" : "") + CLEAN).getBytes(Charset.forName(charset)));

        assertSameAsClean(spec);
        assertThat(spec.warnings()).hasSize(charset.startsWith("UTF") ? 0 : 1);
    }

    @Test
    void aliasesStandForTheirValues() throws Exception {
        String bands =
                "sampleRate: 48k\npassband: { from: 1k, to: %s, ripple: 1 }\nstopband: [{ to: 500, attenuation: %s }, { from: 3k, attenuation: %s }]\ngroupDelay: { to: %s }";

        assertThat(Specs.goal(bands.formatted("&edge 2k", "&deep 60", "*deep", "*edge")))
                .isEqualTo(Specs.goal(bands.formatted("2k", "60", "60", "2k")));
    }

    @Test
    void unitsAreConvertedAtEachRate() throws Exception {
        FilterSpec spec = Specs.read(Specs.SPEECH.replace("48 kHz", "[96 kHz, 48 kHz]")
                + "groupDelay: { target: 0.5 ms, maxDeviation: 10 \u00b5s }");

        assertThat(spec.goals())
                .extracting(each -> each.mask().passbands().get(0).span().to())
                .containsExactly(Math.PI / 4, Math.PI / 8);
        assertThat(spec.goals())
                .extracting(each -> each.timing().target().getAsDouble())
                .containsExactly(24.0, 48.0);
        assertThat(spec.goals().get(0).timing().limit()).contains(new DeviationLimit(0.48, false));
    }

    @Test
    void theDeviationHasNoLimitByDefaultWhenItIsMinimised() throws Exception {
        BandsGoal fixed = Specs.bands(Specs.SPEECH + "order: 12");

        assertThat(fixed.objective()).isEqualTo(Objective.DEVIATION);
        assertThat(fixed.timing().limit()).isEmpty();
        assertThat(Specs.goal(Specs.SPEECH + "order: 12\nminimize: delay")
                        .timing()
                        .limit())
                .contains(new DeviationLimit(0.01, true));
    }

    private static void assertSameAsClean(FilterSpec spec) throws Exception {
        assertThat(spec.description()).isEqualTo("Caf\u00e9 \u2013 filter");
        assertThat(SpecHash.of(spec.goals()))
                .isEqualTo(SpecHash.of(Specs.read(CLEAN).goals()));
    }

    @Test
    void tabsInPastedRowsAreSpaces() throws Exception {
        String yaml = Specs.ofCase("reported/Tabs");
        assertThat(Specs.goal(yaml)).isEqualTo(Specs.goal(yaml.replace('\t', ' ')));
    }
}
