/** The judge: measures what was built against what was asked, wherever it came from. Not public API. */
@NullMarked
package dev.iir.measure;

import org.jspecify.annotations.NullMarked;
