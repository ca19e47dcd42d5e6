/** The engines of resamplers, one for each form. Not public API. */
@NullMarked
package dev.iir.emit.resampler;

import org.jspecify.annotations.NullMarked;
