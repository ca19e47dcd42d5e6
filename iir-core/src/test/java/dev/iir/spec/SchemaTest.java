package dev.iir.spec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import dev.iir.diagnostic.CompilationException;
import dev.iir.model.Choice;
import dev.iir.model.Effort;
import dev.iir.model.EqualizerBand;
import dev.iir.model.Family;
import dev.iir.model.Kernel;
import dev.iir.model.Key;
import dev.iir.model.Limits;
import dev.iir.model.Objective;
import dev.iir.model.Quality;
import dev.iir.testing.Docs;
import dev.iir.testing.Specs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Keeps the editor's schema true to the reader. */
class SchemaTest {
    private static JsonNode tree;
    private static Schema schema;

    @BeforeAll
    static void load() throws IOException {
        tree = new ObjectMapper()
                .readTree(SchemaTest.class.getResource("/iir-spec.schema.json").openStream());
        schema = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7).getSchema(tree);
    }

    @Test
    void itHasTheReadersKeys() {
        assertKeys("", Key.topLevel());
        assertKeys("/definitions/passband", Key.PASSBAND.children());
        assertKeys("/definitions/stopband", Key.STOPBAND.children());
        assertKeys("/properties/phase", Key.PHASE.children());
        assertKeys("/definitions/split", Key.CROSSOVER.children());
        assertKeys("/properties/bank", Key.BANK.children());
        assertKeys("/properties/curve", Key.CURVE.children());
        assertKeys("/definitions/equalizerBand", Key.EQUALIZER.children());
        assertKeys("/properties/cutoff", Key.CUTOFF.children());
        assertKeys("/definitions/gainKnob", Key.GAIN.children());
        assertKeys("/properties/transition", Key.TRANSITION.children());
        assertKeys("/properties/groupDelay", Key.GROUP_DELAY.children());
    }

    @Test
    void itHasTheReadersChoicesAndLimits() {
        Map.of(
                        "family",
                        Family.values(),
                        "minimize",
                        Objective.values(),
                        "effort",
                        Effort.values(),
                        "quality",
                        Quality.values(),
                        "kernel",
                        Kernel.values())
                .forEach((key, choices) -> assertThat(tree.at("/properties/" + key + "/anyOf/0/enum"))
                        .extracting(JsonNode::asText)
                        .containsExactlyElementsOf(
                                Stream.<Choice>of(choices).map(Choice::spelling).toList()));
        Map.of(
                        "order/maximum", Limits.ORDER,
                        "maxOrder/maximum", Limits.ORDER,
                        "denominatorOrder/maximum", Limits.ORDER,
                        "channels/maximum", Limits.CHANNELS,
                        "description/maxLength", Limits.DESCRIPTION_CHARACTERS,
                        "passband/oneOf/1/maxItems", Limits.BANDS,
                        "stopband/oneOf/1/maxItems", Limits.BANDS,
                        "sampleRate/oneOf/1/maxItems", Limits.SAMPLE_RATES,
                        "implements/oneOf/1/maxItems", Limits.INTERFACES,
                        "sections/anyOf/1/maxItems", Limits.ORDER / 2)
                .forEach((pointer, limit) -> assertThat(
                                tree.at("/properties/" + pointer).asInt())
                        .as(pointer)
                        .isEqualTo(limit));
    }

    @Test
    void itAcceptsTheCasesAndTheSpecsInTheDocs() throws IOException {
        List<String> specs = new ArrayList<>(Docs.specs());
        for (String folder : List.of(
                "paper",
                "audio",
                "latency",
                "waveform",
                "resample",
                "shape",
                "files",
                "rates",
                "stages",
                "bands",
                "quality",
                "knobs",
                "phase",
                "chains",
                "live")) {
            for (Path file : SpecFolder.find(Specs.RESOURCES.resolve("cases/" + folder), ".yaml")) {
                specs.add(Files.readString(file));
            }
        }
        assertThat(specs)
                .hasSizeGreaterThan(49)
                .allSatisfy(yaml ->
                        assertThat(schema.validate(yaml, InputFormat.YAML)).isEmpty());
    }

    @ParameterizedTest
    @ValueSource(strings = {"MisspeltKey", "FractionalOrder", "BareDeviation", "WrongUnit", "OrderTooHigh"})
    void itRefusesWhatItCanSee(String name) throws IOException {
        assertThat(schema.validate(Specs.ofCase("invalid/" + name), InputFormat.YAML))
                .isNotEmpty();
    }

    /** The spellings that the manual shows. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "sample-rate: 48k",
                "sample_rate: 48KHZ",
                "SampleRate: '48000'",
                "sampleRate: 4.8e4",
                "order: '8'",
                "maxPoleRadius: \"0.9\"",
                "Kernel: FMA",
                "family: Nearly_Linear_Phase",
                "transition: { max-gain: Unlimited }",
                "groupDelay: { from: \u03c0/40, to: PI/8 }",
                "groupDelay: { to: 0.3 RAD, target: 250 \u00b5s }",
                "groupDelay: { <<: { max_deviation: 0.01 S } }",
                "phase: { maxError: 1\u00b0 }",
                "phase: { maxError: 2 Deg }"
            })
    void itTakesTheSpellingsThatTheReaderTakes(String line) throws Exception {
        String yaml = (line.toLowerCase(Locale.ROOT).startsWith("sample")
                                ? Specs.SPEECH.replace("sampleRate: 48 kHz", "")
                                : Specs.SPEECH)
                        .replace("80 dB", "-80dB")
                + line;
        assertThat(Specs.read(yaml).goals()).isNotEmpty();
        assertThat(schema.validate(yaml, InputFormat.YAML)).isEmpty();
    }

    private static void assertKeys(String pointer, List<Key> keys) {
        assertThat(tree.at(pointer + "/properties").properties())
                .extracting(Map.Entry::getKey)
                .containsExactlyInAnyOrderElementsOf(
                        keys.stream().flatMap(key -> key.spellings().stream()).toList());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "equalizer: { type: peek, frequency: 1k, gain: 3 }",
                "equalizer: { name: a, type: peak, frequency: 1k, gain: { min: -3 } }",
                "equalizer: { type: peak, frequency: 1k, gain: 3 }\ncurve: { name: riaa }",
                "chain: [{ gain: 1 }]\noutputRate: 8k",
                "chain: [{ gain: 1, kernel: fma }]",
                "chain: [{ equalizer: { type: peek, frequency: 1k, gain: 3 } }]",
                "outputRate: 8k\ndrift: 1 %\nspeed: { min: 0.5, max: 2 }",
                "outputRate: 8k\nspeed: { max: 2 }",
                "outputRate: 8k\npassband: { to: 3k, ripple: 30 }",
                "family: butterworth\norder: 4\norderPerEdge: 2\npassband: { to: 1k }",
                "equalizer: { maxBands: 129 }",
                "gain: 1\npolarity: upside-down"
            })
    void itRefusesWhatTheReaderRefuses(String keys) {
        String yaml = "sampleRate: 48k\n" + keys;
        assertThatThrownBy(() -> Specs.read(yaml)).isInstanceOf(CompilationException.class);
        assertThat(schema.validate(yaml, InputFormat.YAML)).isNotEmpty();
    }

    @Test
    void itTakesEveryNameOfABandsType() {
        assertThat(Stream.of(EqualizerBand.Type.values())
                        .flatMap(type -> Stream.concat(Stream.of(type.spelling()), type.aliases().stream()))
                        .flatMap(name -> Stream.of(name, name.toUpperCase(Locale.ROOT))))
                .allSatisfy(name -> assertThat(schema.validate("equalizer: { type: '" + name + "' }", InputFormat.YAML))
                        .isEmpty());
    }

    @Test
    void everyKeyHasASentenceForTheHover() {
        assertThat(tree.findValues("properties").stream().flatMap(SchemaTest::withNested))
                .hasSizeGreaterThan(100)
                .allSatisfy(key -> assertThat(key.getValue().path("description").asText())
                        .as(key.getKey())
                        .matches("[A-Z](\\S* ){4,}\\S+\\."));
    }

    private static Stream<Map.Entry<String, JsonNode>> withNested(JsonNode keys) {
        return Stream.concat(
                keys.properties().stream(),
                keys.findValues("properties").stream().flatMap(SchemaTest::withNested));
    }
}
