/** The inner loops of a generated class, and the checks that they are accurate enough. Not public API. */
@NullMarked
package dev.iir.emit.kernel;

import org.jspecify.annotations.NullMarked;
