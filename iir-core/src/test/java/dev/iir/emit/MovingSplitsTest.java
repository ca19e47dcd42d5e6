package dev.iir.emit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.iir.math.Decibels;
import dev.iir.math.Interval;
import dev.iir.testing.Recipes;
import dev.iir.testing.Running;
import dev.iir.testing.Spectrum;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Linkwitz-Riley crossovers whose splits are knobs. */
class MovingSplitsTest {
    private static final String SPLITS = """
            crossover:
              - { name: low, min: 40 Hz, max: 16 kHz, start: 200 Hz }
              - 1 kHz
              - { name: high, min: 40 Hz, max: 16 kHz, start: 3 kHz }
            """;

    private static String spec(String rate, int order, String splits) {
        return "sampleRate: " + rate + "\nfamily: linkwitz-riley\norder: " + order + "\n" + splits;
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 4, 8})
    void atRestItIsTheFixedCrossover(int order) throws Exception {
        Running moving = Running.at(spec("any", order, SPLITS), 44_100, 1);
        moving.call("setLowFrequency", 90);
        moving.call("setHighFrequency", 7000);
        moving.outputs(new double[4410]);
        double[] noise = new Random(1).doubles(3000, -1, 1).toArray();

        double[][] got = moving.outputs(noise);
        double[][] wanted = Running.of(spec("44.1 kHz", order, "crossover: [90 Hz, 1 kHz, 7 kHz]"))
                .outputs(noise);

        for (int band = 0; band < 4; band++) {
            assertThat(got[band]).containsExactly(wanted[band], within(1e-9));
        }
    }

    /** The splits may meet, cross, and lie past Nyquist. */
    @ParameterizedTest
    @CsvSource({
        "4, 48000, 200, 3000",
        "4, 48000, 1000, 1000",
        "4, 48000, 9000, 60",
        "2, 48000, 9000, 60",
        "8, 8000, 300, 16000",
        "4, 1500, 16000, 16000"
    })
    void theSumIsFlatWhereverTheSplitsStand(int order, double rate, double low, double high) throws Exception {
        Running crossover = Running.at(spec("any", order, SPLITS), rate, 1);
        crossover.call("setLowFrequency", low);
        crossover.call("setHighFrequency", high);
        crossover.call("reset");
        double[] click = new double[1 << 14];
        click[0] = 1;

        DoubleSummaryStatistics gains = new Spectrum(sum(crossover.outputs(click))).gains(Interval.ALL);

        assertThat(new double[] {gains.getMin(), gains.getMax()}).containsExactly(new double[2], within(0.001));
    }

    @Test
    void theSumKeepsItsLevelAsASplitPassesOverATone() throws Exception {
        Running crossover = Running.at(spec("any", 4, SPLITS), 48_000, 1);
        double[] tone = Recipes.tone(1 / 120.0, 1, 840);
        for (int step = -20; step < 100; step++) {
            crossover.call("setLowFrequency", 100 * Math.pow(9, Math.max(0, step) / 100.0));
            double peak = Arrays.stream(sum(crossover.outputs(tone))).max().orElseThrow();
            if (step >= 0) {
                assertThat(Decibels.ofGain(peak)).isCloseTo(0, within(0.1));
            }
        }
    }

    private static double[] sum(double[][] bands) {
        return IntStream.range(0, bands[0].length)
                .mapToDouble(n -> Stream.of(bands).mapToDouble(band -> band[n]).sum())
                .toArray();
    }
}
