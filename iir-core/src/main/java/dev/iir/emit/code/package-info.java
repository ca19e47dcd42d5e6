/** Pieces of Java source: templates, arithmetic, and the types and helpers that a piece needs. */
@NullMarked
package dev.iir.emit.code;

import org.jspecify.annotations.NullMarked;
