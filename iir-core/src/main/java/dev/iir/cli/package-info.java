/** The command line, for builds that do not use Maven. Its flags are public API; its classes are not. */
@NullMarked
package dev.iir.cli;

import org.jspecify.annotations.NullMarked;
