/** Stage two: a goal becomes a measured {@link dev.iir.measure.Design}, or a refusal. Not public API. */
@NullMarked
package dev.iir.design;

import org.jspecify.annotations.NullMarked;
