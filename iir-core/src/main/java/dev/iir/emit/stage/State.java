package dev.iir.emit.stage;

import dev.iir.emit.code.Template;
import dev.iir.model.Cascade;

/** The array {@code state} of a stage, which is kept clear of subnormal numbers. Decays are in powers of ten for each frame. */
final class State {
    private static final int LONGEST_INTERVAL = 512;

    /** Between flushes a state may fall by this many powers of ten, and still be far from subnormal. */
    private static final double SAFE_DECADES = 180;

    private State() {}

    static Template template(int pairs, double fastestDecay) {
        int interval =
                Integer.highestOneBit((int) Math.max(1, Math.min(LONGEST_INTERVAL, SAFE_DECADES / fastestDecay)));
        return new Template()
                .using(State.class)
                .with("pairs", pairs)
                .with("size", 2 * pairs)
                .with("interval", interval);
    }

    /** Of the section whose slower pole is the fastest. */
    static double fastestDecay(Cascade cascade) {
        return -StrictMath.log10(cascade.sections().stream()
                .mapToDouble(section -> section.denominator().radius())
                .filter(radius -> radius > 0)
                .min()
                .orElse(0.5));
    }
}
