/** The local optimisation of one filter by a series of convex steps. Not public API. */
@NullMarked
package dev.iir.design.optimize;

import org.jspecify.annotations.NullMarked;
