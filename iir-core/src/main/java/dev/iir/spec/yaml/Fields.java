package dev.iir.spec.yaml;

import dev.iir.model.Key;
import dev.iir.model.Position;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;

/** A mapping whose keys have been matched against the ones it may have. */
public final class Fields {
    private static final String MERGE_KEY = "<<";

    private final Position at;
    private final Problems problems;
    private final Map<Key, Node.Entry> entries = new EnumMap<>(Key.class);
    private final Set<Key> unreadable = new HashSet<>();
    private boolean hasUnknownKey;

    private Fields(Position at, Problems problems) {
        this.at = at;
        this.problems = problems;
    }

    /** Reports unknown and repeated keys, and refuses a node that is no mapping. */
    public static Fields of(Node node, String owner, List<Key> allowed, Problems problems) {
        return of(node, owner, allowed, allowed, problems);
    }

    /** Advice names only the keys that are {@code offered}. The caller has a better refusal for the others. */
    public static Fields of(Node node, String owner, List<Key> allowed, List<Key> offered, Problems problems) {
        if (!(node instanceof Node.Mapping mapping)) {
            throw new BadValue(
                    node.at(),
                    owner + " must be a mapping of keys to values",
                    "write each as 'key: value', with a space after the colon; the keys are "
                            + UnknownKey.list(offered));
        }
        Fields fields = new Fields(node.at(), problems);
        List<Node> merged = new ArrayList<>();
        Node previous = node;
        for (Node.Entry entry : mapping.entries()) {
            if (entry.key().text().equals(MERGE_KEY)) {
                merged.addAll(entry.value().oneOrMany());
            } else if (previous instanceof Node.Scalar head && head.isCutFrom(entry.key())) {
                fields.rejoin(head, entry.key());
            } else {
                find(entry.key().text(), allowed)
                        .ifPresentOrElse(
                                key -> fields.add(key, entry),
                                () -> fields.refuse(new UnknownKey(entry, mapping, offered), owner));
            }
            previous = entry.value();
        }
        for (Node source : merged) {
            of(source, owner, allowed, offered, problems).entries.forEach(fields.entries::putIfAbsent);
        }
        return fields;
    }

    /** The mapping under {@code key}, which is empty if the key is absent or was refused. */
    public Fields child(Key key) {
        return read(key, node -> of(node, key.toString(), key.children(), problems))
                .orElseGet(() -> new Fields(at, problems));
    }

    /** The same keys but those that fail the test, with another place for their problems. */
    public Fields only(Predicate<Key> isKept, Problems own) {
        Fields kept = new Fields(at, own);
        kept.hasUnknownKey = hasUnknownKey;
        kept.entries.putAll(entries);
        kept.unreadable.addAll(unreadable);
        kept.entries.keySet().removeIf(isKept.negate());
        kept.unreadable.removeIf(isKept.negate());
        return kept;
    }

    /** The same with one more key, which stands where the mapping does. */
    public Fields with(Key key, Node value) {
        Fields more = only(any -> true, problems);
        more.entries.put(key, new Node.Entry(new Node.Scalar(at, key.toString()), value));
        return more;
    }

    /** Whether the user gave the key, even misspelt: then its absence is not a second problem. */
    public boolean has(Key key) {
        return entries.containsKey(key) || unreadable.contains(key);
    }

    /** Whether it has a key that was refused as unknown, which may be all that the user meant it to do. */
    public boolean hasUnknownKey() {
        return hasUnknownKey;
    }

    /** Whether a key of this name stands anywhere in the value of {@code key}. */
    public boolean holds(Key key, Key inner) {
        return node(key).filter(value -> holds(value, inner)).isPresent();
    }

    /** Whether a key of this name stands anywhere in the node. */
    public static boolean holds(Node node, Key inner) {
        return node.oneOrMany().stream()
                .anyMatch(item -> item instanceof Node.Mapping mapping
                        && mapping.entries().stream()
                                .anyMatch(entry ->
                                        find(entry.key().text(), List.of(inner)).isPresent()
                                                || holds(entry.value(), inner)));
    }

    /** Returns nothing if the key is absent or its value is refused. */
    public <T> Optional<T> read(Key key, Function<Node, T> reader) {
        return node(key).flatMap(node -> problems.attempt(() -> reader.apply(node)));
    }

    public Optional<Node> node(Key key) {
        return Optional.ofNullable(entries.get(key)).map(Node.Entry::value);
    }

    /** Where the key stands, or the mapping if it does not. */
    public Position at(Key key) {
        Node.Entry entry = entries.get(key);
        return entry == null ? at : entry.key().at();
    }

    /** The place of every key and list item in this mapping, by its path. */
    public Map<String, Position> places() {
        Map<String, Position> places = new HashMap<>();
        entries.forEach((key, entry) -> addPlaces(key.toString(), entry.key().at(), entry.value(), key, places));
        return places;
    }

    private static void addPlaces(String path, Position at, Node node, Key key, Map<String, Position> places) {
        places.putIfAbsent(path, at);
        if (node instanceof Node.Sequence sequence) {
            for (int i = 0; i < sequence.items().size(); i++) {
                Node item = sequence.items().get(i);
                addPlaces(path + "[" + i + "]", item.at(), item, key, places);
            }
        } else if (node instanceof Node.Mapping mapping) {
            for (Node.Entry entry : mapping.entries()) {
                find(entry.key().text(), key.children())
                        .ifPresent(child ->
                                addPlaces(path + "." + child, entry.key().at(), entry.value(), child, places));
            }
        }
    }

    private void add(Key key, Node.Entry entry) {
        if (entries.putIfAbsent(key, entry) != null) {
            problems.add(
                    entry.key().at(),
                    key + " is given twice, first on line " + at(key).line(),
                    key == Key.PASSBAND || key == Key.STOPBAND || key == Key.SAMPLE_RATE
                            ? "keep one, or give them as one list"
                            : "keep one");
        }
    }

    private void refuse(UnknownKey unknown, String owner) {
        Node.Scalar typed = unknown.entry().key();
        UnknownKey.Advice advice = unknown.advice();
        problems.add(typed.at(), "unknown key " + typed.quoted() + " in " + owner, advice.cure());
        advice.meant().ifPresent(unreadable::add);
        hasUnknownKey = true;
    }

    /** Inside braces YAML reads "ripple: 0,1 dB" as two entries. Joined again, the value gets the right message. */
    private void rejoin(Node.Scalar head, Node.Scalar tail) {
        Node whole = new Node.Scalar(head.at(), head.text() + "," + tail.text());
        entries.replaceAll((key, entry) -> entry.value().equals(head) ? new Node.Entry(entry.key(), whole) : entry);
    }

    static Optional<Key> find(String typed, List<Key> keys) {
        String folded = Spelling.fold(typed);
        return keys.stream()
                .filter(key -> key.spellings().stream().map(Spelling::fold).anyMatch(folded::equals))
                .findFirst();
    }
}
