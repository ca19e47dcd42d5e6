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
    private Polarity() {}

    /** The right sign keeps DC, or else makes most of the output like the input, delayed. */
    public static boolean isInverted(Cascade cascade, Goal goal) {
        List<Interval> passbands =
                goal.mask().passbands().stream().map(Band::span).toList();
        double frequency = passbands.get(0).from() == 0
                ? 0
                : Collections.max(passbands, Comparator.comparingDouble(Interval::width))
                        .middle();
        return cascade.response(frequency)
                        .times(Complex.polar(1, frequency * cascade.delay(frequency)))
                        .re()
                < 0;
    }
}
