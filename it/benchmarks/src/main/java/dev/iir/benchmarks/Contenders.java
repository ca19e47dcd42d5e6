package dev.iir.benchmarks;

import dev.iir.FilterCompiler;
import java.io.ByteArrayOutputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.tools.ToolProvider;
import uk.me.berndporr.iirj.SOSCascade;

/** The generated kernels and their peers, all with the same coefficients. */
final class Contenders {
    static final String FOLDER_PROPERTY = "classes";

    private Contenders() {}

    static BlockFilter create(String name, int order, int channels) throws Exception {
        boolean isPeer = name.equals("iirj") || name.equals("loop");
        Class<?> generated = generate(isPeer ? "portable" : name, order, channels);
        if (!isPeer) {
            return (BlockFilter) generated.getConstructor().newInstance();
        }
        double[][] sos = (double[][]) generated.getMethod("sos").invoke(null);
        return name.equals("iirj") ? iirj(sos, channels) : loop(sos, channels);
    }

    /** Forks that are given the same folder build each class once. */
    private static Class<?> generate(String kernel, int order, int channels) throws Exception {
        Path output = Path.of(
                System.getProperty(FOLDER_PROPERTY, Scratch.folder().toString()),
                kernel + "-" + order + "-" + channels);
        if (!Files.exists(output)) {
            build(kernel, order, channels, output);
        }
        return new URLClassLoader(new URL[] {output.toUri().toURL()}, Contenders.class.getClassLoader())
                .loadClass("Generated");
    }

    /** Each order gets bands that suit it. */
    private static void build(String kernel, int order, int channels, Path output) throws Exception {
        String bands = order <= 4 ? Scratch.lowpass(1000, 20_000) : Scratch.lowpass(6000, order <= 16 ? 8000 : 6600);
        Path spec = Scratch.spec(
                "Generated",
                bands + "order: " + order + "\neffort: quick\nkernel: " + kernel + "\nchannels: " + channels
                        + "\nimplements: " + BlockFilter.class.getName());
        // A JVM of its own, since designing and compiling here would colour the profile that the JIT works from.
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        Contenders.class.getName(),
                        spec.resolveSibling("").toString(),
                        output.toString())
                .inheritIO()
                .start();
        if (process.waitFor() != 0) {
            throw new IllegalStateException("the filter was not built");
        }
    }

    /** Generates and compiles the spec in one folder into another. */
    public static void main(String[] folders) throws Exception {
        Path output = Path.of(folders[1]);
        FilterCompiler.forSpecs(Path.of(folders[0]))
                .cacheDirectory(Scratch.ROOT.resolve("cache"))
                .build()
                .generate(output);
        ByteArrayOutputStream messages = new ByteArrayOutputStream();
        String source = output.resolve("Generated.java").toString();
        if (ToolProvider.getSystemJavaCompiler()
                        .run(null, null, messages, "--add-modules=jdk.incubator.vector", "-proc:none", source)
                != 0) {
            throw new IllegalStateException(messages.toString(StandardCharsets.UTF_8));
        }
    }

    private static BlockFilter iirj(double[][] sos, int channels) {
        SOSCascade[] cascades = new SOSCascade[channels];
        for (int channel = 0; channel < channels; channel++) {
            cascades[channel] = new SOSCascade();
            cascades[channel].setup(sos);
        }
        return samples -> {
            for (int channel = 0; channel < channels; channel++) {
                SOSCascade cascade = cascades[channel];
                for (int i = channel; i < samples.length; i += channels) {
                    samples[i] = (float) cascade.filter(samples[i]);
                }
            }
        };
    }

    /** What one would write by hand. */
    private static BlockFilter loop(double[][] sos, int channels) {
        double[][] states = new double[channels][2 * sos.length];
        return samples -> {
            for (int channel = 0; channel < channels; channel++) {
                double[] state = states[channel];
                for (int i = channel; i < samples.length; i += channels) {
                    double x = samples[i];
                    for (int k = 0; k < sos.length; k++) {
                        double[] c = sos[k];
                        double y = c[0] * x + state[2 * k];
                        state[2 * k] = c[1] * x + state[2 * k + 1] - c[4] * y;
                        state[2 * k + 1] = c[2] * x - c[5] * y;
                        x = y;
                    }
                    samples[i] = (float) x;
                }
            }
        };
    }
}
