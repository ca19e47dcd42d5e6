/** Designs become HTML pages with SVG plots, and coefficient files for other tools. Not public API. */
@NullMarked
package dev.iir.report;

import org.jspecify.annotations.NullMarked;
