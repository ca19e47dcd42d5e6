/** Stage one: YAML text becomes a checked {@link dev.iir.model.FilterSpec}. Not public API. */
@NullMarked
package dev.iir.spec;

import org.jspecify.annotations.NullMarked;
