/** Delay-line filters and crossovers: which cascades to subtract from a delay, and the fit of each. Not public API. */
@NullMarked
package dev.iir.design.delayline;

import org.jspecify.annotations.NullMarked;
