package dev.iir.model;

/** The most that a spec may ask. docs/reference/spec.md lists them. */
public final class Limits {
    public static final int ORDER = 80;
    public static final int DEFAULT_MAX_ORDER = 40;

    /** Of each of the two terms of a resampler's ratio. */
    public static final int RATIO = 4096;

    /** The most times faster or slower that a resampler may play. */
    public static final int SPEED = 16;

    /** The frames of input that a delay line may store. */
    public static final int DELAY_LINE = 1 << 22;

    /** The phase error, in radians, to which a delay-line filter is held if its spec sets none. */
    public static final double DELAY_LINE_PHASE = Math.PI / 180;

    public static final int FILE_BYTES = 128 * 1024;
    /** Of a preset or a measurement. */
    public static final int DATA_BYTES = 8 << 20;

    public static final int NESTING = 16;
    public static final int VALUES = 10_000;
    public static final int BANDS = 32;
    public static final int STEPS = 64;
    public static final int LISTENERS_BANDS = 128;
    public static final int OUTPUTS = 16;
    public static final int CURVE_POINTS = 100_000;
    public static final int CORNERS = 20;
    public static final int CHANNELS = 256;
    public static final int SAMPLE_RATES = 16;
    public static final int INTERFACES = 16;
    public static final int NAME_CHARACTERS = 32;
    public static final int GLIDE_SECONDS = 60;
    public static final int DESCRIPTION_CHARACTERS = 10_000;
    public static final double DECIBELS = 200;
    public static final double MIN_RIPPLE = 0.0001;
    public static final double MAX_RIPPLE = 20;
    public static final double MIN_SAMPLE_RATE = 1e-6;
    public static final double MAX_SAMPLE_RATE = 1e12;
    public static final double DELAY_SAMPLES = 1e9;

    /** As a share of the sample rate. Below it, the coefficients of a section cannot hold a band in a double. */
    public static final double NARROWEST_BAND = 1e-7;

    /** The splits of a crossover. */
    public static final int SPLITS = 7;

    /** The bands of a bank. Their table must fit in one method of the class. */
    public static final int BANK = 400;

    /** In radians. On a zero at 0 Hz, a gain against a curve and a phase have only a limit, which this stands for. */
    public static final double NEAR_DC = 1e-30;

    private Limits() {}
}
