package dev.iir.design.optimize;

import dev.iir.math.Quadratic;
import dev.iir.model.Limits;
import java.util.Arrays;

/**
 * Frequencies and the response at each, in flat arrays that are reused from step to step.
 *
 * <p>A frequency w is held as the position tan(w/4), from 0 to 1. The sine and cosine of w/2 are rational in it, so
 * only the phase calls a trigonometric function.
 */
final class Points {
    /** Keeps the quotients finite at a frequency that falls exactly on a zero. */
    static final double TINY_POWER = 1e-120;

    /** At DC and Nyquist, this keeps each quadratic on its own side of the real axis. */
    private static final double OFF_THE_AXIS = 1e-60;

    int count;
    double[] position = new double[0];
    double[] sinSquared = new double[0];
    double[] cosSquared = new double[0];
    int[] zone = new int[0];

    /** +1 where the point stands against an upper limit, -1 against a lower one. */
    double[] side = new double[0];

    double[] power = new double[0];
    double[] delay = new double[0];

    double[] frequency = new double[0];
    double[] phase = new double[0];
    double[] scratch = new double[0];

    static double positionOf(double frequency) {
        return frequency >= Math.PI ? 1 : StrictMath.tan(frequency / 4);
    }

    void add(double at, int inZone, double onSide) {
        if (count == position.length) {
            grow(2 * count + 64);
        }
        double inverse = 1 / (1 + at * at);
        double sin = 2 * at * inverse;
        double cos = (1 - at) * (1 + at) * inverse;
        position[count] = at;
        sinSquared[count] = sin * sin;
        cosSquared[count] = cos * cos;
        zone[count] = inZone;
        side[count] = onSide;
        count++;
    }

    /** Adds a point, and keeps those of its zone in ascending order. */
    void insert(double at, int inZone, double onSide) {
        add(at, inZone, onSide);
        for (int i = count - 1; i > 0 && zone[i - 1] == inZone && position[i - 1] > at; i--) {
            swapDown(position, i);
            swapDown(sinSquared, i);
            swapDown(cosSquared, i);
            swapDown(side, i);
        }
    }

    private static void swapDown(double[] values, int i) {
        double moved = values[i];
        values[i] = values[i - 1];
        values[i - 1] = moved;
    }

    /** Computes the squared gain, before the overall gain, and the delay at every point. */
    void respond(Factors factors) {
        Arrays.fill(power, 0, count, 1);
        Arrays.fill(delay, 0, count, 0);
        for (int k = 0; k < factors.sections; k++) {
            int d = factors.sections + k;
            multiply(
                    factors.atDc[k],
                    factors.atNyquist[k],
                    factors.skew[k],
                    factors.atDc[d],
                    factors.atNyquist[d],
                    factors.skew[d]);
        }
        Unknowns unknowns = factors.unknowns;
        for (int k = 0; k < unknowns.zerosAtDc(); k++) {
            for (int i = 0; i < count; i++) {
                power[i] *= Math.max(4 * sinSquared[i], Limits.NEAR_DC * Limits.NEAR_DC);
            }
        }
        if (!unknowns.standAlone()) {
            for (int i = 0; i < count; i++) {
                delay[i] = unknowns.weight() * delay[i]
                        + unknowns.mirrorDelay()
                        + unknowns.series().delayAt(sinSquared[i], cosSquared[i]);
            }
        }
    }

    /**
     * Computes the frequency and the unwrapped phase of a range of points. Turned by one sample, a quadratic stays on
     * one side of the real axis, so counting the product's crossings of the negative axis gives the whole turns.
     */
    void respondInPhase(Factors factors, int from, int to) {
        for (int i = from; i < to; i++) {
            double mixed = Math.sqrt(sinSquared[i] * cosSquared[i]) + OFF_THE_AXIS;
            double x = 1;
            double y = 0;
            int turns = 0;
            for (int f = 0; f < factors.count(); f++) {
                double re = factors.atDc[f] * cosSquared[i] - factors.atNyquist[f] * sinSquared[i];
                double im = (factors.isNumerator(f) ? mixed : -mixed) * factors.skew[f];
                double nextY = x * im + y * re;
                if (im > 0 && y >= 0 && nextY < 0) {
                    turns++;
                } else if (im < 0 && y < 0 && nextY >= 0) {
                    turns--;
                }
                x = x * re - y * im;
                y = nextY;
            }
            frequency[i] = 4 * StrictMath.atan(position[i]);
            phase[i] = StrictMath.atan2(y + 0.0, x) + 2 * Math.PI * turns;
        }
        Unknowns unknowns = factors.unknowns;
        if (!unknowns.standAlone()) {
            for (int i = from; i < to; i++) {
                phase[i] = unknowns.weight() * phase[i]
                        - unknowns.mirrorDelay() * frequency[i]
                        + unknowns.series().phaseAt(frequency[i]);
            }
        }
    }

    /** The formulas of {@link Quadratic}, in a loop that the JIT can vectorise. */
    private void multiply(
            double zeroDc, double zeroNyquist, double zeroSkew, double poleDc, double poleNyquist, double poleSkew) {
        double[] sines = sinSquared;
        double[] cosines = cosSquared;
        double[] powers = power;
        double[] delays = delay;
        double zeroSkewSquared = zeroSkew * zeroSkew;
        double poleSkewSquared = poleSkew * poleSkew;
        for (int i = 0, n = count; i < n; i++) {
            double sin = sines[i];
            double cos = cosines[i];
            double zeroLow = zeroDc * cos;
            double zeroHigh = zeroNyquist * sin;
            double poleLow = poleDc * cos;
            double poleHigh = poleNyquist * sin;
            double above = (zeroLow - zeroHigh) * (zeroLow - zeroHigh) + zeroSkewSquared * (sin * cos) + TINY_POWER;
            double below = (poleLow - poleHigh) * (poleLow - poleHigh) + poleSkewSquared * (sin * cos);
            double share = 1 / (above * below);
            powers[i] *= above * above * share;
            delays[i] +=
                    0.5 * share * (poleSkew * (poleLow + poleHigh) * above - zeroSkew * (zeroLow + zeroHigh) * below);
        }
    }

    private void grow(int capacity) {
        position = Arrays.copyOf(position, capacity);
        sinSquared = Arrays.copyOf(sinSquared, capacity);
        cosSquared = Arrays.copyOf(cosSquared, capacity);
        zone = Arrays.copyOf(zone, capacity);
        side = Arrays.copyOf(side, capacity);
        power = new double[capacity];
        delay = new double[capacity];
        frequency = new double[capacity];
        phase = new double[capacity];
        scratch = new double[capacity];
    }
}
