package dev.iir;

import static dev.iir.testing.Recipes.call;
import static dev.iir.testing.Recipes.floats;
import static dev.iir.testing.Recipes.instance;
import static dev.iir.testing.Recipes.tone;
import static org.assertj.core.api.Assertions.assertThat;

import dev.iir.math.Decibels;
import dev.iir.testing.Docs;
import dev.iir.testing.Oracle;
import dev.iir.testing.Recipes;
import dev.iir.testing.Tone;
import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the recipes for phase. */
class PhaseRecipesTest {

    @Test
    void theVelocityIsFarQuieterThanADifference() throws Exception {
        Random random = new Random(1);
        double[] metres = Arrays.stream(tone(0.005, 0.1, 5000))
                .map(position -> 50 + position + 1e-4 * random.nextGaussian())
                .toArray();
        double[] velocities = (double[]) call("Recipes", "velocities", (Object) metres);
        double delay = delayOf("Velocity");
        DoubleUnaryOperator truth = n -> Math.PI * Math.cos(0.01 * Math.PI * n);

        assertThat(velocities[0]).isZero();
        assertThat(rms(IntStream.range(500, 5000).mapToDouble(n -> velocities[n] - truth.applyAsDouble(n - delay))))
                .isLessThan(rms(IntStream.range(500, 5000)
                                .mapToDouble(n -> 1000 * (metres[n] - metres[n - 1]) - truth.applyAsDouble(n - 0.5)))
                        / 5);
    }

    @ParameterizedTest
    @ValueSource(doubles = {25, 440, 19_000})
    void aTonesEnvelopeIsItsLevel(double hertz) throws Exception {
        float[] block = floats(tone(hertz / 48_000, 0.5, 48_000));
        call("Recipes", "envelope", instance("Analytic"), block, new float[48_000]);

        assertThat(Arrays.stream(Oracle.doubles(block))
                        .skip(24_000)
                        .map(level -> Math.abs(level - 0.5))
                        .max()
                        .orElseThrow())
                .isLessThan(0.0025);
    }

    @Test
    void theUnwantedSidebandIsAsFarDownAsThePageSays() throws Exception {
        double worst = 0;
        for (double wanted = 120; wanted < 19_900; wanted *= 1.0524) {
            // Whole cycles in the half second that is measured, so that the two sidebands do not leak into each other.
            double hertz = 2 * Math.rint(wanted / 2);
            float[] block = floats(tone(hertz / 48_000, 1, 48_000));
            call("Recipes", "shift", instance("Analytic"), block, new float[48_000], 100.0, 0.0);
            double[] out = Oracle.doubles(block);
            worst = Math.max(
                    worst,
                    Tone.fit(out, 24_000, 2 * Math.PI * (hertz - 100) / 48_000).size()
                            / Tone.fit(out, 24_000, 2 * Math.PI * (hertz + 100) / 48_000)
                                    .size());
        }

        assertThat(Docs.ROOT.resolve("docs/recipes/phase.md"))
                .content()
                .contains("at least " + (int) -Decibels.ofGain(worst) + " dB down");
    }

    private static double delayOf(String name) throws Exception {
        return Recipes.type(name).getField("GROUP_DELAY").getDouble(null);
    }

    private static double rms(DoubleStream errors) {
        return Math.sqrt(errors.map(error -> error * error).average().orElseThrow());
    }
}
