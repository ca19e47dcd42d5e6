package dev.iir.design.optimize;

import dev.iir.math.Roots;

/**
 * A filter part of the way down, with what it takes to go on.
 *
 * @param gain at {@code gainFrequency}: the one that best fits the limits
 * @param damping the weight on the size of the next step
 * @param settled whether the descent stopped because it no longer gained
 */
public record Candidate(
        Roots roots, double gainFrequency, double gain, Figures figures, double damping, boolean settled) {}
