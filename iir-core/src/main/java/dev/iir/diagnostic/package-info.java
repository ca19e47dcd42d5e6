/** What the compiler tells its user about a file. This package is public API. */
@NullMarked
package dev.iir.diagnostic;

import org.jspecify.annotations.NullMarked;
