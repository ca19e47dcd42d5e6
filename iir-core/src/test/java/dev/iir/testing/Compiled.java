package dev.iir.testing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.iir.emit.JavaSource;
import dev.iir.measure.Design;
import dev.iir.model.FilterSpec;
import dev.iir.model.Goal;
import dev.iir.model.Kernel;
import java.io.ByteArrayOutputStream;
import java.lang.reflect.InvocationTargetException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.tools.ToolProvider;

/** A generated class, compiled for the lowest Java that its kernel allows, with every warning an error. */
public record Compiled(Class<?> type, String source, Path folder) {
    private static final Pattern DECLARATION = Pattern.compile(
            "(?m)^(?:import [\\w.]+\\.| +(?!public|return|throw)(?:[\\w<>\\[\\]]+ )+)(\\w+)(?= =|;|\\(| \\{)");

    /** A loop of one turn, a term of 0 or a factor of 1. */
    private static final Pattern NOISE = Pattern.compile(" < 1; \\w+\\+\\+| (?:\\+ 0|\\* 1)[\\] ;),]|[\\[ (]1 \\* ");

    private static final Map<String, Compiled> BY_SPEC = new ConcurrentHashMap<>();

    /** The class implements {@link Filter}. */
    public static Compiled of(String yaml) throws Exception {
        if (!BY_SPEC.containsKey(yaml)) {
            FilterSpec spec = Specs.read(yaml);
            int outputs = spec.chain().outputNames().size();
            String face = (yaml.contains("outputRate:")
                            ? RateChanger.class
                            : outputs > 1
                                    ? (outputs == 2 ? Crossover.class : Splitter.class)
                                    : spec.format().has(1) ? Filter.Mono.class : Filter.class)
                    .getCanonicalName();
            BY_SPEC.put(yaml, of(Specs.read(yaml + "\nimplements: " + face)));
        }
        return BY_SPEC.get(yaml);
    }

    /** The class implements nothing. */
    public static Compiled bare(String yaml) throws Exception {
        String key = "bare " + yaml;
        if (!BY_SPEC.containsKey(key)) {
            BY_SPEC.put(key, of(Specs.read(yaml)));
        }
        return BY_SPEC.get(key);
    }

    public static Compiled of(FilterSpec spec) throws Exception {
        List<Design> designs = new ArrayList<>();
        for (Goal goal : spec.goals()) {
            designs.add(Specs.design(goal));
        }
        return of(spec, designs);
    }

    public static Compiled of(FilterSpec spec, List<Design> designs) throws Exception {
        String source = JavaSource.of(spec, designs);
        assertIsTidy(source);
        Path folder = Files.createTempDirectory(Files.createDirectories(Path.of("target", "compiled")), "class");
        Path file = Files.writeString(
                folder.resolve(spec.className().simpleName() + ".java"), source, StandardCharsets.US_ASCII);
        // The warning that a module is incubating cannot be turned off, so there the output is checked instead.
        String level = switch (spec.kernel()) {
            case PORTABLE -> "8";
            case FMA -> "9";
            case VECTOR -> "17";
        };
        ByteArrayOutputStream output = new ByteArrayOutputStream();
        int status = ToolProvider.getSystemJavaCompiler()
                .run(
                        null,
                        null,
                        output,
                        "--release=" + level,
                        spec.kernel() == Kernel.VECTOR ? "--add-modules=jdk.incubator.vector" : "-Werror",
                        spec.interfaces().contains("java.io.Serializable")
                                ? "-Xlint:all,-options,-serial"
                                : "-Xlint:all,-options",
                        "-Xdoclint:all,-missing",
                        "-proc:none",
                        "-cp",
                        "target/test-classes",
                        "-d",
                        folder.toString(),
                        file.toString());
        assertThat(output.toString(StandardCharsets.UTF_8)).doesNotContain(".java:");
        assertThat(status).isZero();
        ClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()}, Compiled.class.getClassLoader());
        return new Compiled(loader.loadClass(spec.className().toString()), source, folder);
    }

    /** No line is too long or does nothing, and every member that is not public, and every import, is named again somewhere. */
    private static void assertIsTidy(String source) {
        assertThat(source.lines().filter(line -> line.length() > 120)).isEmpty();
        String code = source.replaceAll("(?s)/\\*.*?\\*/|//[^\n]*", "");
        assertThat(NOISE.matcher(code).results().map(MatchResult::group))
                .as("arithmetic that does nothing")
                .isEmpty();
        Map<String, Long> uses = Pattern.compile("\\w+")
                .matcher(code)
                .results()
                .collect(Collectors.groupingBy(MatchResult::group, Collectors.counting()));
        assertThat(DECLARATION
                        .matcher(code)
                        .results()
                        .map(found -> found.group(1))
                        .filter(name -> uses.get(name) == 1))
                .as("members that nothing uses")
                .isEmpty();
    }

    public Filter.Mono mono() throws ReflectiveOperationException {
        return (Filter.Mono) create();
    }

    public Filter create() throws ReflectiveOperationException {
        return (Filter) type.getConstructor().newInstance();
    }

    public <T> T create(Class<T> face) throws ReflectiveOperationException {
        return face.cast(type.getConstructor().newInstance());
    }

    public RateChanger forRates(double from, double to) throws Exception {
        try {
            return (RateChanger)
                    type.getMethod("forRates", double.class, double.class).invoke(null, from, to);
        } catch (InvocationTargetException refusal) {
            throw (Exception) refusal.getCause();
        }
    }

    /** What comes out of a new filter after a single 1, until it has died away. */
    public double[] impulseResponse(Design design) throws ReflectiveOperationException {
        double[] impulse = new double[lengthOfResponse(design)];
        impulse[0] = 1;
        create().process(impulse);
        return impulse;
    }

    public static int lengthOfResponse(Design design) {
        return design.structure().storedFrames()
                + 100
                + (int) (36 / (1 - design.structure().poleRadius()));
    }

    public Oracle oracle() throws ReflectiveOperationException {
        return new Oracle((double[][]) type.getMethod("sos").invoke(null));
    }

    public Object constant(String name) throws ReflectiveOperationException {
        return type.getField(name).get(null);
    }
}
