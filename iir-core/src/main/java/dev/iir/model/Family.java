package dev.iir.model;

/** The values of {@code family}. */
public enum Family implements Choice {
    NEARLY_LINEAR_PHASE("Nearly linear-phase"),
    ELLIPTIC("Elliptic"),
    BUTTERWORTH("Butterworth"),
    CHEBYSHEV1("Chebyshev type I"),
    CHEBYSHEV2("Chebyshev type II"),
    BESSEL("Bessel"),
    LINKWITZ_RILEY("Linkwitz-Riley");

    private final String title;

    Family(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }
}
