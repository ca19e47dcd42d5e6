package dev.iir.measure;

import dev.iir.form.Quadrature;
import dev.iir.form.Sweep;
import dev.iir.math.Decibels;
import dev.iir.math.Interval;
import dev.iir.math.Range;
import dev.iir.model.BankGoal;
import dev.iir.model.Cascade;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * What the outputs of a bank or of a Linkwitz-Riley crossover do.
 *
 * @param sum in dB: the range of a bank's powers added up between its outer centres, or of a crossover's plain sum
 * @param fits one for each band of a bank
 */
public record BandFigures(Range sum, List<Fit> fits) implements KindFigures {
    /**
     * One band against class 1, in dB.
     *
     * @param margin how far its gain stays inside the limits
     * @param width its effective width over the ideal one
     */
    public record Fit(double margin, double width) {
        public static Fit of(BankGoal goal, int k, Cascade band) {
            Sweep sweep = new Sweep(band);
            double centre = goal.centre(k);
            double margin = Double.POSITIVE_INFINITY;
            for (BankGoal.Limit limit : goal.limits()) {
                double near = StrictMath.exp(limit.distance().from());
                double far = StrictMath.exp(limit.distance().to());
                DoubleUnaryOperator excess = frequency -> (limit.isFloor() ? -1 : 1)
                        * (band.decibels(frequency) - limit.at(Math.abs(StrictMath.log(frequency / centre))));
                for (Interval side :
                        List.of(new Interval(centre / far, centre / near), new Interval(centre * near, centre * far))) {
                    margin = Math.min(
                            margin,
                            side.intersection(Interval.ALL)
                                    .map(span -> -sweep.max(span, excess))
                                    .orElse(margin));
                }
            }
            double[] area = {0};
            Quadrature.over(
                    band, (frequency, weight) -> area[0] += Math.PI * weight * band.power(frequency) / frequency);
            return new Fit(margin, Decibels.ofPower(area[0] / goal.width()));
        }

        public boolean holds() {
            return margin >= 0 && Math.abs(width) <= BankGoal.WIDTH_TOLERANCE;
        }
    }

    public double leastMargin() {
        return fits.stream().mapToDouble(Fit::margin).min().orElseThrow();
    }

    public double worstWidth() {
        return fits.stream().mapToDouble(fit -> Math.abs(fit.width())).max().orElseThrow();
    }
}
