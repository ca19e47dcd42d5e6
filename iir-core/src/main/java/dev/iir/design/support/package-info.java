/** What every designer needs: threads, and a way to refuse. Not public API. */
@NullMarked
package dev.iir.design.support;

import org.jspecify.annotations.NullMarked;
