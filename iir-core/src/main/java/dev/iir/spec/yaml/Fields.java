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
import java.util.stream.Collectors;

/** A mapping whose keys have been matched against the ones it may have. */
public final class Fields {
    private static final String MERGE_KEY = "<<";

    private final Position at;
    private final Problems problems;
    private final Map<Key, Node.Entry> entries = new EnumMap<>(Key.class);
    private final Set<Key> unreadable = new HashSet<>();

    private Fields(Position at, Problems problems) {
        this.at = at;
        this.problems = problems;
    }

    /** Reports unknown and repeated keys, and refuses a node that is no mapping. */
    public static Fields of(Node node, String owner, List<Key> allowed, Problems problems) {
        if (!(node instanceof Node.Mapping mapping)) {
            throw new BadValue(
                    node.at(),
                    owner + " must be a mapping of keys to values",
                    "write each as 'key: value', with a space after the colon; the keys are " + list(allowed));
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
                fields.add(entry, owner, allowed);
            }
            previous = entry.value();
        }
        for (Node source : merged) {
            of(source, owner, allowed, problems).entries.forEach(fields.entries::putIfAbsent);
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

    private void add(Node.Entry entry, String owner, List<Key> allowed) {
        Node.Scalar typed = entry.key();
        Optional<Key> key = find(typed.text(), allowed);
        if (key.isEmpty()) {
            problems.add(typed.at(), "unknown key " + typed.quoted() + " in " + owner, cureFor(typed.text(), allowed));
        } else if (entries.containsKey(key.get())) {
            problems.add(
                    typed.at(),
                    key.get() + " is given twice, first on line "
                            + at(key.get()).line(),
                    key.get() == Key.PASSBAND || key.get() == Key.STOPBAND || key.get() == Key.SAMPLE_RATE
                            ? "keep one, or give them as one list"
                            : "keep one");
        } else {
            entries.put(key.get(), entry);
        }
    }

    /** Inside braces YAML reads "ripple: 0,1 dB" as two entries. Joined again, the value gets the right message. */
    private void rejoin(Node.Scalar head, Node.Scalar tail) {
        Node whole = new Node.Scalar(head.at(), head.text() + "," + tail.text());
        entries.replaceAll((key, entry) -> entry.value().equals(head) ? new Node.Entry(entry.key(), whole) : entry);
    }

    private String cureFor(String typed, List<Key> allowed) {
        Optional<Key> unspaced = find(typed.replaceFirst("[:=].*", ""), allowed);
        if (unspaced.isPresent()) {
            unreadable.add(unspaced.get());
            return "write '" + unspaced.get() + ": ', with a colon and a space";
        }
        for (Key parent : Key.topLevel()) {
            Optional<Key> child = find(typed.replaceFirst("^" + parent + "\\.", ""), parent.children());
            if (child.isPresent()
                    && allowed.contains(parent)
                    && child.get() != Key.NAME
                    && child.get() != Key.FROM
                    && child.get() != Key.TO) {
                return "write it inside " + parent + ", as in " + parent + ": { " + child.get() + ": ... }";
            }
        }
        if (find(typed, Key.topLevel())
                .filter(key -> key != Key.GAIN && key != Key.NAME)
                .isPresent()) {
            return "it belongs at the top level, or that of its step: remove its indentation";
        }
        Optional<String> likely =
                Spelling.nearest(typed, allowed.stream().map(Key::toString).toList());
        likely.flatMap(word -> find(word, allowed)).ifPresent(unreadable::add);
        return likely.map(word -> "did you mean '" + word + "'?").orElse("the keys here are " + list(allowed));
    }

    private static Optional<Key> find(String typed, List<Key> keys) {
        String folded = Spelling.fold(typed);
        return keys.stream()
                .filter(key -> key.spellings().stream().map(Spelling::fold).anyMatch(folded::equals))
                .findFirst();
    }

    private static String list(List<Key> keys) {
        return keys.stream().map(Key::toString).collect(Collectors.joining(", "));
    }
}
