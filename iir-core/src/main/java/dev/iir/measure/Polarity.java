package dev.iir.measure;

import dev.iir.math.Complex;
import dev.iir.math.Interval;
import dev.iir.model.Band;
import dev.iir.model.Cascade;
import dev.iir.model.Goal;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** The sign of a nearly linear-phase cascade, which its roots and its gain leave open. */
public final class Polarity {
    private static final int POINTS = 64;

    private Polarity() {}

    /**
     * The right sign makes the output like the input, delayed by {@code delay}. A filter that has no regard to phase keeps
     * DC if it passes it. If most of its passband is not flat, no one delay fits, and each frequency has its own.
     */
    public static boolean isInverted(Cascade cascade, Goal goal, double delay) {
        List<Interval> passbands = passbands(goal);
        if (!goal.followsPhase()
                && (passbands.get(0).from() == 0
                        || Interval.totalWidth(goal.flatBands()) < Interval.totalWidth(passbands) / 2)) {
            return isInvertedLocally(cascade, goal);
        }
        return isOpposed(cascade, goal, delay);
    }

    /** Whether, over the flat bands, the output is more like the opposite of the delayed input than like it. */
    public static boolean isOpposed(Cascade cascade, Goal goal, double delay) {
        Complex reference = goal.reference();
        double correlation = 0;
        for (Interval band : goal.flatBands()) {
            for (int i = 0; i < POINTS; i++) {
                correlation += band.width()
                        * inPhase(cascade, reference, band.from() + band.width() * (i + 0.5) / POINTS, delay);
            }
        }
        return correlation < 0;
    }

    /** Locks of format version 1 took their sign from one frequency, and stay valid. */
    static boolean isPlainlyInverted(Cascade cascade, Goal goal, double delay) {
        return isInverted(cascade, goal, delay) && (goal.followsPhase() || isInvertedLocally(cascade, goal));
    }

    private static boolean isInvertedLocally(Cascade cascade, Goal goal) {
        List<Interval> passbands = passbands(goal);
        double frequency = passbands.get(0).from() == 0
                ? 0
                : Collections.max(passbands, Comparator.comparingDouble(Interval::width))
                        .middle();
        return inPhase(cascade, goal.reference(), frequency, cascade.delay(frequency)) < 0;
    }

    private static double inPhase(Cascade cascade, Complex reference, double frequency, double delay) {
        return cascade.response(frequency)
                .over(reference)
                .times(Complex.polar(1, frequency * delay))
                .re();
    }

    private static List<Interval> passbands(Goal goal) {
        return goal.mask().passbands().stream().map(Band::span).toList();
    }
}
