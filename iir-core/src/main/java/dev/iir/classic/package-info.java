/** The classic families: analog prototypes and their band transforms. Not public API. */
@NullMarked
package dev.iir.classic;

import org.jspecify.annotations.NullMarked;
