package dev.iir.emit.api;

import dev.iir.emit.code.Template;
import dev.iir.model.Samples;

/** A type that holds samples, and how the generated code reads and writes sample {@code i} of it. */
enum SampleType {
    FLOATS(Samples.FLOAT, "float[]", "samples", "%s[i]", "%s[i] = (float) value"),
    DOUBLES(Samples.DOUBLE, "double[]", "samples in double precision", "$flushToZero(%s[i])", "%s[i] = value"),
    FLOAT_BUFFER(Samples.BUFFERS, "$FloatBuffer", "samples", "%s.get(i)", "%s.put(i, (float) value)"),
    SHORT_BUFFER(Samples.BUFFERS, "$ShortBuffer", "16-bit PCM", "%s.get(i)", "%s.put(i, $toPcm(value))"),
    /** The offset counts frames. */
    PLANES(
            Samples.FLOAT,
            "float[][]",
            "samples",
            "%s[channel][offset + frame]",
            "%s[channel][offset + frame] = (float) value"),
    /** An array for each channel, which no caller sees. */
    WHOLE_SIGNAL(
            Samples.DOUBLE,
            "double[][]",
            "samples",
            "%s[channel][offset + frame]",
            "%s[channel][offset + frame] = value"),

    /** The offset counts bytes. */
    BYTES(
            Samples.BYTES,
            "$ByteBuffer",
            "signed PCM",
            "$readPcm(%s, offset + (i - offset) * pcmSize, pcmSize)",
            "$writePcm(%s, offset + (i - offset) * pcmSize, pcmSize, value)"),
    SHORTS(Samples.SHORT, "short[]", "16-bit PCM, rounded and saturated,", "%s[i]", "%s[i] = $toPcm(value)");

    final Samples kind;
    private final String type;
    private final String words;
    private final String read;
    private final String write;

    SampleType(Samples kind, String type, String words, String read, String write) {
        this.kind = kind;
        this.type = type;
        this.words = words;
        this.read = read;
        this.write = write;
    }

    boolean isArray() {
        return kind.isArray() && this != PLANES && this != WHOLE_SIGNAL;
    }

    /** With {@code oneInput} the method that reads has no channel, and with {@code oneOutput} the one that writes. */
    void into(Template row, boolean oneInput, boolean oneOutput) {
        String samples = "((" + type + ") samples)";
        row.with("type", type)
                .with("element", type.replace("[]", ""))
                .with("what", words)
                .with("read", read.replace("%s", samples).replace("[channel]", oneInput ? "[0]" : "[channel]"))
                .with("write", write.replace("%s", samples).replace("[channel]", oneOutput ? "[0]" : "[channel]"));
    }
}
