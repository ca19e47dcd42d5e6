package dev.iir.model;

import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * Doubles or halves the rate, with the lowpass (even(z^2) + odd(z^2) / z) / 2. Its two allpasses run at the lower rate.
 * The structure is from Valenzuela and Constantinides, "Digital signal processing schemes for efficient interpolation
 * and decimation".
 */
public record HalfBand(boolean goesUp, Cascade even, Cascade odd) implements Stage {
    /** How a section's output depends on its last ones. With few sections, waiting for those takes longer than multiplying. */
    public enum Recursion {
        /** One multiplication for each coefficient. */
        FEWEST_PRODUCTS,
        /** One more for each section, so that the last output enters last. */
        SHORT_WAIT,
        /** Three for a first-order section, which then needs only the output before last. */
        EVERY_OTHER
    }

    public Recursion recursion() {
        return order() <= 2 && even.order() < 2 && odd.order() < 2
                ? Recursion.EVERY_OTHER
                : sections() <= 3 ? Recursion.SHORT_WAIT : Recursion.FEWEST_PRODUCTS;
    }

    public int sections() {
        return (int) Structure.of(cascades()).allSections().sections().stream()
                .filter(section -> section.denominator().degree() > 0)
                .count();
    }

    /** For a sample of the lower rate. Going down, one halves the sum. */
    @Override
    public int multiplications() {
        return (goesUp ? 0 : 1)
                + switch (recursion()) {
                    case FEWEST_PRODUCTS -> order();
                    case SHORT_WAIT -> order() + sections();
                    case EVERY_OTHER -> 3 * order();
                };
    }

    @Override
    public <R> R match(Cases<R> cases) {
        return cases.halfBand(this);
    }

    @Override
    public List<Cascade> cascades() {
        return List.of(even, odd);
    }

    @Override
    public int up() {
        return goesUp ? 2 : 1;
    }

    @Override
    public int down() {
        return goesUp ? 1 : 2;
    }

    public int order() {
        return even.order() + odd.order();
    }

    /** The two allpasses take the even and the odd samples in turn. */
    @Override
    public DoubleUnaryOperator newRun() {
        List<DoubleUnaryOperator> evens = List.of(even.newRun(), even.newRun());
        List<DoubleUnaryOperator> odds = List.of(odd.newRun(), odd.newRun());
        int[] turn = {0};
        double[] late = {0};
        return sample -> {
            turn[0] ^= 1;
            double output = (evens.get(turn[0]).applyAsDouble(sample) + late[0]) / 2;
            late[0] = odds.get(turn[0]).applyAsDouble(sample);
            return output;
        };
    }
}
