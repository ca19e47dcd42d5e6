package dev.iir.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.iir.testing.Oracle;
import dev.iir.testing.Specs;
import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The weighting curves, against the tables of their standards. */
class WeightingTest {
    /** IEC 61672-1, table 3: the band number, A and C, and class 1's limits above and below. An absent limit is 99. */
    private static final double[][] CLASS_1 = {
        {10, -70.4, -14.3, 3, 99}, {11, -63.4, -11.2, 2.5, 99}, {12, -56.7, -8.5, 2, 4}, {13, -50.5, -6.2, 2, 2},
        {14, -44.7, -4.4, 2, 1.5}, {15, -39.4, -3, 1.5, 1.5}, {16, -34.6, -2, 1, 1}, {17, -30.2, -1.3, 1, 1},
        {18, -26.2, -0.8, 1, 1}, {19, -22.5, -0.5, 1, 1}, {20, -19.1, -0.3, 1, 1}, {21, -16.1, -0.2, 1, 1},
        {22, -13.4, -0.1, 1, 1}, {23, -10.9, 0, 1, 1}, {24, -8.6, 0, 1, 1}, {25, -6.6, 0, 1, 1},
        {26, -4.8, 0, 1, 1}, {27, -3.2, 0, 1, 1}, {28, -1.9, 0, 1, 1}, {29, -0.8, 0, 1, 1},
        {30, 0, 0, 0.7, 0.7}, {31, 0.6, 0, 1, 1}, {32, 1, -0.1, 1, 1}, {33, 1.2, -0.2, 1, 1},
        {34, 1.3, -0.3, 1, 1}, {35, 1.2, -0.5, 1, 1}, {36, 1, -0.8, 1, 1}, {37, 0.5, -1.3, 1.5, 1.5},
        {38, -0.1, -2, 1.5, 2}, {39, -1.1, -3, 1.5, 2.5}, {40, -2.5, -4.4, 2, 3}, {41, -4.3, -6.2, 2, 5},
        {42, -6.6, -8.5, 2.5, 16}, {43, -9.3, -11.2, 3, 99}
    };

    @ParameterizedTest
    @CsvSource({"a, 1, 44100", "a, 1, 48000", "a, 1, 96000", "c, 2, 44100", "c, 2, 48000", "c, 2, 96000"})
    void aAndCMeetClassOneAndPassNoOffset(String name, int column, int rate) throws Exception {
        Oracle filter = Oracle.of(Specs.design("sampleRate: " + rate + "\ncurve: { name: " + name + "-weighting }"));

        for (double[] row : CLASS_1) {
            // The table is rounded to 0.1 dB, and the fit keeps far more than class 1 asks.
            assertThat(filter.at(2 * Math.PI * Math.pow(10, row[0] / 10) / rate)[0] - row[column])
                    .as("band %s", row[0])
                    .isBetween(-row[4], row[3])
                    .isCloseTo(0, within(row[0] < 13 ? 0.55 : 0.11));
        }
        float[] offset = new float[2 * rate];
        Arrays.fill(offset, 1);
        assertThat(filter.filter(offset)[offset.length - 1]).isCloseTo(0, within(1e-9));
    }

    /** By ITU-R BS.1770, a sine of 997 Hz at full scale in one channel reads -3.01 LKFS. */
    @ParameterizedTest
    @CsvSource({"44100, 0", "48000, -23", "48000, -60", "96000, -60"})
    void kReadsAToneRightOnTopOfAnOffset(int rate, double level) throws Exception {
        float[] tone = new float[3 * rate];
        for (int n = 0; n < tone.length; n++) {
            tone[n] = (float) (0.05 + Math.pow(10, level / 20) * Math.sin(2 * Math.PI * 997 * n / rate));
        }
        double[] weighted = Oracle.of(Specs.design("sampleRate: " + rate + "\ncurve: { name: k-weighting }"))
                .filter(tone);

        double power = Arrays.stream(weighted, 2 * rate, 3 * rate)
                .map(x -> x * x)
                .average()
                .orElseThrow();
        assertThat(-0.691 + 10 * Math.log10(power)).isCloseTo(level - 3.01, within(0.06));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            curve: { zeros: [0], poles: [100, 5k], unityAt: 1k }               | 1
            curve: { poles: [0, 0], zeros: [50, 50], unityAt: 1k, invert: true } | 2
            curve: { name: a-weighting, from: 200 }                            | 4
            curve: { name: a-weighting }/ order: 3                             | 3
            """)
    void everyCurveKeepsItsZerosAtDc(String keys, int zeros) throws Exception {
        Oracle filter = Oracle.of(Specs.design("sampleRate: 48k\n" + keys.replace("/ ", "\n")));

        assertThat(filter.at(4e-6)[0] - filter.at(2e-6)[0]).isCloseTo(6.02 * zeros, within(0.1));
    }
}
