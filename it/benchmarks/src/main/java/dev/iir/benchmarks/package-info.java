/** Benchmarks. Each prints a Markdown table; docs/reference/benchmarks.md has the commands. */
@NullMarked
package dev.iir.benchmarks;

import org.jspecify.annotations.NullMarked;
