package dev.iir.emit.stage;

import dev.iir.form.Lattice;
import dev.iir.form.Sweep;
import dev.iir.math.Complex;
import dev.iir.math.Interval;
import dev.iir.measure.ErrorBudget;
import dev.iir.model.Cascade;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Decides which lanes the vector kernel may use, by running its arithmetic beside the exact cascade. */
final class LanePrecision {
    /** Half of the 2e-6 of peak that a kernel may be off, since other signals may do worse than these. */
    private static final double FLOAT_ERROR = 1e-6;

    /** Rounding in float lanes must stay 40 dB under the deepest stopband. */
    private static final double FLOAT_SHARE_OF_STOPBAND = 0.01;

    /** Of the peak. It leaves the passband's limits whole. */
    private static final double DOUBLE_ERROR = 1e-9;

    /** Rounding builds up over the slowest pole's time constant, so the signals last this many of them. */
    private static final int TIME_CONSTANTS = 12;

    private static final int SHORTEST_SIGNAL = 2048;

    /** For a filter that remembers longer than this, the error is scaled up as if it went on growing. */
    private static final int LONGEST_SIGNAL = 32_768;

    /** Calls of this many frames move the state to the sections and back as often as the kernel ever does. */
    private static final int RAGGED_CALL = 2 * StepMatrix.STEP + 7;

    private LanePrecision() {}

    static Optional<StepMatrix> forFloats(Cascade cascade, ErrorBudget budget) {
        return budget.removesAConstantExactly() || memory(cascade) > LONGEST_SIGNAL
                ? Optional.empty()
                : checked(cascade, true, FLOAT_ERROR, FLOAT_SHARE_OF_STOPBAND * budget.deepestLevel());
    }

    static Optional<StepMatrix> forDoubles(Cascade cascade, ErrorBudget budget) {
        // Rounding the matrix moves a pole by this much, which a shorter signal would not show.
        return budget.removesAConstantExactly() || Math.ulp(1.0) / (1 - cascade.poleRadius()) > DOUBLE_ERROR
                ? Optional.empty()
                : checked(cascade, false, DOUBLE_ERROR, budget.allowedError());
    }

    private static double memory(Cascade cascade) {
        return TIME_CONSTANTS / (1 - cascade.poleRadius());
    }

    private static Optional<StepMatrix> checked(
            Cascade cascade, boolean floats, double shareOfPeak, double largestError) {
        StepMatrix kernel = new StepMatrix(Lattice.of(cascade), floats);
        int length = (int) Math.min(LONGEST_SIGNAL, Math.max(SHORTEST_SIGNAL, memory(cascade)));
        double growth = Math.max(1, memory(cascade) / TIME_CONSTANTS / length);
        double gain = Math.sqrt(new Sweep(cascade).max(Interval.ALL, cascade::power));
        Random random = new Random(1);
        double sharpest = Math.abs(cascade.poles().stream()
                .max(Comparator.comparingDouble(Complex::abs))
                .orElse(Complex.ONE)
                .angle());
        List<IntToDoubleFunction> signals =
                List.of(n -> 2 * random.nextDouble() - 1, n -> 0.7, n -> StrictMath.cos(sharpest * n));
        for (IntToDoubleFunction signal : signals) {
            double[] input = IntStream.range(0, length)
                    .mapToDouble(n -> (float) signal.applyAsDouble(n))
                    .toArray();
            double[] exact = Arrays.stream(input).map(cascade.newRun()).toArray();
            double peak = floats ? Arrays.stream(exact).map(Math::abs).max().orElseThrow() : gain;
            // Far from unit gain, the matrix or the flush of the state would run out of a float's range.
            if (floats && !(peak > 1e-4 && peak < 1e8)) {
                return Optional.empty();
            }
            for (int framesPerCall : new int[] {length, RAGGED_CALL}) {
                double[] output = kernel.run(input, framesPerCall);
                double error = IntStream.range(0, length)
                        .mapToDouble(n -> Math.abs(output[n] - exact[n]))
                        .max()
                        .orElseThrow();
                if (!(growth * error <= Math.min(shareOfPeak * peak, largestError))) {
                    return Optional.empty();
                }
            }
        }
        return Optional.of(kernel);
    }
}
