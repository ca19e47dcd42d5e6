package dev.iir.design.optimize;

/**
 * The directions in which a step may move each factor, one for each of its roots, and the derivatives along them.
 *
 * <p>They are orthonormal in the mean of |dP/P|^2 over the grid, and at right angles to a mere change of scale. A step
 * of length 0.01 thus changes a factor's response by about 1 %, whatever the width of the bands. This replaces the
 * paper's bound on the norm of the change in coefficients.
 */
final class Directions {
    final int count;

    /** The zeros' directions come first. */
    final int firstOfPoles;

    private final Problem problem;
    private final int[] factor;
    private final double[] atDc;
    private final double[] atNyquist;
    private final double[] skew;
    private final double[] sums = new double[3];
    private double[] sines = new double[0];
    private double[] cosines = new double[0];
    private double[] audibility = new double[0];

    Directions(Problem problem) {
        this.problem = problem;
        firstOfPoles = problem.unknowns.zeros();
        count = firstOfPoles + problem.unknowns.poles();
        factor = new int[count];
        atDc = new double[count];
        atNyquist = new double[count];
        skew = new double[count];
    }

    /** Chooses the directions for a sample, each of the given length. */
    void choose(Sample sample, double length) {
        int points = gatherNet(sample);
        Factors factors = sample.factors;
        int next = 0;
        for (int f = 0; f < factors.count(); f++) {
            if (factors.degree[f] > 0) {
                sum(factors, f, points);
                orthonormalise(factors, f, next, length);
                next += factors.degree[f];
            }
        }
    }

    int factorOf(int direction) {
        return factor[direction];
    }

    /** How a linear form in a factor's three numbers changes along a direction. */
    double derivative(int direction, double perDc, double perNyquist, double perSkew) {
        return perDc * atDc[direction] + perNyquist * atNyquist[direction] + perSkew * skew[direction];
    }

    /** Writes the derivative of the gain in nepers at each point, times {@code scale}. */
    void gainGradient(Factors factors, int direction, Points points, double[] scale, double[] derivatives) {
        int f = factor[direction];
        double sign = factors.isNumerator(f) ? 1 : -1;
        double dc = factors.atDc[f];
        double nyquist = factors.atNyquist[f];
        double skewSquared = factors.skew[f] * factors.skew[f];
        double dcChange = sign * atDc[direction];
        double nyquistChange = sign * atNyquist[direction];
        double skewChange = sign * skew[direction] * factors.skew[f];
        double[] sin = points.sinSquared;
        double[] cos = points.cosSquared;
        for (int i = 0, n = points.count; i < n; i++) {
            double real = dc * cos[i] - nyquist * sin[i];
            double mixed = sin[i] * cos[i];
            derivatives[i] = scale[i]
                    * (real * (dcChange * cos[i] - nyquistChange * sin[i]) + skewChange * mixed)
                    / (real * real + skewSquared * mixed + Points.TINY_POWER);
        }
    }

    /** Writes the derivative of the delay in samples at each point, times {@code scale}. */
    void delayGradient(Factors factors, int direction, Points points, double[] scale, double[] derivatives) {
        int f = factor[direction];
        double sign = (factors.isNumerator(f) ? -0.5 : 0.5) * factors.unknowns.weight();
        double dc = factors.atDc[f];
        double nyquist = factors.atNyquist[f];
        double ownSkew = factors.skew[f];
        double dcChange = sign * atDc[direction];
        double nyquistChange = sign * atNyquist[direction];
        double skewChange = sign * skew[direction];
        double[] sin = points.sinSquared;
        double[] cos = points.cosSquared;
        for (int i = 0, n = points.count; i < n; i++) {
            double low = dc * cos[i];
            double high = nyquist * sin[i];
            double lowChange = dcChange * cos[i];
            double highChange = nyquistChange * sin[i];
            double mixed = ownSkew * sin[i] * cos[i];
            double inverse = 1 / ((low - high) * (low - high) + ownSkew * mixed);
            double logPowerChange = 2 * ((low - high) * (lowChange - highChange) + skewChange * mixed) * inverse;
            derivatives[i] = scale[i]
                    * inverse
                    * ((skewChange - ownSkew * logPowerChange) * (low + high) + ownSkew * (lowChange + highChange));
        }
    }

    /** Writes the derivative of the phase at each point, times {@code scale}: the imaginary part of dP / P. */
    void phaseGradient(Factors factors, int direction, Points points, double[] scale, double[] derivatives) {
        int f = factor[direction];
        double sign = (factors.isNumerator(f) ? 1 : -1) * factors.unknowns.weight();
        double[] sin = points.sinSquared;
        double[] cos = points.cosSquared;
        for (int i = 0, n = points.count; i < n; i++) {
            double real = factors.atDc[f] * cos[i] - factors.atNyquist[f] * sin[i];
            double realChange = atDc[direction] * cos[i] - atNyquist[direction] * sin[i];
            double mixed = sin[i] * cos[i];
            derivatives[i] = sign
                    * scale[i]
                    * Math.sqrt(mixed)
                    * (real * skew[direction] - factors.skew[f] * realChange)
                    / (real * real + factors.skew[f] * factors.skew[f] * mixed + Points.TINY_POWER);
        }
    }

    /** Sets {@code moved} to {@code from} plus the step. */
    void move(Factors from, double[] step, Factors moved) {
        System.arraycopy(from.atDc, 0, moved.atDc, 0, from.count());
        System.arraycopy(from.atNyquist, 0, moved.atNyquist, 0, from.count());
        System.arraycopy(from.skew, 0, moved.skew, 0, from.count());
        for (int direction = 0; direction < count; direction++) {
            int f = factor[direction];
            moved.atDc[f] += step[direction] * atDc[direction];
            moved.atNyquist[f] += step[direction] * atNyquist[direction];
            moved.skew[f] = from.degree[f] == 1
                    ? moved.atDc[f] + moved.atNyquist[f]
                    : moved.skew[f] + step[direction] * skew[direction];
        }
    }

    /** A zero may move freely where the gain is far below its limit, so such points count for little. */
    private int gatherNet(Sample sample) {
        Points grid = sample.grid.points;
        if (sines.length < grid.count) {
            sines = new double[2 * grid.count];
            cosines = new double[2 * grid.count];
            audibility = new double[2 * grid.count];
        }
        int kept = 0;
        for (int z = 0; z < problem.zones.size(); z++) {
            Zone zone = problem.zones.get(z);
            double perPower = zone.passes()
                    ? 0
                    : StrictMath.exp(2 * (sample.logGain - (Double.isFinite(zone.ceiling()) ? zone.ceiling() : 0)));
            for (int i = sample.grid.zoneStart[z]; i < sample.grid.zoneStart[z + 1]; i += sample.grid.netSpacing) {
                sines[kept] = grid.sinSquared[i];
                cosines[kept] = grid.cosSquared[i];
                audibility[kept++] = zone.passes() ? 1 : Math.min(1, grid.power[i] * perPower);
            }
        }
        return kept;
    }

    private void sum(Factors factors, int f, int points) {
        double dc = factors.atDc[f];
        double nyquist = factors.atNyquist[f];
        double skewSquared = factors.skew[f] * factors.skew[f];
        boolean weighted = factors.isNumerator(f);
        double cosCos = 0;
        double sinCos = 0;
        double sinSin = 0;
        for (int i = 0; i < points; i++) {
            double real = dc * cosines[i] - nyquist * sines[i];
            double mixed = sines[i] * cosines[i];
            double weight = (weighted ? audibility[i] : 1) / (real * real + skewSquared * mixed + Points.TINY_POWER);
            cosCos += weight * cosines[i] * cosines[i];
            sinCos += weight * mixed;
            sinSin += weight * sines[i] * sines[i];
        }
        sums[0] = cosCos / points;
        sums[1] = sinCos / points;
        sums[2] = sinSin / points;
    }

    /** In the coordinates (x, y, z) of the metric's Cholesky factor, lengths and angles are the usual ones. */
    private void orthonormalise(Factors factors, int f, int first, double length) {
        double xPerDc = Math.sqrt(sums[0]);
        double xPerNyquist = -sums[1] / xPerDc;
        double yPerNyquist = Math.sqrt(Math.max(sums[2] - xPerNyquist * xPerNyquist, 1e-15 * sums[2]));
        double zPerSkew = Math.sqrt(sums[1]);
        double x = xPerDc * factors.atDc[f] + xPerNyquist * factors.atNyquist[f];
        double y = yPerNyquist * factors.atNyquist[f];
        double z = zPerSkew * factors.skew[f];
        double size = Math.sqrt(x * x + y * y + z * z);
        for (int k = 0; k < factors.degree[f]; k++) {
            double dx;
            double dy;
            double dz;
            if (factors.degree[f] == 2) {
                // Two columns of the reflection that takes the factor itself to the z axis.
                double pivot = z + Math.copySign(size, z);
                double share = (k == 0 ? x : y) / (size * Math.abs(pivot));
                dx = (k == 0 ? 1 : 0) - share * x;
                dy = (k == 1 ? 1 : 0) - share * y;
                dz = -share * pivot;
            } else {
                // First-order factors lie in the plane skew = atDc + atNyquist: cross its normal with the factor.
                double normalX = 1 / xPerDc;
                double normalY = (1 - xPerNyquist / xPerDc) / yPerNyquist;
                double normalZ = -1 / zPerSkew;
                dx = normalY * z - normalZ * y;
                dy = normalZ * x - normalX * z;
                dz = normalX * y - normalY * x;
            }
            double scale = length / Math.sqrt(dx * dx + dy * dy + dz * dz);
            factor[first + k] = f;
            atNyquist[first + k] = scale * dy / yPerNyquist;
            atDc[first + k] = (scale * dx - xPerNyquist * atNyquist[first + k]) / xPerDc;
            skew[first + k] = scale * dz / zPerSkew;
        }
    }
}
