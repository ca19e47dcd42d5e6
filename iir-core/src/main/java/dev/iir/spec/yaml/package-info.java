/** YAML as a tree with positions, and its keys and quantities as people type them. Not public API. */
@NullMarked
package dev.iir.spec.yaml;

import org.jspecify.annotations.NullMarked;
