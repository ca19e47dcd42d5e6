package dev.iir.measure;

import dev.iir.model.Key;

/** One limit that is not met: the key that sets it, and by how much it is missed. */
public record Miss(Key key, String text) {}
