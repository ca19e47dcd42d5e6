package dev.iir.emit.stage;

/**
 * An object that all channels share, and that works out what a stage multiplies by. It has {@code advance(frames)} before
 * each block, {@code arrive()} for a reset, and {@code move(cursor)}.
 *
 * @param type its nested class
 * @param field of the generated class
 */
public record Control(String type, String field) {}
