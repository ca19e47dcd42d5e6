/** A small audio app that uses generated filters. */
@NullMarked
package dev.iir.demo;

import org.jspecify.annotations.NullMarked;
