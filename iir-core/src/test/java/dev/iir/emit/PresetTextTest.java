package dev.iir.emit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.within;

import dev.iir.classic.Cookbook;
import dev.iir.diagnostic.CompilationException;
import dev.iir.model.Action;
import dev.iir.model.Chain;
import dev.iir.model.ClassName;
import dev.iir.model.EqualizerGoal;
import dev.iir.spec.SpecReader;
import dev.iir.testing.Player;
import dev.iir.testing.Running;
import dev.iir.testing.Specs;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The reader that a class carries, against the compiler's. */
class PresetTextTest {
    private static final List<String> PIECES = List.of(
            "0",
            "9",
            "000",
            ",",
            ".",
            "-",
            " ",
            "\n",
            "#",
            ":",
            "e9",
            "k",
            "Q ",
            " dB",
            "NaN",
            "\u2212",
            "\u0000",
            "Channel: ",
            "Include: ",
            "OFF",
            "\u00a0");

    @Tag("sweep")
    @Test
    void bothReadersGiveOneFilterOrBothRefuse(@TempDir Path folder) throws Exception {
        Random random = new Random(1);
        Player player = Player.at(48_000, 2);
        int[] outcomes = new int[3];
        Path spec = Files.writeString(
                folder.resolve("Ears.yaml"), "sampleRate: 48 kHz\nchannels: any\nequalizer: { file: preset.txt }");
        for (int round = 0; round < Integer.getInteger("mutations", 3000); round++) {
            String text = mutated(Player.randomText(random, 1 + random.nextInt(4)), random, round % 3);
            Files.writeString(folder.resolve("preset.txt"), text);
            String refusal = "";
            Chain chain = null;
            try {
                chain = SpecReader.read(spec, new ClassName("", "Ears")).chain();
            } catch (CompilationException refused) {
                refusal = refused.getMessage();
            }
            Throwable thrown = catchThrowable(() -> player.start(text));
            assertThat(thrown == null || thrown instanceof IllegalArgumentException)
                    .as("%s for %s", thrown, text)
                    .isTrue();
            if (thrown == null) {
                assertThat(Arrays.stream(player.run(random.doubles(64).toArray()))
                                .map(sample -> (float) sample)
                                .sum())
                        .as(text)
                        .isFinite();
            }
            // The compiler knows one rate and can read files, and the class has limits that hold at any rate.
            if (refusal.matches("(?s).*(Nyquist|1e-7 of the sample rate|too sharp).*")
                    || (thrown != null
                            && chain != null
                            && thrown.getMessage().matches(".*(outside the limits|'Include:).*"))) {
                outcomes[2]++;
                continue;
            }
            assertThat(thrown == null)
                    .as("%s against %s for%n%s", thrown, refusal, text)
                    .isEqualTo(chain != null);
            outcomes[thrown == null ? 0 : 1]++;
            for (int channel = 0; thrown == null && channel < 2; channel++) {
                for (double hertz : new double[] {33, 410, 5200}) {
                    assertThat(player.filter().number("gainAt", channel, hertz))
                            .as(text)
                            .isCloseTo(gain(chain, channel, hertz), within(1e-4));
                }
            }
        }
        assertThat(outcomes[1]).isGreaterThan(outcomes[0] / 3);
        assertThat(outcomes[2]).isLessThan(outcomes[0] / 8);
    }

    @Test
    void aPresetComesBackFromItsTextInAnyLocale() throws Exception {
        Random random = new Random(2);
        Player player = Player.at(48_000, 2);
        Locale before = Locale.getDefault();
        try {
            for (Locale locale : List.of(Locale.GERMANY, Locale.forLanguageTag("tr"), Locale.forLanguageTag("ar-EG"))) {
                Locale.setDefault(locale);
                for (int round = 0; round < 50; round++) {
                    String text = Player.randomText(random, 12) + "filter: on notch Fc 100.1250 Hz";
                    double gain = player.start(text).filter().number("gainAt", 1, 100);
                    Object preset = player.parse(text);
                    assertThat(player.start(preset.toString()).filter().number("gainAt", 1, 100))
                            .isEqualTo(gain);
                    assertThat(player.parse(preset.toString())).isEqualTo(preset);
                }
            }
        } finally {
            Locale.setDefault(before);
        }
    }

    /** The file is never written again. */
    @Test
    void theStoredTextOfTheFirstReleaseOpensWhole() throws Exception {
        String stored = Files.readString(Specs.RESOURCES.resolve("formats/preset-1.txt"));
        Object preset = Player.at(48_000, 2).parse(stored);
        assertThat(preset).hasToString(stored);
        assertThat((List<?>) new Running(preset).call("bands")).hasSize(15);
    }

    @Test
    void filesAreTakenAsPeopleSaveThem() throws Exception {
        Player player = Player.at(48_000, 1);
        Object plain = player.parse("Preamp: -6.5 dB\nFilter: ON PK Fc 1250 Hz Gain -2.5 dB Q 1.41");
        assertThat(
                        player.parse(
                                "\uFEFFFilter Settings file\r\n\r\nRoom EQ V5.31\r\nNotes: Fc 1 is off\r\nEqualiser: Generic\r\nPreamp: \u22126,5 dB\r\nFilter  1: ON  PK  Fc 1.250 Hz  Gain -2,5 dB  Q 1,41\r\nFilter  2: OFF PK Fc 20 Hz\r\nFilter  3: ON None\r\n"))
                .isEqualTo(plain);
        assertThat(player.parse(" \n")).isEqualTo(player.filter().call("preset"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Convolution: room.wav",
                "Delay: 1 ms",
                "Include: more.txt",
                "GraphicEQ: 20 1; 200 0",
                "Filter: ON PK Fc 90 Hz Gain 3 dB Q -1",
                "Filter: ON PK Fc 0 Hz Gain 3 dB Q 1",
                "Channel: 999",
                "Preamp: 300 dB"
            })
    void aRefusalNamesItsLine(String line) throws Exception {
        Player player = Player.at(48_000, 1);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> player.parse("Preamp: 1 dB\n" + line))
                .withMessageStartingWith("line 2, '" + line);
    }

    @Test
    void aTextIsBoundedInItsSizeAndInItsWork() throws Exception {
        Player player = Player.at(48_000, 1);
        String filter = "Filter: ON PK Fc 90 Hz Gain 200 dB Q 1\n";
        String blanks = " ".repeat(250_000);
        for (String text : List.of(
                "<html>Not found</html>",
                "#".repeat(262_145),
                filter.repeat(21),
                filter.replace("200", "0").repeat(1025),
                "Preamp: 1" + blanks + "x",
                "Filter" + blanks + "x",
                "Filter: ON LS Q" + blanks + "x",
                "Filter: ON PK Fc" + blanks + "x",
                "Channel: " + "1 ".repeat(100_000))) {
            assertThatIllegalArgumentException().isThrownBy(() -> player.parse(text));
        }
        float[] out = player.start(filter.repeat(19)).filter().run(Specs.noise(5000));
        assertThat(IntStream.range(0, out.length).mapToDouble(i -> out[i]).sum())
                .isFinite();
    }

    private static String mutated(String text, Random random, int edits) {
        StringBuilder changed = new StringBuilder(text);
        for (int edit = 0; edit < edits; edit++) {
            int at = random.nextInt(changed.length());
            changed.replace(
                    at,
                    at + random.nextInt(3),
                    random.nextInt(4) == 0 ? "" : PIECES.get(random.nextInt(PIECES.size())));
        }
        return changed.toString();
    }

    private static double gain(Chain chain, int channel, double hertz) {
        return chain.steps().stream()
                .filter(step -> step.channels().has(channel))
                .mapToDouble(step -> step.action() instanceof Action.Gain gain
                        ? 20 * Math.log10(gain.factor())
                        : Cookbook.cascade((EqualizerGoal) step.goals().get(0)).decibels(2 * Math.PI * hertz / 48_000))
                .sum();
    }
}
