/** Stage three: designs become Java source. Not public API. */
@NullMarked
package dev.iir.emit;

import org.jspecify.annotations.NullMarked;
