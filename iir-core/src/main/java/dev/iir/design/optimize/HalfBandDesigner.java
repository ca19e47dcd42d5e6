package dev.iir.design.optimize;

import dev.iir.design.support.Workers;
import dev.iir.math.LinearAlgebra;
import dev.iir.model.HalfBand;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Finds the half-band with the fewest coefficients for a problem. */
public record HalfBandDesigner(HalfBandProblem problem, Workers workers) {
    /** The starts delay by this much less than the mean order of the two allpasses, in samples. */
    private static final List<Double> SHORTFALLS = List.of(0.35, 0.1);

    /** One more coefficient lowers the logarithm of the misfit by no more than about this, so a worse miss skips some. */
    private static final double MOST_FALL = 1.5;

    /** Returns nothing if none up to {@code most} meets the limits. */
    public Optional<HalfBand> lowest(boolean goesUp, int least, int most) {
        for (int count = least; count <= most; ) {
            int coefficients = count;
            Optional<HalfBandDescent.Result> best =
                    workers.map(SHORTFALLS, shortfall -> descend(coefficients, shortfall)).stream()
                            .flatMap(Optional::stream)
                            .min(Comparator.comparing((HalfBandDescent.Result result) -> !result.meetsLimits())
                                    .thenComparingDouble(HalfBandDescent.Result::merit));
            if (best.filter(HalfBandDescent.Result::meetsLimits).isPresent()) {
                return best.map(result -> result.pair().toHalfBand(goesUp));
            }
            count += best.filter(result -> result.excess() < 2
                                    && StrictMath.log(result.fit().misfit()) > 2 * MOST_FALL)
                            .isPresent()
                    ? 2
                    : 1;
        }
        return Optional.empty();
    }

    private Optional<HalfBandDescent.Result> descend(int coefficients, double shortfall) {
        try {
            return new HalfBandDescent(problem, coefficients)
                    .run(coefficients / 2.0 - shortfall, workers::stopIfClosed);
        } catch (LinearAlgebra.Breakdown e) {
            return Optional.empty();
        }
    }
}
