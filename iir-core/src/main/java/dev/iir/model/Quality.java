package dev.iir.model;

import java.math.BigDecimal;

/** The values of {@code quality}: the defaults of a resampler's bands. */
public enum Quality implements Choice {
    NORMAL("0.8", 0.1, 80),
    HIGH("0.91", 0.01, 125),
    BEST("0.95", 0.01, 140);

    /** How far each keeps the delay flat, as a share of half the lower rate. Up to the passband's edge takes twice the order. */
    public static final BigDecimal FLAT_END = new BigDecimal("0.8");

    private final BigDecimal passbandEnd;
    private final double ripple;
    private final double attenuation;

    Quality(String passbandEnd, double ripple, double attenuation) {
        this.passbandEnd = new BigDecimal(passbandEnd);
        this.ripple = ripple;
        this.attenuation = attenuation;
    }

    /** As a share of half the lower rate. */
    public BigDecimal passbandEnd() {
        return passbandEnd;
    }

    public double ripple() {
        return ripple;
    }

    public double attenuation() {
        return attenuation;
    }
}
