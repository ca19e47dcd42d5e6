package dev.iir;

import static dev.iir.testing.Recipes.call;
import static dev.iir.testing.Recipes.floats;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.iir.math.Decibels;
import dev.iir.testing.Oracle;
import dev.iir.testing.Running;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The recipe for loudness and true peak, on the synthetic signals of EBU Tech 3341. */
class MeterRecipesTest {
    /** Each pair is seconds of a stereo tone at 1 kHz, and its level in dBFS. */
    @ParameterizedTest
    @CsvSource({
        "20 -23, -23",
        "20 -33, -33",
        "10 -36 60 -23 10 -36, -23",
        "10 -72 10 -36 60 -23 10 -36 10 -72, -23",
        "20 -26 20.1 -20 20 -26, -23"
    })
    void loudnessIsWithinATenthOfALoudnessUnit(String pieces, double wanted) throws Exception {
        double[] numbers = Stream.of(pieces.split(" ", -1))
                .mapToDouble(Double::parseDouble)
                .toArray();
        for (double rate : new double[] {16_000, 44_100}) {
            int[] frames = IntStream.range(0, numbers.length / 2)
                    .map(k -> (int) (numbers[2 * k] * rate))
                    .toArray();
            float[] stereo = new float[2 * IntStream.of(frames).sum()];
            for (int k = 0, at = 0; k < frames.length; k++) {
                double size = Decibels.toGain(numbers[2 * k + 1]);
                for (int i = 0; i < 2 * frames[k]; i++) {
                    stereo[at++] = (float) (size * Math.sin(2 * Math.PI * 1000 / rate * (i >> 1)));
                }
            }

            assertThat((double) call("Recipes", "loudness", stereo, rate, 2)).isCloseTo(wanted, within(0.1));
        }
    }

    @Test
    void theWeightingIsThatOfTheStandard() throws Exception {
        Running weighting = new Running(call("KWeighting", "forSampleRate", 48_000.0, 1));
        Oracle standard = new Oracle(new double[][] {
            {1.53512485958697, -2.69169618940638, 1.19839281085285, 1, -1.69065929318241, 0.73248077421585},
            {1, -2, 1, 1, -1.99004745483398, 0.99007225036621}
        });
        for (double hertz = 10; hertz < 24_000; hertz *= 1.1) {
            assertThat(weighting.number("gainAt", hertz))
                    .isCloseTo(standard.at(2 * Math.PI * hertz / 48_000)[0], within(0.01));
        }
    }

    @ParameterizedTest
    @CsvSource({"4, 0.5, 0, -6", "4, 0.5, 45, -6", "6, 0.5, 60, -6", "8, 0.5, 67.5, -6", "4, 1.41, 45, 3"})
    void aSinesTruePeakIsItsAmplitude(int period, double size, double degrees, double wanted) throws Exception {
        assertReads(n -> size * Math.sin(2 * Math.PI * n / period + Math.toRadians(degrees)), wanted);
    }

    /**
     * One cycle at a quarter of the rate within a tone at a sixth, made at four times the rate and taken down from each
     * offset.
     */
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3})
    void soIsThatOfASingleCycle(int offset) throws Exception {
        IntToDoubleFunction fast = n -> n < 9600
                ? Math.sin(2 * Math.PI * n / 24) / 2
                : n < 9616 ? Math.sin(2 * Math.PI * n / 16) : Math.sin(2 * Math.PI * (n - 16) / 24) / 2;
        IntToDoubleFunction sinc = j ->
                j == 0 ? 0.25 : Math.sin(Math.PI * j / 4) / (Math.PI * j) * Math.pow(Math.cos(Math.PI * j / 512), 2);

        assertReads(
                n -> IntStream.range(-256, 256)
                        .mapToDouble(j -> sinc.applyAsDouble(j) * fast.applyAsDouble(4 * n + offset + j))
                        .sum(),
                0);
    }

    @Test
    void aClickNeverReadsUnderItsOwnSample() throws Exception {
        assertReads(n -> n == 2000 ? 1 : 0, 0);
    }

    private static void assertReads(IntToDoubleFunction signal, double wanted) throws Exception {
        float[] faded = floats(IntStream.range(0, 4800)
                .mapToDouble(n -> Math.min(1, Math.min(n, 4800 - n) / 480.0) * signal.applyAsDouble(n))
                .toArray());
        for (double rate : new double[] {22_050, 48_000}) {
            assertThat((double) call("Recipes", "truePeak", faded, rate, 1)).isBetween(wanted - 0.4, wanted + 0.2);
        }
    }
}
