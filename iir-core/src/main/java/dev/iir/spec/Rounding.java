package dev.iir.spec;

import dev.iir.form.Sweep;
import dev.iir.math.Interval;
import dev.iir.model.Cascade;
import dev.iir.model.Units;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** What the digits of given coefficients leave in doubt. */
final class Rounding {
    /** As a share of the peak gain: about 0.1 dB. */
    static final double TRUSTED_ERROR = 0.01;

    /** A number with fewer decimals and fewer digits than these was more likely chosen than rounded. */
    private static final int ROUNDED_DECIMALS = 4;

    private static final int ROUNDED_DIGITS = 5;

    private Rounding() {}

    /** The sum of half a unit of each last digit, or of the double that it was printed from. */
    static double of(List<BigDecimal> numbers) {
        return numbers.stream()
                .filter(number -> number.scale() >= ROUNDED_DECIMALS || number.precision() >= ROUNDED_DIGITS)
                .mapToDouble(number -> Math.max(number.ulp().doubleValue(), Math.ulp(number.doubleValue())) / 2)
                .sum();
    }

    /** The largest error at any frequency, as a share of the cascade's peak gain. */
    static double shareOfPeak(Cascade cascade, DoubleUnaryOperator error) {
        Sweep sweep = new Sweep(cascade);
        return sweep.max(Interval.ALL, error) / Math.sqrt(sweep.max(Interval.ALL, cascade::power));
    }

    /** {@code subject} is a plural. */
    static String warning(String subject, double doubt) {
        return subject
                + " have too few digits to trust: the filter follows them as they stand, but their rounding may have changed its response by "
                + (doubt < 1 ? "up to " + Units.number(100 * doubt, 2) + " % of its peak" : "more than its peak");
    }
}
