package dev.iir.spec.yaml;

import dev.iir.model.Key;
import dev.iir.model.Position;
import java.util.List;

/** YAML with positions. A scalar keeps its text, since YAML's own typing misreads numbers such as 010. */
public sealed interface Node {
    Position at();

    record Scalar(Position at, String text) implements Node {
        private static final int QUOTED_CHARACTERS = 40;

        /** The text as a message quotes it. */
        public String quoted() {
            return "'" + (text.length() > QUOTED_CHARACTERS ? text.substring(0, QUOTED_CHARACTERS) + "..." : text)
                    + "'";
        }

        /** Whether {@code next} is the rest of a number that YAML cut at its comma. */
        public boolean isCutFrom(Scalar next) {
            return next.at.equals(new Position(at.line(), at.column() + text.length() + 1))
                    && text.matches("[-+\\u2212]?\\d+")
                    && next.text.matches("\\d.*");
        }
    }

    record Sequence(Position at, List<Node> items) implements Node {}

    record Mapping(Position at, List<Entry> entries) implements Node {}

    record Entry(Scalar key, Node value) {}

    /** Reads one value or a list of values as a list. */
    default List<Node> oneOrMany() {
        return this instanceof Sequence sequence ? sequence.items() : List.of(this);
    }

    /** Refuses all but a single value. {@code example} shows one. */
    static Scalar scalar(Key key, Node node, String example) {
        if (!(node instanceof Scalar scalar)) {
            throw new BadValue(
                    node.at(), key + " takes a single value, not a list or a mapping", "write it as in " + example);
        }
        if (scalar.text().isBlank()) {
            throw new BadValue(node.at(), key + " has no value", "write it as in " + example + ", or remove the key");
        }
        return scalar;
    }
}
