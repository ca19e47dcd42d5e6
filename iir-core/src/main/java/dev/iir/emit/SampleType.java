package dev.iir.emit;

import dev.iir.emit.text.Template;

/** A type of sample that the streaming methods take, and the way to and from the engine's own. */
enum SampleType {
    FLOAT("float", "samples", "%s", "(float) %s"),
    DOUBLE("double", "samples", "audible(%s)", "%s"),
    SHORT("short", "16-bit PCM, rounded and saturated,", "%s", "toPcm(%s)");

    final String java;
    final String description;
    private final String load;
    private final String store;

    SampleType(String java, String description, String load, String store) {
        this.java = java;
        this.description = description;
        this.load = load;
        this.store = store;
    }

    String load(String sample) {
        return load.replace("%s", sample);
    }

    String store(String value) {
        return store.replace("%s", value);
    }

    Template template() {
        return new Template().with("type", java).with("what", description);
    }
}
