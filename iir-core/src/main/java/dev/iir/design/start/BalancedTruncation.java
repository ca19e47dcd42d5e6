package dev.iir.design.start;

import dev.iir.math.LinearAlgebra;
import dev.iir.math.Roots;
import dev.iir.model.BandsGoal;
import java.util.List;
import java.util.Random;

/** The paper's start for a prescribed delay: an FIR filter, cut down to the states that matter most. */
final class BalancedTruncation {
    /** Past this many taps the decomposition costs more than the descent. {@link RationalFit} serves such specs. */
    private static final int MOST_TAPS = 100;

    private BalancedTruncation() {}

    static boolean suits(double delay) {
        return 2 * delay <= MOST_TAPS;
    }

    static Roots reduce(BandsGoal goal, int order, double delay, Random random) {
        int length = (int) Math.max(order + 2, Math.min(MOST_TAPS, 2 * delay * (1 + 0.8 * random.nextDouble())));
        double[] taps = RationalFit.taps(Ideal.draw(goal, length, delay, random), List.of(), length - 1);
        // The singular vectors of the Hankel matrix are the balanced states, up to a scale that moves no root.
        int states = length - 1;
        double[][] hankel = new double[states][states];
        for (int i = 0; i < states; i++) {
            System.arraycopy(taps, i + 1, hankel[i], 0, states - i);
        }
        double[][] kept = LinearAlgebra.dominantEigenvectors(hankel, order);
        double[][] transition = new double[order][order];
        double[] input = new double[order];
        double[] output = new double[order];
        for (int i = 0; i < order; i++) {
            input[i] = kept[i][0];
            for (int n = 0; n < states; n++) {
                output[i] += taps[n + 1] * kept[i][n];
                for (int j = 0; n > 0 && j < order; j++) {
                    transition[i][j] += kept[i][n] * kept[j][n - 1];
                }
            }
        }
        return Roots.ofAll(
                LinearAlgebra.zeros(transition, input, output, taps[0]), LinearAlgebra.eigenvalues(transition));
    }
}
