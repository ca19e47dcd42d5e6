package dev.iir.benchmarks;

import java.util.List;

/**
 * The loops that a skilled user writes for a few biquads: direct form II, with the state in locals and all channels of a frame in
 * one pass, straight on the samples. Each is written out as source for its sections and channels, as it would be by hand.
 */
final class HandLoops {
    private HandLoops() {}

    static String source(double[][] sos, int channels) {
        StringBuilder fields = new StringBuilder();
        StringBuilder loads = new StringBuilder();
        StringBuilder body = new StringBuilder();
        StringBuilder stores = new StringBuilder();
        for (int channel = 0; channel < channels; channel++) {
            body.append("x = samples[i + ").append(channel).append("];\n");
            for (int k = 0; k < sos.length; k++) {
                String section = """
                        w = x - A2 * q@ - A1 * p@;
                        x = B0 * w + B1 * p@ + B2 * q@;
                        q@ = p@;
                        p@ = w;
                        """;
                List<String> names = List.of("B0", "B1", "B2", "A0", "A1", "A2");
                for (int i = 0; i < names.size(); i++) {
                    section = section.replace(names.get(i), "(" + sos[k][i] + ")");
                }
                String suffix = channel + "_" + k;
                body.append(section.replace("@", suffix));
                fields.append("double p@, q@;\n".replace("@", suffix));
                loads.append("double p@ = this.p@, q@ = this.q@;\n".replace("@", suffix));
                stores.append("this.p@ = p@; this.q@ = q@;\n".replace("@", suffix));
            }
            body.append("samples[i + ").append(channel).append("] = STORE;\n");
        }
        String method = "(TYPE[] samples) {\n" + loads + "for (int i = 0; i < samples.length; i += " + channels
                + ") {\ndouble x, w;\n" + body + "}\n" + stores + "}\n";
        return "public final class Generated implements " + BlockFilter.Pcm.class.getCanonicalName() + " {\n" + fields
                + "public void process" + method.replace("TYPE", "float").replace("STORE", "(float) x")
                + "public void process"
                + method.replace("TYPE", "short")
                        .replace("STORE", "(short) Math.max(-32768, Math.min(32767, (int) Math.rint(x)))")
                + "}\n";
    }
}
