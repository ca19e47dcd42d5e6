package dev.iir.emit;

import dev.iir.emit.text.Template;
import dev.iir.model.FilterSpec;
import java.util.ArrayList;
import java.util.List;

/** The {@code process} methods. Each converts its samples to the kernel's type, a block at a time. */
final class StreamingMethods {
    private static final String METHODS = """
            /** Filters ${what} in place. The state carries over from call to call. */
            public void process(${type}[] samples) {
                process(samples, 0, samples.length);
            }

            /** Filters a range in place. */
            public void process(${type}[] samples, int offset, int length) {
                checkRange(samples.length, offset, length);
                ${body}
                cascade.recover();
            }

            /** Filters a range into another, which may overlap it. */
            public void process(${type}[] in, int inOffset, ${type}[] out, int outOffset, int length) {
                checkRange(in.length, inOffset, length);
                checkRange(out.length, outOffset, length);
                System.arraycopy(in, inOffset, out, outOffset, length);
                process(out, outOffset, length);
            }
            """;

    private static final String CONVERTING = """
            for (int at = offset, end = offset + length; at < end; ) {
                int count = Math.min(block.length, end - at);
                for (int i = 0; i < count; i++) {
                    block[i] = ${load};
                }
                cascade.run(block, 0, count / CHANNELS);
                for (int i = 0; i < count; i++) {
                    samples[at + i] = ${store};
                }
                at += count;
            }
            """;

    private static final String DIRECT = "cascade.run(samples, offset, length / CHANNELS);";

    private static final String ONE_SAMPLE = """
            /** Filters one sample. Blocks are faster. */
            public float process(float sample) {
                block[0] = sample;
                cascade.run(block, 0, 1);
                cascade.recover();
                return ${toFloat}block[0];
            }
            """;

    private StreamingMethods() {}

    static String of(FilterSpec spec, boolean floatLanes) {
        List<String> methods = new ArrayList<>();
        methods.add(
                methods("float", "samples", floatLanes ? DIRECT : converting("samples[at + i]", "(float) block[i]")));
        methods.add(methods(
                "double",
                "samples",
                converting((floatLanes ? "(float) " : "") + "audible(samples[at + i])", "block[i]")));
        methods.add(methods(
                "short", "16-bit PCM, rounded and saturated,", converting("samples[at + i]", "toPcm(block[i])")));
        if (spec.channels() == 1) {
            methods.add(
                    new Template().with("toFloat", floatLanes ? "" : "(float) ").fill(ONE_SAMPLE));
        }
        return String.join("\n", methods);
    }

    private static String methods(String type, String what, String body) {
        return new Template()
                .with("type", type)
                .with("what", what)
                .with("body", body)
                .fill(METHODS);
    }

    private static String converting(String load, String store) {
        return new Template().with("load", load).with("store", store).fill(CONVERTING);
    }
}
