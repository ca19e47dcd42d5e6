/** The vocabulary between the stages: what is asked, and what was built. Not public API. */
@NullMarked
package dev.iir.model;

import org.jspecify.annotations.NullMarked;
