package dev.iir.design.optimize;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HalfBandDescentTest {
    private static final double STEP = 1e-6;

    @ParameterizedTest
    @ValueSource(ints = {1, 4, 9})
    void theDerivativesOfAPairAreThoseOfCentralDifferences(int coefficients) {
        double[] band = HalfBandProblem.grid(0.7 * Math.PI, 60);
        AllpassPair pair = AllpassPair.delaying(coefficients, Math.ceil(coefficients / 2.0) - 0.2, band);
        for (double frequency : new double[] {0.1, 1, 2}) {
            HalfBandDescent.Lags at = new HalfBandDescent.Lags(pair, frequency);
            double lagSlope = (new HalfBandDescent.Lags(pair, frequency + STEP).lag
                            - new HalfBandDescent.Lags(pair, frequency - STEP).lag)
                    / (2 * STEP);
            assertThat(at.delay).isCloseTo(lagSlope, within(1e-7));
            for (int k = 0; k < coefficients; k++) {
                double[] step = new double[coefficients];
                step[k] = STEP;
                HalfBandDescent.Lags above = new HalfBandDescent.Lags(pair.moved(step), frequency);
                step[k] = -STEP;
                HalfBandDescent.Lags below = new HalfBandDescent.Lags(pair.moved(step), frequency);

                assertThat(at.mismatchGradient[k])
                        .isCloseTo((above.mismatch - below.mismatch) / (2 * STEP), within(1e-6));
                assertThat(at.lagGradient[k]).isCloseTo((above.lag - below.lag) / (2 * STEP), within(1e-6));
                assertThat(at.delayGradient[k]).isCloseTo((above.delay - below.delay) / (2 * STEP), within(1e-6));
            }
        }
    }
}
