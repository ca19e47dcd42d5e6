package dev.iir.spec.yaml;

import dev.iir.model.Key;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * Works out what a key that is not known was meant to be, from its spelling, its value and its neighbours.
 *
 * @param around the mapping that holds it
 * @param offered the keys that would be right there
 */
record UnknownKey(Node.Entry entry, Node.Mapping around, List<Key> offered) {
    /** @param meant a key whose absence is then no second problem */
    record Advice(String cure, Optional<Key> meant) {
        Advice(String cure, Key meant) {
            this(cure, Optional.of(meant));
        }
    }

    /** So many keys hold these that they point to none. */
    private static final List<Key> COMMON = List.of(Key.NAME, Key.FROM, Key.TO);

    Advice advice() {
        return unspaced()
                .or(this::outdented)
                .or(this::indented)
                .or(this::misspelt)
                .or(this::byItsValue)
                .orElseGet(() -> new Advice("the keys here are " + list(offered), Optional.empty()));
    }

    static String list(List<Key> keys) {
        return keys.stream().map(Key::toString).collect(Collectors.joining(", "));
    }

    private Optional<Advice> unspaced() {
        return Fields.find(typed().replaceFirst("[:=].*", ""), offered)
                .map(key -> new Advice("write '" + key + ": ', with a colon and a space", key));
    }

    /** Of several keys that could hold it, it takes one that the user has written. */
    private Optional<Advice> outdented() {
        return Key.topLevel().stream()
                .filter(offered::contains)
                .sorted(Comparator.comparing(parent -> !isBeside(parent)))
                .flatMap(parent -> Fields.find(typed().replaceFirst("^" + parent + "\\.", ""), parent.children())
                        .filter(child -> !COMMON.contains(child))
                        .map(child -> inside(parent, child))
                        .stream())
                .findFirst();
    }

    private Advice inside(Key parent, Key child) {
        return new Advice(
                child == Key.INVERT && !isBeside(parent)
                        ? "to turn the signal upside down, write 'polarity: inverted'"
                        : "write it inside " + parent + ", as in " + parent + ": { " + child + ": ... }",
                Optional.empty());
    }

    private Optional<Advice> indented() {
        return Fields.find(typed(), Key.topLevel())
                .filter(key -> key != Key.GAIN && key != Key.NAME)
                .map(key -> new Advice(
                        "it belongs at the top level, or that of its step: remove its indentation", Optional.empty()));
    }

    private Optional<Advice> misspelt() {
        return Spelling.nearest(typed(), offered.stream().map(Key::toString).toList())
                .flatMap(word -> Fields.find(word, offered))
                .map(key -> new Advice("did you mean '" + key + "'?", key));
    }

    /** Other tools have other words for a list of steps or of bands, and name a step by a key around it. */
    private Optional<Advice> byItsValue() {
        String cure;
        if (offered.contains(Key.CHANNEL) && typed().matches("(?i)left|right|mid|side")) {
            cure = "write 'channel: " + typed() + "' in each step that is for it";
        } else if (offered.contains(Key.CHAIN) && holdsOnly(Key.topLevel())) {
            cure = "steps in series go under 'chain', and those of a named output under 'outputs'";
        } else if (offered.contains(Key.NAME) && holdsOnly(offered)) {
            cure = "if it is a name, write its keys as an item of the list, as in '- { name: " + typed() + ", ... }'";
        } else if (offered.contains(Key.EQUALIZER) && holdsOnly(Key.EQUALIZER.children())) {
            cure = "bands go under 'equalizer'";
        } else {
            return Optional.empty();
        }
        return Optional.of(new Advice(cure, Optional.empty()));
    }

    private boolean holdsOnly(List<Key> keys) {
        Predicate<Node.Entry> isKnown =
                inner -> Fields.find(inner.key().text(), keys).isPresent();
        List<Node> items = entry.value().oneOrMany();
        return !items.isEmpty()
                && items.stream()
                        .allMatch(item -> item instanceof Node.Mapping mapping
                                && !mapping.entries().isEmpty()
                                && mapping.entries().stream().allMatch(isKnown));
    }

    private boolean isBeside(Key key) {
        return around.entries().stream()
                .anyMatch(other -> Fields.find(other.key().text(), List.of(key)).isPresent());
    }

    private String typed() {
        return entry.key().text();
    }
}
