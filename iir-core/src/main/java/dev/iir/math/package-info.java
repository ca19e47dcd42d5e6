/** Complex numbers, quadratics, roots and sections, with no notion of a spec. Not public API. */
@NullMarked
package dev.iir.math;

import org.jspecify.annotations.NullMarked;
