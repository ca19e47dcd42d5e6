/** Writes a design as a Java class. */
@NullMarked
package dev.iir.emit;

import org.jspecify.annotations.NullMarked;
