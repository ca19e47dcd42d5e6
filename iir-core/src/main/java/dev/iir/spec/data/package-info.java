/** Reads what other tools write: presets and measurements. */
@NullMarked
package dev.iir.spec.data;

import org.jspecify.annotations.NullMarked;
