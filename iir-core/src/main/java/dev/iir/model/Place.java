package dev.iir.model;

import java.util.List;
import java.util.OptionalDouble;

/**
 * The sample rates at one place in a chain.
 *
 * @param rates in Hz, lowest first. With {@code isAny}, the one rate at which the place is measured. Empty if the spec has no rate.
 */
public record Place(List<Double> rates, boolean isAny) {
    public static final Place NO_RATE = new Place(List.of(), false);

    /** The designs that a filter has here. */
    public int count() {
        return Math.max(1, rates.size());
    }

    /** With no rate it is 2, so that frequencies count in pi. */
    public double rate(int k) {
        return rates.isEmpty() ? 2 : rates.get(k);
    }

    public Units units(int k) {
        return new Units(rates.isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(rates.get(k)), 1, 0, "samples");
    }
}
