/** The goals: parameters in, diagnostics out. The work is done by {@link dev.iir.FilterCompiler}. */
@NullMarked
package dev.iir.maven;

import org.jspecify.annotations.NullMarked;
