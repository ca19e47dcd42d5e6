package dev.iir.design;

import dev.iir.classic.Jacobi;
import dev.iir.design.optimize.Problem;
import dev.iir.math.Interval;
import dev.iir.model.CurveGoal;
import dev.iir.model.Goal;
import dev.iir.model.Limits;
import dev.iir.model.Mask;
import dev.iir.model.Region;
import java.util.Arrays;
import java.util.List;

/** What no filter can do, whatever the search. These bounds refuse an impossible spec at once. */
public final class Bounds {
    /** The limits are held only to 0.0001 dB, which may spare a filter a sliver of an order. */
    private static final double ORDER_SLACK = 1e-3;

    private Bounds() {}

    /**
     * The lowest order that can meet the mask, by Zolotarev's bound. The squared gain is a rational function of that
     * degree in cos(w), and for any one passband and one stopband the elliptic function is the best of them.
     */
    public static int leastOrder(Mask mask) {
        double least = 1;
        for (Region pass : mask.bands()) {
            for (Region stop : mask.bands()) {
                if (pass.kind() == Region.Kind.PASSBAND && stop.kind() == Region.Kind.STOPBAND) {
                    least = Math.max(
                            least,
                            discrimination(pass, stop).periodRatio()
                                    / selectivity(pass.span(), stop.span()).periodRatio());
                }
            }
        }
        return (int) Math.ceil(least - ORDER_SLACK);
    }

    /**
     * In dB: no filter of this order follows the curve's points more closely. Its squared gain is a rational function of
     * that degree in cos(w), so it turns at most 2 order - 2 times, and it must turn wherever the points zigzag by over
     * twice the error.
     */
    static double leastCurveError(CurveGoal goal, int order) {
        double[] levels =
                Arrays.stream(goal.knots()).map(goal.curve()::decibels).toArray();
        double ruledOut = 0;
        for (double step = Limits.DECIBELS; step > Limits.MIN_RIPPLE / 8; step /= 2) {
            ruledOut += turns(levels, 2 * (ruledOut + step)) > 2 * order - 2 ? step : 0;
        }
        return ruledOut;
    }

    /** How often the levels turn between moves of more than {@code least}. */
    private static int turns(double[] levels, double least) {
        int moves = 0;
        int direction = 0;
        double highest = Double.NEGATIVE_INFINITY;
        double lowest = Double.POSITIVE_INFINITY;
        for (double level : levels) {
            highest = Math.max(highest, level);
            lowest = Math.min(lowest, level);
            int now = direction <= 0 && level - lowest > least ? 1 : direction >= 0 && highest - level > least ? -1 : 0;
            if (now != 0) {
                moves++;
                direction = now;
                highest = level;
                lowest = level;
            }
        }
        return moves - 1;
    }

    /** The longest that the delay can be all over the flat bands: an order buys at most pi of phase. */
    static double longestDelay(Goal goal, int order) {
        return order * Math.PI / Interval.totalWidth(goal.flatBands());
    }

    /**
     * A delay that the filter must reach somewhere on its flat bands, or 0 if its gain has no ceiling.
     *
     * <p>No filter is faster than the minimum-phase one of its gain, whose delay follows from the gain by Bode's
     * relation. Averaged under a semicircle, that delay rises with the attenuation outside the semicircle and falls
     * with the attenuation inside it, and the mask bounds both. The best of many semicircles is taken.
     *
     * <p>With a(w) the attenuation below the peak in nepers, and x = (w - centre) / radius, the Hilbert transform of
     * the semicircle gives
     *
     * <pre>
     * mean delay = 2 / (pi radius) (integral over |x| &gt; 1 of a K dx  -  integral over |x| &lt; 1 of a dx)
     * K(x)       = |x| / sqrt(x^2 - 1) - 1
     * </pre>
     *
     * The second integral is at most twice the passband's deepest dip.
     */
    static double shortestDelay(Goal goal) {
        return shortestDelay(goal, 0);
    }

    /**
     * The same bound on a pure delay that the phase follows to within {@code phaseError}. By parts, that error can add
     * 2 phaseError times the semicircle's height to the mean.
     */
    static double shortestDelay(Goal goal, double phaseError) {
        List<Region> regions = goal.mask().regions();
        double peak = regions.stream().mapToDouble(Region::ceiling).max().orElseThrow();
        double shortest = 0;
        if (Double.isFinite(peak)) {
            double dip = peak
                    - regions.stream()
                            .mapToDouble(Region::floor)
                            .filter(Double::isFinite)
                            .min()
                            .orElseThrow();
            for (Interval flat : goal.flatBands()) {
                // The response is mirrored at DC and at Nyquist.
                double from = flat.from() == 0 ? -flat.to() : flat.from();
                double to = flat.to() == Math.PI ? 2 * Math.PI - flat.from() : flat.to();
                for (double radius = (to - from) / 2; radius > 1e-7; radius *= 0.8) {
                    for (double centre : new double[] {from + radius, to - radius}) {
                        double pull = attenuationOutside(regions, peak, centre, radius) - 2 * dip;
                        shortest = Math.max(
                                shortest,
                                (pull * Problem.NEPERS_PER_DECIBEL - 2 * phaseError) * 2 / (Math.PI * radius));
                    }
                }
            }
        }
        return shortest;
    }

    /** Sums each region's least attenuation, and its mirror images', times the kernel's integral over it. */
    private static double attenuationOutside(List<Region> regions, double peak, double centre, double radius) {
        double sum = 0;
        for (Region region : regions) {
            Interval span = region.span();
            for (Interval image : List.of(
                    span,
                    new Interval(-span.to(), -span.from()),
                    new Interval(2 * Math.PI - span.to(), 2 * Math.PI - span.from()))) {
                if (region.kind() != Region.Kind.PASSBAND) {
                    sum += (peak - region.ceiling())
                            * Math.abs(tail((image.from() - centre) / radius) - tail((image.to() - centre) / radius));
                }
            }
        }
        return sum;
    }

    /** The kernel's integral from this many radii out to infinity. */
    private static double tail(double radii) {
        return 1 / (Math.abs(radii) + Math.sqrt(Math.max(0, radii * radii - 1)));
    }

    private static Jacobi.Modulus discrimination(Region pass, Region stop) {
        double decibels = 2 * Problem.NEPERS_PER_DECIBEL;
        return Jacobi.Modulus.of(Math.sqrt(StrictMath.expm1((pass.ceiling() - pass.floor()) * decibels)
                / StrictMath.expm1((pass.ceiling() - stop.ceiling()) * decibels)));
    }

    /** From the cross-ratio of the four edges in cos(w). */
    private static Jacobi.Modulus selectivity(Interval first, Interval second) {
        return Jacobi.Modulus.of(Math.sqrt(distance(first.from(), first.to())
                * distance(second.from(), second.to())
                / (distance(first.from(), second.from()) * distance(first.to(), second.to()))));
    }

    private static double distance(double first, double second) {
        return Math.abs(StrictMath.sin((first + second) / 2) * StrictMath.sin((first - second) / 2));
    }
}
