/** Filters from which the optimiser sets out. Not public API. */
@NullMarked
package dev.iir.design.start;

import org.jspecify.annotations.NullMarked;
