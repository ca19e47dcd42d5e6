package dev.iir.model;

/** The values of {@code family}. */
public enum Family implements Choice {
    NEARLY_LINEAR_PHASE,
    ELLIPTIC,
    BUTTERWORTH,
    CHEBYSHEV1,
    CHEBYSHEV2,
    BESSEL
}
