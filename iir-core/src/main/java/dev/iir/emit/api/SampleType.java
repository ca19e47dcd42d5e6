package dev.iir.emit.api;

import dev.iir.emit.code.Template;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A holder of samples that the streaming methods take, and the way to and from the engine's doubles. */
enum SampleType {
    FLOATS("float[]", "samples", "%s", "(float) value"),
    DOUBLES("double[]", "samples in double precision", "$flushToZero(%s)", "value"),
    SHORTS("short[]", "16-bit PCM, rounded and saturated,", "%s", "$toPcm(value)"),
    FLOAT_BUFFER("$FloatBuffer", "samples", "%s", "(float) value"),
    SHORT_BUFFER("$ShortBuffer", "16-bit PCM", "%s", "$toPcm(value)"),
    PLANES("float[][]", "", "%s", "(float) value");

    static final List<SampleType> ARRAYS = List.of(FLOATS, DOUBLES, SHORTS);
    static final List<SampleType> BUFFERS = List.of(FLOAT_BUFFER, SHORT_BUFFER);

    private static final String ACCESSORS = """
            /** One loop serves every type of sample. The JIT moves these tests out of it. */
            private static double read(${place}) {
                ${index}
                ${reads}
            }

            private static void write(${place}, double value) {
                ${index}
                ${writes}
            }
            """;

    private final String type;
    private final String description;
    private final String load;
    private final String store;

    SampleType(String type, String description, String load, String store) {
        this.type = type;
        this.description = description;
        this.load = load;
        this.store = store;
    }

    /** Fills the text for each type, with the holes "type", "element" and "what". */
    static String each(List<SampleType> types, Template template, String text) {
        return types.stream()
                .map(each -> template.with("type", each.type)
                        .with("element", each.type.replace("[]", ""))
                        .with("what", each.description)
                        .fill(text))
                .collect(Collectors.joining("\n"));
    }

    /** All that a filter or a resampler takes. */
    static List<SampleType> allOf(Frame frame) {
        return Stream.of(values())
                .filter(type -> type != PLANES || !frame.isMono())
                .toList();
    }

    /** The arguments that name sample {@code frame} of the present channel, counted from an offset. */
    static String place(Frame frame, String samples, String offset, String index) {
        return samples + ", " + offset + (frame.isMono() ? " + " + index : ", " + index + ", channel");
    }

    /** The methods {@code read} and {@code write}. With {@code takesNull}, null is silence, and takes what is written. */
    static String accessors(Frame frame, List<SampleType> types, boolean takesNull) {
        StringJoiner reads = new StringJoiner(" else ");
        StringJoiner writes = new StringJoiner(" else ");
        for (SampleType each : types) {
            String test = "if (samples instanceof " + each.type + ")";
            boolean isDefault = !takesNull && each == types.get(types.size() - 1);
            String cast = "((" + each.type + ") samples)";
            String cell = cast + (each == PLANES ? "[channel][offset + frame]" : "[i]");
            String read = "return " + each.load.replace("%s", BUFFERS.contains(each) ? cast + ".get(i)" : cell) + ";";
            String write =
                    BUFFERS.contains(each) ? cast + ".put(i, " + each.store + ");" : cell + " = " + each.store + ";";
            reads.add(Template.block(isDefault ? "" : test, read).strip());
            writes.add(Template.block(isDefault ? "" : test, write).strip());
        }
        return new Template()
                .with("place", "$Object samples, " + (frame.isMono() ? "int i" : "int offset, int frame, int channel"))
                .with("index", frame.isMono() ? "" : "int i = offset + frame * CHANNELS + channel;")
                .with("reads", reads + (takesNull ? "\nreturn 0;" : ""))
                .with("writes", writes)
                .fill(ACCESSORS);
    }
}
