package dev.iir.emit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.iir.measure.Design;
import dev.iir.model.CrossoverGoal;
import dev.iir.model.Kernel;
import dev.iir.testing.Compiled;
import dev.iir.testing.Crossover;
import dev.iir.testing.Specs;
import dev.iir.testing.Spectrum;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class CrossoverClassTest {
    private static final String TWEETER =
            "sampleRate: 48 kHz\ncrossover: { from: 1.5 kHz, to: 2.5 kHz, attenuation: 50 dB }\n";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            SubCrossover     |                                     | 6  | 474
            TweeterCrossover |                                     | 9  | 46
            TweeterCrossover | kernel: vector                      | 9  | 46
            TweeterCrossover | groupDelay: { target: 2 ms }        | 9  | 96
            TweeterCrossover | groupDelay: { maxDeviation: 0.5% }  | 12 | 70
            TweeterCrossover | order: 14/ minimize: delay          | 14 | 40
            TweeterCrossover | transition: { maxGain: 0.01 dB }    | 12 | 70
            """)
    void theOutputsKeepTheirMasksAndSumToTheInput(String name, String more, int order, int longest) throws Exception {
        String yaml = Specs.ofCase("waveform/" + name) + (more == null ? "" : more.replace("/ ", "\n"));
        Design design = Specs.design(yaml);
        CrossoverGoal goal = (CrossoverGoal) design.goal();
        Compiled compiled = Compiled.of(yaml);
        double[] low = new double[Compiled.lengthOfResponse(design)];
        double[] high = low.clone();
        low[0] = 1;
        compiled.create(Crossover.class).split(low, low, high);
        new Spectrum(low).assertWithin(goal.mask());
        new Spectrum(high).assertWithin(goal.outputs().get(1).mask());
        double delay = (double) compiled.constant("GROUP_DELAY");
        for (int n = 0; n < low.length; n++) {
            assertThat(low[n] + high[n]).isCloseTo(n == delay ? 1 : 0, within(1e-15));
        }
        assertThat(new Spectrum(low).phaseError(goal.flatBands().get(0), delay)).isLessThan(Math.toRadians(0.6));
        assertThat((int) compiled.constant("ORDER")).isLessThanOrEqualTo(order);
        assertThat(delay).isLessThanOrEqualTo(longest);
    }

    @ParameterizedTest
    @EnumSource
    void theInputMayOverlapAnOutputAndComeInAnyBlocks(Kernel kernel) throws Exception {
        Compiled compiled = Compiled.of(TWEETER + "channels: 2\nkernel: " + kernel);
        float[] low = new float[5000];
        float[] high = new float[5000];
        compiled.create(Crossover.class).split(Specs.noise(5000), low, high);
        for (int shift : new int[] {-6, 0, 6}) {
            float[] shared = new float[5012];
            float[] other = new float[5000];
            System.arraycopy(Specs.noise(5000), 0, shared, 6, 5000);
            compiled.create(Crossover.class).split(shared, 6, shared, 6 + shift, other, 0, 5000);
            assertThat(Arrays.copyOfRange(shared, 6 + shift, 5006 + shift)).isEqualTo(low);
            assertThat(other).isEqualTo(high);
        }
        Crossover crossover = compiled.create(Crossover.class);
        float[] signal = Specs.noise(5000);
        float[] bass = new float[5000];
        assertThatThrownBy(() -> crossover.split(signal, bass, bass)).isInstanceOf(IllegalArgumentException.class);
        assertThatThrownBy(() -> crossover.split(signal, bass, new float[2]))
                .isInstanceOf(IndexOutOfBoundsException.class);
        for (int at = 0; at < 5000; at += 250) {
            crossover.split(signal, at, bass, at, signal, at, 250);
        }
        assertThat(bass).containsExactly(low, within(1e-7f));
        assertThat(signal).containsExactly(high, within(1e-7f));
    }

    @Test
    void resetAndRecoveryReachBothOutputs() throws Exception {
        Crossover crossover = Compiled.of(TWEETER).create(Crossover.class);
        double[] low = new double[200];
        double[] high = new double[200];
        crossover.reset(0.5);
        crossover.split(DoubleStream.generate(() -> 0.5).limit(200).toArray(), low, high);
        assertThat(low[0]).isCloseTo(low[199], within(1e-12)).isCloseTo(0.5, within(0.002));
        assertThat(high[0]).isCloseTo(high[199], within(1e-12));
        crossover.split(new double[] {Double.NaN}, low, high);
        crossover.split(new double[200], low, high);
        assertThat(List.of(low, high)).allMatch(output -> Arrays.stream(output).allMatch(sample -> sample == 0));
    }
}
