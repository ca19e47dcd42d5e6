/** Templates, and the options that every part of a generated class shares. Not public API. */
@NullMarked
package dev.iir.emit.text;

import org.jspecify.annotations.NullMarked;
