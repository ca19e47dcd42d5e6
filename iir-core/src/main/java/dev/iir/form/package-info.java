/** Numerics on a cascade that several stages share: its extremes, and the layout of its sections. Not public API. */
@NullMarked
package dev.iir.form;

import org.jspecify.annotations.NullMarked;
