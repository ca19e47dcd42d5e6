package dev.iir.spec;

import dev.iir.math.Section;
import dev.iir.model.Cascade;
import dev.iir.model.Choice;
import dev.iir.model.Curve;
import java.util.List;

/** The values of {@code curve.name}. */
enum StandardCurve implements Choice {
    A_WEIGHTING,
    C_WEIGHTING,
    RIAA,
    DE_EMPHASIS_50US,
    DE_EMPHASIS_75US,
    CD_DE_EMPHASIS,
    PINK,
    K_WEIGHTING,
    DIFFERENTIATOR;

    /** The poles of IEC 61672 that A and C share, in Hz. */
    private static final double LOW = 20.598997;

    private static final double HIGH = 12_194.217;

    /** ITU-R BS.1770 defines its curve by these sections at 48 kHz. */
    private static final Cascade BS_1770 = new Cascade(List.of(
            new Section(1.53512485958697, -2.69169618940638, 1.19839281085285, -1.69065929318241, 0.73248077421585),
            new Section(1, -2, 1, -1.99004745483398, 0.99007225036621)));

    /** A level meter's input may hold an offset and rumble, so these matter below the audible range too. */
    boolean isWeighting() {
        return this == A_WEIGHTING || this == C_WEIGHTING || this == K_WEIGHTING;
    }

    Curve.Shape at(Rate rate) {
        return switch (this) {
            case A_WEIGHTING ->
                corners(rate, List.of(0.0, 0.0, 0.0, 0.0), List.of(LOW, LOW, 107.65265, 737.86223, HIGH, HIGH), 1000);
            case C_WEIGHTING -> corners(rate, List.of(0.0, 0.0), List.of(LOW, LOW, HIGH, HIGH), 1000);
            case RIAA ->
                corners(rate, List.of(ofMicroseconds(318)), List.of(ofMicroseconds(3180), ofMicroseconds(75)), 1000);
            case DE_EMPHASIS_50US -> corners(rate, List.of(), List.of(ofMicroseconds(50)), 0);
            case DE_EMPHASIS_75US -> corners(rate, List.of(), List.of(ofMicroseconds(75)), 0);
            case CD_DE_EMPHASIS -> corners(rate, List.of(ofMicroseconds(15)), List.of(ofMicroseconds(50)), 0);
            case DIFFERENTIATOR -> corners(rate, List.of(0.0), List.of(), 1 / (2 * Math.PI));
            case PINK -> new Curve.Pink(rate.radians(1000));
            case K_WEIGHTING ->
                new Curve.Digital(BS_1770, rate.hertz().orElseThrow().doubleValue() / 48_000);
        };
    }

    private static Curve.Shape corners(Rate rate, List<Double> zeros, List<Double> poles, double unityAt) {
        return new Curve.Corners(
                zeros.stream().map(rate::radians).toList(),
                poles.stream().map(rate::radians).toList(),
                rate.radians(unityAt));
    }

    private static double ofMicroseconds(double timeConstant) {
        return 1e6 / (2 * Math.PI * timeConstant);
    }
}
