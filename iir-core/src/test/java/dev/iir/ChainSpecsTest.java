package dev.iir;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.iir.model.ClassName;
import dev.iir.spec.SpecReader;
import dev.iir.testing.Compiled;
import dev.iir.testing.Running;
import dev.iir.testing.Specs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Chains as a user meets them: messages, includes, the log, locks, the report and explore. */
class ChainSpecsTest {
    private static final String PEAK = "equalizer: { type: peak, frequency: 1 kHz, gain: 3 dB }";
    private static final String SPLIT = "{ family: linkwitz-riley, order: 4, crossover: 1 kHz }";
    private static final String KNOB = "gain: { min: -6 dB, max: 6 dB }";

    private Project project;

    @BeforeEach
    void create(@TempDir Path root) throws IOException {
        project = new Project(root);
    }

    static Stream<Arguments> faults() {
        return Stream.of(
                Arguments.of(
                        "chain:/ - outputRate: 16 kHz/ - outputRate: 8 kHz",
                        4,
                        "in step 2, the rate changes a second time, after step 1; keep one"),
                Arguments.of(
                        "chain:/ - " + SPLIT + "/ - gain: 1 dB",
                        4,
                        "in step 2, a step follows the crossover of step 1.*before the crossover"),
                Arguments.of(
                        "chain: [" + SPLIT + "]/outputs: { a: [], b: [], c: [] }",
                        3,
                        "2 bands, and outputs names 3; remove an output"),
                Arguments.of(
                        "crossover: [1 kHz, 2 kHz]/family: linkwitz-riley/order: 2/outputs: { a: [], b: [] }",
                        5,
                        "3 bands, and outputs names 2; name an output for each band"),
                Arguments.of("outputs: { a: [] }", 2, "from 2 to 16 outputs"),
                Arguments.of(
                        "outputs:/  a: [" + SPLIT + "]/  b: []", 3, "in step 1 for a, an output cannot be split again"),
                Arguments.of(
                        "outputs:/  a: [{ outputRate: 8 kHz }]/  b: []", 3, "cannot change in a spec with outputs"),
                Arguments.of("chain:/ - outputRate: 16 kHz/ - " + SPLIT, 4, "cannot both change the rate and split"),
                Arguments.of("outputs:/  bands: []/  b: []", 3, "constant BANDS, which the class has already"),
                Arguments.of("outputs:/  left ear: []/  leftEar: []", 4, "constant LEFT_EAR"),
                Arguments.of(
                        "channels: 2/chain:/ - { name: centre, channel: 3, gain: 1 dB }",
                        4,
                        "in step 1 \\(centre\\), there is no channel 3: the signal has 2 here.*channels: 3"),
                Arguments.of("channel: side/gain: 1 dB", 2, "the side needs a stereo pair"),
                Arguments.of(
                        "channels: 2/chain:/ - { outputRate: 8 kHz, outputChannels: 1 }/ - { channel: right, gain: 1 dB }",
                        5,
                        "move this step before"),
                Arguments.of(
                        "channels: 2/channel: left/outputRate: 8 kHz",
                        3,
                        "channel does not go with a step that changes the rate"),
                Arguments.of(
                        "chain:/ - " + KNOB + "/ - " + KNOB,
                        4,
                        "in step 2, a knob gives the method setGain, as does one of step 1; give the step a name"),
                Arguments.of("chain:/ - { name: group, delay: { min: 0, max: 1 ms } }", 3, "name of another method"),
                Arguments.of("chain:/ - include: Faulty.yaml", 3, "cycle: Faulty.yaml includes Faulty.yaml"),
                Arguments.of("chain:/ - include: ../Other.yaml", 3, "outside the folder of specs"),
                Arguments.of(
                        "chain:/ - { outputRate: any }/ - curve: { name: riaa }",
                        4,
                        "in step 2, outputRate: any is for .*list the rates"),
                Arguments.of("chain:/ - { channels: 2, gain: 1 dB }", 3, "channels is for the whole class"),
                Arguments.of(
                        "gain: 1 dB/chain: [{ delay: 1 ms }]", 2, "gain does not go beside chain; move it into a step"),
                Arguments.of("chain:/ - name: idle", 3, "the step does nothing"),
                Arguments.of("delay: 12", 2, "has no unit"),
                Arguments.of("delay: -1 ms", 2, "is negative"),
                Arguments.of("delay: 100 s", 2, "over the limit"),
                Arguments.of(
                        "equalizer: { type: linkwitz-transform, frequency: 60 Hz, q: 1 }",
                        2,
                        "needs one value for targetFrequency"),
                Arguments.of("chain:" + "/ - gain: 1 dB".repeat(65), 67, "over the limit of 64 steps"),
                Arguments.of(
                        "chain:/ - gain: 1 dB/ - { name: steep, order: 2, passband: { to: 1 kHz, ripple: 1 dB }, stopband: { from: 1.1 kHz, attenuation: 90 dB } }",
                        4,
                        "in step 2 \\(steep\\), .*order 2 is too low"));
    }

    @ParameterizedTest
    @MethodSource("faults")
    void aFaultNamesItsLineItsStepAndItsCure(String keys, int line, String words) throws Exception {
        project.write(
                "Faulty.yaml",
                "sampleRate: 48 kHz\n" + keys.replace("../", "..\\").replace('/', '\n'));
        assertThat(project.errors()).singleElement().satisfies(error -> {
            assertThat(error.message()).containsPattern(words);
            assertThat(error.line()).isEqualTo(line);
        });
    }

    @Test
    void aFaultInAnIncludedSpecNamesThatFile() throws Exception {
        project.write("Inner.yaml", "sampleRate: 96 kHz\nchain:\n - gain: 1 dB\n - " + PEAK.replace("1 kHz", "30 kHz"));
        project.write("Outer.yaml", "sampleRate: 48 kHz\nchain: [{ delay: 1 ms }, { include: Inner.yaml }]");
        assertThat(project.errors())
                .singleElement()
                .asString()
                .contains("Inner.yaml:4:", "in step 3 of Outer.yaml, ", "Nyquist");
    }

    @Test
    void aCycleThroughSeveralFilesIsRefusedAndAFloodOfIncludesEnds() throws Exception {
        project.write("A.yaml", "include: B.yaml");
        project.write("B.yaml", "include: A.yaml");
        assertThat(project.errors().get(0).message()).contains("B.yaml includes A.yaml includes B.yaml");
        project.write("A.yaml", "gain: 1 dB");
        project.write("B.yaml", "gain: 1 dB");
        for (int k = 0; k < 40; k++) {
            String inner = k == 0 ? "A" : "F" + (k - 1);
            project.write(
                    "F" + k + ".yaml", "chain: [{ include: " + inner + ".yaml }, { include: " + inner + ".yaml }]");
        }
        assertThat(project.errors())
                .isNotEmpty()
                .allMatch(error -> error.problem().contains("limit of 64 steps"));
    }

    @Test
    void anEditRedesignsOneStepAndAnIncludedSpecIsWatched() throws Exception {
        project.write("Low.yaml", Specs.SUBWOOFER);
        String chain = "sampleRate: 48 kHz\nchain: [{ include: Low.yaml }, { " + PEAK + " }]";
        project.write("Path.yaml", chain);
        project.generate();
        project.write("Path.yaml", chain.replace("3 dB", "4 dB"));
        project.generate();
        assertThat(project.log)
                .anyMatch(line -> line.matches("app.Path, step 1: .*\\(cached\\)"))
                .anyMatch(line -> line.matches("app.Path, step 2: .*\\(designed\\)"));
        project.write("Low.yaml", "gain: -2 dB");
        project.generate();
        assertThat(project.log)
                .contains("app.Path, step 1: gain -2 dB")
                .anyMatch(line -> line.matches("app.Path, the whole: order 2, .*peak gain 2 dB"));
    }

    @Test
    void oneLockHoldsTheWholeChain() throws Exception {
        project.write("Speaker.yaml", Specs.ofCase("chains/Speaker"));
        project.write("Plain.yaml", "delay: 3 samples");
        project.generate();
        String source = Files.readString(project.source("Speaker"));
        project.compiler().build().lock();
        project.compiler().requireLock(true).build().generate(project.output);
        assertThat(project.log.stream().filter(line -> line.endsWith(")") && line.contains(": order")))
                .hasSize(5)
                .allMatch(line -> line.endsWith("(locked)"));
        assertThat(project.log)
                .contains("app.Speaker, step 4 for mid: delay 12 samples (0.25 ms)")
                .anyMatch(line -> line.matches("app.Speaker, the woofer output: .*peak gain 12.04\\d* dB"));
        assertThat(project.source("Speaker")).hasContent(source);
    }

    @Test
    void theReportDrawsEachOutputAndTheSumAndThenEachStep() throws Exception {
        project.write("Speaker.yaml", Specs.ofCase("chains/Speaker"));
        project.write(
                "Voice.yaml",
                "sampleRate: [32 kHz, 48 kHz]\nchain: [{ outputRate: 16 kHz, passband: { to: 2 kHz } }, { delay: 1 ms }]");
        Path folder = project.compiler().build().report(project.output).resolveSibling("filters");
        String page = Files.readString(folder.resolve("app.Speaker.html"));
        assertThat(page)
                .containsSubsequence(
                        "The whole chain",
                        "Green: the mid output",
                        "the sum of the outputs",
                        "The tweeter output",
                        "Step 1: Equaliser",
                        "Step 4 for mid: gain -2.2 dB",
                        "Step 6 for tweeter")
                .doesNotContain("NaN");
        assertThat(page.substring(0, page.indexOf("</figure>")).split("<polyline", -1))
                .hasSize(1 + 4);
        assertThat(folder.resolve("app.Speaker-step3.json")).exists();
        assertThat(Files.readString(folder.resolve("app.Voice.html")))
                .contains("The whole chain from 32 kHz to 16 kHz");
    }

    @Test
    void exploreTakesAStepByItsNameOrItsNumber() throws Exception {
        project.write(
                "Path.yaml",
                "sampleRate: 48 kHz\nchain: [{ " + PEAK
                        + " }, { name: late, passband: { to: 5 kHz }, groupDelay: { target: 4.5 samples } }]");
        for (String step : List.of("2", "late")) {
            project.compiler().build().explore("Path", step);
            assertThat(project.log).contains("app.Path, step 2 (late): what each order buys");
        }
        assertThatIllegalArgumentException()
                .isThrownBy(() -> project.compiler().build().explore("Path"))
                .withMessageContaining("choose one of step 1, step 2 (late)");
    }

    @Test
    void aPresetChoosesChannelsDelaysAndIncludes() throws Exception {
        Path cases = Specs.RESOURCES.resolve("cases/chains");
        float[] noise = Specs.noise(2000);
        assertThat(Running.at(
                                Compiled.of(SpecReader.read(cases.resolve("Ears.yaml"), new ClassName("", "Ears")))
                                        .type(),
                                48_000,
                                2)
                        .run(noise))
                .containsExactly(Running.of(Specs.ofCase("chains/EarsByHand")).run(noise), within(1e-6f));
    }

    @Test
    void aFaultInAnIncludedPresetNamesThatFile() throws Exception {
        project.write("Ears.yaml", "sampleRate: 48 kHz\nchannels: 2\nequalizer: { file: a.txt }");
        project.write("a.txt", "Include: b.txt");
        for (Map.Entry<String, String> fault : Map.of(
                        "Filter: ON PK Fc 30000 Hz Gain 1 dB Q 1",
                        "Nyquist",
                        "Include: a.txt",
                        "include itself",
                        "Include: ../c.txt",
                        "outside the folder",
                        "Channel: SUB",
                        "no channel 4",
                        "Delay: soon",
                        "no time")
                .entrySet()) {
            project.write("b.txt", "Preamp: 1 dB\n" + fault.getKey());
            assertThat(project.errors()).singleElement().asString().contains("b.txt:2:", fault.getValue());
        }
    }
}
