/** Stage two: a goal becomes a measured {@link dev.iir.form.Design}, or a refusal. Not public API. */
@NullMarked
package dev.iir.design;

import org.jspecify.annotations.NullMarked;
