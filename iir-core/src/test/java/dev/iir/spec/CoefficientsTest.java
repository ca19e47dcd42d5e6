package dev.iir.spec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.iir.measure.Judge;
import dev.iir.model.GivenGoal;
import dev.iir.model.Goal;
import dev.iir.testing.Oracle;
import dev.iir.testing.Specs;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Coefficients as people have them. ClassicFiltersTest has those that SciPy printed. */
class CoefficientsTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "sections: [1 2 1 1 -0.5 0.25; 2 2 0 1 0.5 0]",
                "sections: [1,2,1,1,-0.5,0.25; 2,2,0,1,0.5,0]",
                "sections: [1 2 1 1 -0.5 0.25\n           2 2 0 1  0.5 0]",
                "sections: |\n  1.0000  2.0000  1.0000  1.0000  -0.5000  0.2500\n  2.0000  2.0000  0  1.0000  0.5000  0\n",
                "sections: [[1. 2. 1. 1. -0.5 0.25] [2. 2. 0. 1. 0.5 0. ]]",
                "sections:\n  - 1 2 1 1 -0.5 0.25\n  - 2 2 1 0.5",
                "sections: [[1, 2, 1, 1, -0.5, 0.25], [4, 4, 2, 1]]",
                "sections: |\n  sos =\n  1.0e+02 *\n  Columns 1 through 4\n  .01 .02 .01 .01\n  .02 .02 0 .01\n  Columns 5 and 6\n  -.005 .0025\n  .005 0\n",
                "sections: 1.0e-01 *\n  Columns 1 through 5\n  10 20 10 10 -5\n  20 20 0 10 5\n  Column 6\n  2.5\n  0\n",
                "sections: array([[1., 2., 1., 1., -0.5, 0.25],\n  [2., 2., 0., 1., 0.5, 0.]], dtype=float32)",
                "sections: [[np.float64(1), 2, 1, 1, np.float64(-0.5), 0.25], [2, 2, 1, np.float32(0.5)]]",
                "sections: [[2, 4, 2, 1, -0.5, 0.25], [1, 1, 1, 0.5]]\nscale: [0.5 4 0.5]",
                "sections: [[0.1, 0.2, 0.1, 1, -0.5, 0.25], [2, 2, 1, 0.5]]\ngain: 20 dB"
            })
    void everyFormOfAMatrixGivesTheSameSections(String yaml) throws Exception {
        assertThat(Oracle.of(Specs.design(yaml)).sos())
                .isDeepEqualTo(new double[][] {{1, 2, 1, 1, -0.5, 0.25}, {2, 2, 0, 1, 0.5, 0}});
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 6 15 20 15 6 1              | 1 -3 3.75 -2.5 0.9375 -0.1875 0.015625
            1 0 4 0 6 0 4 0 1             | 2 -4 5 -3.5 1.625 -0.5 0.09375
            0 0 0 0.5 0.25 0 0            | 1 -0.9
            1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 | 15
            0 0 0 3                       | 1
            1                             | 1 0 0 0 0 0 0 -0.7
            1 -3 3 -1                     | 1 -2.97 2.9403 -0.970299
            """)
    void factoringKeepsTheResponseRepeatedRootsIncluded(String numerator, String denominator) throws Exception {
        assertFollows(numbers(numerator), numbers(denominator), "b: [" + numerator + "]\na: " + denominator);
    }

    @Test
    void randomPolynomialsKeepTheirResponse() throws Exception {
        Random random = new Random(1);
        for (int order : new int[] {3, 4, 5, 8, 13, 21, 40}) {
            double[] b = random.doubles(order + 1, -1, 1).toArray();
            double[] a = IntStream.rangeClosed(0, order)
                    .mapToDouble(k -> k == 0 ? 1 : (random.nextDouble() - 0.5) / order)
                    .toArray();
            assertFollows(b, a, "b: " + Arrays.toString(b) + "\na: " + Arrays.toString(a));
        }
    }

    @Test
    void tooFewDigitsWarn() throws Exception {
        assertThat(Specs.read("b: [0.0004 0.0017 0.0025 0.0017 0.0004]\na: [1.0000 -3.1806 3.8612 -2.1122 0.4383]")
                        .warnings())
                .singleElement()
                .asString()
                .contains(":2:1:", "too few digits");
        assertThat(Specs.read(Specs.ofCase("reported/Polynomials")).warnings()).isEmpty();
        assertThat(Specs.read("b: [1, -1]\na: [1, -0.9995]").warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"0.5 dB, true", "0 dB, true", "0.25 dB, false"})
    void aPassbandIsCentredOnUnityOrPeaksThere(String gain, boolean holds) throws Exception {
        Goal goal = Specs.goal(Specs.ofCase("reported/ScaledMatrix").replace("ripple: 1 dB", "ripple: 1.06 dB")
                + "transition: { maxGain: 1 }\ngain: " + gain);
        assertThat(Judge.measure(goal, ((GivenGoal) goal).cascade()).meetsGoal())
                .isEqualTo(holds);
    }

    private static double[] numbers(String text) {
        return Stream.of(text.split(" ", -1)).mapToDouble(Double::parseDouble).toArray();
    }

    /** Against the difference equation itself. */
    private static void assertFollows(double[] b, double[] a, String yaml) throws Exception {
        float[] x = Specs.noise(300);
        double[] y = new double[x.length];
        for (int n = 0; n < x.length; n++) {
            for (int k = 0; k <= n; k++) {
                y[n] += ((k < b.length ? b[k] * x[n - k] : 0) - (k > 0 && k < a.length ? a[k] * y[n - k] : 0)) / a[0];
            }
        }
        assertThat(Oracle.of(Specs.design(yaml)).filter(x)).containsExactly(y, within(1e-9));
    }
}
