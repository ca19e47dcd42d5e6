package dev.iir.measure;

import dev.iir.math.Decibels;
import dev.iir.model.Band;
import dev.iir.model.Mask;

/** Kaiser's estimate of the order of an equiripple linear-phase FIR filter. */
public final class FirEstimate {
    private FirEstimate() {}

    /** The steepest transition band of the mask decides. */
    public static long order(Mask mask) {
        double order = 1;
        for (Band pass : mask.passbands()) {
            double gain = Decibels.toGain(pass.level());
            double passError = (gain - 1) / (gain + 1);
            for (Band stop : mask.stopbands()) {
                double gap = Math.max(
                        stop.span().from() - pass.span().to(),
                        pass.span().from() - stop.span().to());
                double decibels = (stop.level() - Decibels.ofGain(passError)) / 2;
                order = Math.max(order, (decibels - 13) / (14.6 * gap / (2 * Math.PI)));
            }
        }
        return Math.round(order);
    }
}
