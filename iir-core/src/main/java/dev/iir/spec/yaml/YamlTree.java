package dev.iir.spec.yaml;

import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.io.IOContext;
import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import com.fasterxml.jackson.dataformat.yaml.YAMLParser;
import dev.iir.model.Limits;
import dev.iir.model.Position;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.NodeEvent;
import org.yaml.snakeyaml.events.ScalarEvent;

/**
 * Builds a {@link Node} tree from Jackson's token stream. Data binding would lose positions, repeated keys, aliases
 * and a second document without a word.
 */
public final class YamlTree {
    private record Anchored(Node node, int values) {}

    private final EventParser parser;
    private final Map<String, Anchored> anchors = new HashMap<>();
    private int values;

    private YamlTree(EventParser parser) {
        this.parser = parser;
    }

    public static Node parse(String text) {
        try {
            return parseAsItIs(text);
        } catch (BadValue malformed) {
            // NumPy prints a matrix with no commas between its rows.
            String mended = text.replaceAll("(?<=[\\d.] {0,20}]) (?= *\\[)", ",")
                    .replaceAll("(?<=[\\d.] {0,20}])(?= *\\n *\\[)", ",");
            if (mended.equals(text)) {
                throw malformed;
            }
            return parseAsItIs(mended);
        }
    }

    private static Node parseAsItIs(String text) {
        try (EventParser parser = (EventParser) new EventParserFactory().createParser(new StringReader(text))) {
            return new YamlTree(parser).document();
        } catch (IOException e) {
            throw new UncheckedIOException("a string cannot fail to be read", e);
        }
    }

    private Node document() {
        if (next() == null) {
            throw new BadValue(
                    Position.START, "the file holds no spec", "give a passband and a stopband, or delete the file");
        }
        Node root = node(0);
        for (JsonToken token = next(); token != null; token = next()) {
            // A closing "---" opens a document with nothing in it, which loses nothing.
            if (!(parser.event() instanceof ScalarEvent scalar
                    && scalar.getValue().isEmpty())) {
                throw new BadValue(
                        position(),
                        "a second YAML document starts here",
                        "one file is one filter: move it to its own file, or delete the '---'");
            }
        }
        return root;
    }

    private Node node(int depth) {
        Position at = position();
        if (depth > Limits.NESTING) {
            throw new BadValue(
                    at,
                    "the nesting is over the limit of " + Limits.NESTING + " levels",
                    "a spec needs three: check the brackets");
        }
        String anchor = parser.event() instanceof NodeEvent event ? event.getAnchor() : null;
        if (parser.isCurrentAlias()) {
            Anchored anchored = anchors.get(anchor);
            if (anchored == null) {
                throw new BadValue(
                        at,
                        "the alias *" + anchor + " has no anchor",
                        "mark an earlier value with &" + anchor + ", or put the text in quotes");
            }
            count(anchored.values(), at);
            return anchored.node();
        }
        int before = values;
        count(1, at);
        Node node;
        if (parser.event() instanceof ScalarEvent scalar) {
            node = new Node.Scalar(at, scalar.getValue());
        } else if (parser.currentToken() == JsonToken.START_ARRAY) {
            List<Node> items = new ArrayList<>();
            while (next() != JsonToken.END_ARRAY) {
                items.add(node(depth + 1));
            }
            node = new Node.Sequence(at, items);
        } else {
            List<Node.Entry> entries = new ArrayList<>();
            while (next() != JsonToken.END_OBJECT) {
                Node.Scalar key = (Node.Scalar) node(depth + 1);
                next();
                entries.add(new Node.Entry(key, node(depth + 1)));
            }
            node = new Node.Mapping(at, entries);
        }
        if (anchor != null) {
            anchors.put(anchor, new Anchored(node, values - before));
        }
        return node;
    }

    private void count(int more, Position at) {
        values += more;
        if (values > Limits.VALUES) {
            throw new BadValue(
                    at,
                    "with its aliases expanded, the file is over the limit of " + Limits.VALUES + " values",
                    "use fewer values or aliases");
        }
    }

    private @Nullable JsonToken next() {
        try {
            return parser.nextToken();
        } catch (IOException | RuntimeException e) {
            throw syntaxError(e);
        }
    }

    private BadValue syntaxError(Exception e) {
        if (e.getCause() instanceof MarkedYAMLException marked) {
            String problem = "the YAML is malformed: "
                    + String.valueOf(marked.getProblem()).replaceFirst("\\. \\(Do not use.*", "");
            Mark opened = marked.getContextMark();
            Position at = positionOf(marked.getProblemMark());
            if (opened != null && opened.getLine() + 1 != at.line()) {
                problem += " (" + marked.getContext() + " from line " + (opened.getLine() + 1) + ")";
            }
            return new BadValue(
                    at,
                    problem,
                    problem.contains("TAB")
                            ? "indent with spaces"
                            : "check the indentation and the brackets, and put text that holds ': ' or opens with a symbol in quotes");
        }
        return new BadValue(
                position(),
                "the YAML is malformed here",
                "write each entry as 'key: value', with a plain word as its key");
    }

    private Position position() {
        Event event = parser.event();
        return event == null ? Position.START : positionOf(event.getStartMark());
    }

    private static Position positionOf(@Nullable Mark mark) {
        return mark == null ? Position.START : new Position(mark.getLine() + 1, mark.getColumn() + 1);
    }

    /** Jackson drops the anchors of scalars, so this parser shows the event behind each token. */
    private static final class EventParser extends YAMLParser {
        EventParser(IOContext context, int features, int yamlFeatures, Reader reader) {
            super(context, features, yamlFeatures, null, null, reader);
        }

        @Nullable
        Event event() {
            return _lastEvent;
        }
    }

    private static final class EventParserFactory extends YAMLFactory {
        @Override
        protected YAMLParser _createParser(Reader reader, IOContext context) {
            return new EventParser(context, _parserFeatures, _yamlParserFeatures, reader);
        }
    }
}
