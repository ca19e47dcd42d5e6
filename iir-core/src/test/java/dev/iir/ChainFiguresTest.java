package dev.iir;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.iir.testing.Running;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the log says of a whole chain: the figures of its paths, and its warnings. */
class ChainFiguresTest {
    private static final String LOW = "{ family: butterworth, order: 2, passband: { to: 100 Hz } }";
    private static final String HIGH = "{ family: butterworth, order: 2, passband: { from: 5 kHz } }";
    private static final String THREE_WAYS = "family: linkwitz-riley\norder: 4\ncrossover: [300 Hz, 3 kHz]\n";

    private Project project;

    @BeforeEach
    void create(@TempDir Path root) throws IOException {
        project = new Project(root);
    }

    @ParameterizedTest
    @CsvSource({"mid, left", "mid, right", "side, left", "side, right"})
    void eachChannelHasTheFiguresOfTheMidAndOfTheSide(String signal, String channel) throws Exception {
        String steps = "channels: 2\nchain: [{ channel: left, gain: -3 dB }, { channel: side, gain: 6 dB }]";
        build(steps);
        float[] frame = Running.of("sampleRate: 48 kHz\n" + steps).run(new float[] {1, signal.equals("mid") ? 1 : -1});
        String line = project.log.stream()
                .filter(each -> each.startsWith("app.Path, the " + signal + " in the " + channel + " channel: "))
                .findFirst()
                .orElseThrow();

        assertThat(Double.parseDouble(line.replaceAll(".*peak gain | dB", "")))
                .isCloseTo(20 * Math.log10(Math.abs(frame[channel.equals("left") ? 0 : 1])), within(1e-3));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "tweeter mid woofer | mid before tweeter",
                "low high mid | mid before high",
                "woofer sub horn | sub before woofer",
                "left-HF other lowMid | lowMid before left-HF"
            })
    void outputsWhoseNamesSayAnotherOrderAreWarnedOf(String names, String cure) throws Exception {
        assertThat(build(THREE_WAYS + outputs(names)))
                .singleElement()
                .asString()
                .contains("Path.yaml:5:", "list " + cure);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"woofer mid tweeter", "sub woofer top", "c b a", "upperBass lowMid highMid", "mid2 mid1 hi"})
    void otherNamesAreNot(String names) throws Exception {
        assertThat(build(THREE_WAYS + outputs(names))).isEmpty();
    }

    @Test
    void withNoCrossoverAnyOrderIsRight() throws Exception {
        assertThat(build("outputs: { tweeter: [" + HIGH + "], woofer: [" + LOW + "] }"))
                .isEmpty();
    }

    @Test
    void stepsThatLeaveNothingAreWarnedOf() throws Exception {
        assertThat(build("chain: [" + LOW + ", " + HIGH + "]"))
                .singleElement()
                .asString()
                .contains("Path.yaml:2:", "the chain passes at most -68.");
        assertThat(build(THREE_WAYS + "outputs: { a: [], b: [], c: [" + LOW + "] }"))
                .singleElement()
                .asString()
                .contains("Path.yaml:5:", "the c output passes at most");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "chain: [" + LOW + ", { gain: -90 dB }]",
                "channels: 2\nchain: [" + HIGH + ", { channel: mid, gain: -100 dB }]",
                "chain: [" + HIGH + ", { family: linkwitz-riley, order: 4, crossover: 100 Hz }]"
            })
    void aPathThatIsMeantToBeQuietIsNot(String steps) throws Exception {
        assertThat(build(steps)).isEmpty();
    }

    private static String outputs(String names) {
        return "outputs: { " + names.replace(" ", ": [], ") + ": [] }";
    }

    private List<?> build(String steps) throws Exception {
        project.write("Path.yaml", "sampleRate: 48 kHz\n" + steps);
        project.generate();
        return project.warnings;
    }
}
