/** Writes the public members of a filter, a splitter and a resampler, around any stages. */
@NullMarked
package dev.iir.emit.api;

import org.jspecify.annotations.NullMarked;
