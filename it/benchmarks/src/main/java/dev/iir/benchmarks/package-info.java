/** Benchmarks. Each prints a Markdown table; docs/benchmarks.md has the commands. */
@NullMarked
package dev.iir.benchmarks;

import org.jspecify.annotations.NullMarked;
