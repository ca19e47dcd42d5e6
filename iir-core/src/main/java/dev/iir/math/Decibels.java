package dev.iir.math;

/** Levels in dB and the factors that they stand for. */
public final class Decibels {
    private Decibels() {}

    public static double toGain(double decibels) {
        return StrictMath.pow(10, decibels / 20);
    }

    public static double ofGain(double gain) {
        return 20 * StrictMath.log10(gain);
    }

    /** Of a squared gain. */
    public static double ofPower(double power) {
        return 10 * StrictMath.log10(power);
    }
}
