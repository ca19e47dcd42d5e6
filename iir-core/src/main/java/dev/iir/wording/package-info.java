/** Puts a design and its figures into words, for the log, the Javadoc and the report. */
@NullMarked
package dev.iir.wording;

import org.jspecify.annotations.NullMarked;
