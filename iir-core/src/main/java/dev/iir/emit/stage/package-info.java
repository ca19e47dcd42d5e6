/** Writes each kind of stage as a nested class for one channel, in each kernel. */
@NullMarked
package dev.iir.emit.stage;

import org.jspecify.annotations.NullMarked;
