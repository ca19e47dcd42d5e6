package dev.iir.design.start;

import dev.iir.math.Roots;
import java.util.List;
import java.util.Optional;

/** An endless, repeatable series of starts for one goal at one order. */
public interface Starter {
    /** Returns start number {@code index}, or nothing if its linear algebra breaks down. */
    Optional<Roots> fresh(int index);

    /** Starts made from a good filter of a lower order. */
    List<Roots> grownFrom(Roots lower);
}
