package dev.iir.emit.code;

import dev.iir.model.ClassName;
import dev.iir.model.FilterSpec;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Gives a class what its pieces need. A piece declares each need with a mark: {@code $Math} for a type of the JDK,
 * {@code $toPcm} for a helper from this class's template, {@code $Self} for the class, and {@code $Engine} for a nested
 * one. No text from a spec passes through here.
 */
public final class Linker {
    static final Pattern MARK = Pattern.compile("\\$(\\w+)");

    /** A spec may take one of these names, and its class then names the type in full. */
    private static final List<String> OTHER_TYPES = List.of(
            "java.lang.ArithmeticException",
            "java.lang.Integer",
            "java.lang.Long",
            "java.lang.StrictMath",
            "java.lang.reflect.Array",
            "java.lang.StringBuilder",
            "java.math.BigDecimal",
            "java.nio.Buffer",
            "java.nio.ByteBuffer",
            "java.nio.ByteOrder",
            "java.nio.FloatBuffer",
            "java.nio.ReadOnlyBufferException",
            "java.nio.ShortBuffer",
            "java.util.ArrayList",
            "java.util.Arrays",
            "java.text.Normalizer",
            "java.util.Collections",
            "java.util.List",
            "java.util.Locale",
            "java.util.regex.Matcher",
            "java.util.regex.Pattern",
            "java.util.concurrent.atomic.AtomicLongArray",
            "jdk.incubator.vector.VectorMask",
            "jdk.incubator.vector.VectorOperators",
            "jdk.incubator.vector.VectorShuffle");

    /** The class, the nested class that a piece stands in, and those that several pieces name. */
    private static final List<String> CLASSES = List.of(
            "Self",
            "This",
            "Engine",
            "Response",
            "Factor",
            "Preset",
            "Band",
            "Type",
            "Setting",
            "Section",
            "PresetReader",
            "Sliders");

    private static final List<String> HELPERS = TemplateFile.textOf(Linker.class)
            .lines()
            .filter(line -> line.startsWith("#part "))
            .map(line -> line.substring("#part ".length()))
            .toList();

    private final FilterSpec spec;
    private final Set<String> imports = new TreeSet<>();
    private final Map<String, String> helpers = new TreeMap<>(Comparator.comparing(HELPERS::indexOf));

    public Linker(FilterSpec spec) {
        this.spec = spec;
    }

    /** Returns the code with no marks, and notes what it needs. */
    public String link(String code) {
        return MARK.matcher(code).replaceAll(mark -> Matcher.quoteReplacement(resolve(mark.group(1))));
    }

    /** Even those of java.lang: an import wins over a user's own {@code Math} in the same package. */
    public String imports() {
        return imports.stream().map(type -> "import " + type + ";\n").collect(Collectors.joining());
    }

    public String helpers() {
        return String.join("\n\n", helpers.values());
    }

    public boolean needsVectors() {
        return imports.contains("jdk.incubator.vector.VectorSpecies");
    }

    static boolean knows(String name) {
        return CLASSES.contains(name) || HELPERS.contains(name) || type(name).isPresent();
    }

    private static Optional<String> type(String name) {
        return Stream.concat(ClassName.TYPES_IN_USE.stream(), OTHER_TYPES.stream())
                .filter(known -> known.endsWith("." + name))
                .findFirst();
    }

    private String resolve(String name) {
        String own = spec.className().simpleName();
        Optional<String> type = type(name);
        if (type.isPresent()) {
            boolean hidden = name.equals(own) || spec.interfaces().contains(name);
            if (!hidden) {
                imports.add(type.get());
            }
            return hidden ? type.get() : name;
        }
        if (HELPERS.contains(name) && helpers.putIfAbsent(name, "") == null) {
            helpers.put(name, link(new Template().using(Linker.class).part(name)));
        }
        // Java forbids a nested class the name of a class around it.
        return name.equals("Self") ? own : name.equals(own) && name.matches("[A-Z][a-z].*") ? name + "State" : name;
    }
}
