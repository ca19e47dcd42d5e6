/** What outlives a run: the cache, lock files and generated sources. Not public API. */
@NullMarked
package dev.iir.store;

import org.jspecify.annotations.NullMarked;
