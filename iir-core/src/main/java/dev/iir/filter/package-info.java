/** Cascades of second-order sections, their response, and their measurement against a spec. Not public API. */
@NullMarked
package dev.iir.filter;

import org.jspecify.annotations.NullMarked;
