package dev.iir.store;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A value read from JSON, with its line. Each accessor throws {@link Damaged} for a value of another type. */
record Json(Object value, int line) {
    /** The text is no JSON, or not of the shape that was expected. */
    static final class Damaged extends RuntimeException {
        final int line;

        Damaged(int line) {
            super("line " + line, null, false, false);
            this.line = line;
        }
    }

    static String object(List<String> fields) {
        return "{\n" + String.join(",\n", fields).indent(2) + "}";
    }

    static String array(String name, List<String> items) {
        return '"' + name + "\": ["
                + (items.isEmpty() ? "" : "\n" + String.join(",\n", items).indent(2)) + "]";
    }

    /** Jackson's own tree would load its data binding, which costs a cached build more than all the rest. */
    static Json parse(String text) {
        try (JsonParser parser = new JsonFactory().createParser(text.replace("\uFEFF", ""))) {
            parser.nextToken();
            Json root = read(parser);
            if (parser.nextToken() != null) {
                throw new Damaged(parser.currentLocation().getLineNr());
            }
            return root;
        } catch (JsonProcessingException e) {
            throw new Damaged(e.getLocation() == null ? 1 : e.getLocation().getLineNr());
        } catch (IOException e) {
            throw new UncheckedIOException("a string cannot fail to be read", e);
        }
    }

    private static Json read(JsonParser parser) throws IOException {
        int line = parser.currentLocation().getLineNr();
        JsonToken token = parser.currentToken();
        if (token == JsonToken.START_OBJECT) {
            Map<String, Json> fields = new HashMap<>();
            while (parser.nextToken() == JsonToken.FIELD_NAME) {
                String name = parser.currentName();
                parser.nextToken();
                fields.put(name, read(parser));
            }
            return new Json(fields, line);
        }
        if (token == JsonToken.START_ARRAY) {
            List<Json> items = new ArrayList<>();
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                items.add(read(parser));
            }
            return new Json(items, line);
        }
        if (token == null) {
            throw new Damaged(line);
        }
        return new Json(token.isNumeric() ? (Object) parser.getDoubleValue() : parser.getText(), line);
    }

    Optional<Json> find(String name) {
        return Optional.ofNullable((Json) as(Map.class).get(name));
    }

    Json get(String name) {
        return find(name).orElseThrow(this::damaged);
    }

    List<Json> items() {
        return ((List<?>) as(List.class)).stream().map(Json.class::cast).toList();
    }

    String text() {
        return as(String.class);
    }

    double number() {
        return as(Double.class);
    }

    int whole() {
        if (number() != (int) number()) {
            throw damaged();
        }
        return (int) number();
    }

    Damaged damaged() {
        return new Damaged(line);
    }

    private <T> T as(Class<T> type) {
        if (!type.isInstance(value)) {
            throw damaged();
        }
        return type.cast(value);
    }
}
