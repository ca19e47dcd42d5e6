/**
 * The compiler's entry point, {@link dev.iir.FilterCompiler}. This package and {@code dev.iir.diagnostic} are the whole
 * public API; the other packages are stages whose types may change in any release.
 */
@NullMarked
package dev.iir;

import org.jspecify.annotations.NullMarked;
