package dev.iir.design.delayline;

import dev.iir.math.Interval;

/**
 * What a branch L may do on a span, beside the delay z^-D that it is subtracted from.
 *
 * @param flat whether the rate of change of L exp(j w D) is limited too, since it moves the group delay
 */
record Tolerance(Interval span, Kind kind, double limit, boolean flat) {
    enum Kind {
        /** L follows the delay: |1 - L exp(j w D)| is within the limit. */
        FOLLOW(1),
        /** L is quiet: |L| is within the limit. That bounds the ripple and the phase, however fast they turn. */
        REJECT(0),
        /** In a transition, the difference may not rise over the limit, which is about 1. */
        CAP_DIFFERENCE(1),
        /** Likewise L itself. */
        CAP_BRANCH(0);

        /** L exp(j w D) is measured from here. */
        final int centre;

        Kind(int centre) {
            this.centre = centre;
        }

        boolean isCap() {
            return this == CAP_DIFFERENCE || this == CAP_BRANCH;
        }
    }
}
