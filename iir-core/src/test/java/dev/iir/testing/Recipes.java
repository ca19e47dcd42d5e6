package dev.iir.testing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.iir.emit.JavaSource;
import dev.iir.model.ClassName;
import dev.iir.model.FilterSpec;
import dev.iir.spec.SpecReader;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.FloatBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/** The recipes' methods, compiled with the classes of their specs. */
public final class Recipes {
    private static ClassLoader classes;

    private Recipes() {}

    public static synchronized Class<?> type(String name) throws Exception {
        classes = classes == null ? compile() : classes;
        return classes.loadClass(name);
    }

    public static Object instance(String name) throws Exception {
        Constructor<?> constructor = type(name).getDeclaredConstructor();
        constructor.setAccessible(true);
        return constructor.newInstance();
    }

    /** Calls a static method. */
    public static Object call(String type, String name, Object... arguments) throws Exception {
        Method method = Stream.of(type(type).getDeclaredMethods())
                .filter(each -> each.getName().equals(name))
                .findFirst()
                .orElseThrow();
        method.setAccessible(true);
        return method.invoke(null, arguments);
    }

    public static double[] tone(double cycles, double size, int length) {
        return IntStream.range(0, length)
                .mapToDouble(n -> size * Math.sin(2 * Math.PI * cycles * n))
                .toArray();
    }

    public static float[] floats(double[] samples) {
        FloatBuffer floats = FloatBuffer.allocate(samples.length);
        Arrays.stream(samples).forEach(sample -> floats.put((float) sample));
        return floats.array();
    }

    private static ClassLoader compile() throws Exception {
        Path folder = Files.createTempDirectory(Files.createDirectories(Path.of("target", "compiled")), "recipes");
        StringBuilder pages = new StringBuilder();
        for (Path page : Docs.pages()) {
            pages.append(page.getParent().endsWith("recipes") ? Files.readString(page) : "");
        }
        List<String> arguments =
                new ArrayList<>(List.of("-proc:none", "-cp", "target/test-classes", "-d", folder.toString()));
        for (MatchResult block : Pattern.compile("(?s)```yaml\n# (\\w+)\\.yaml\n(.*?)```")
                .matcher(pages)
                .results()
                .toList()) {
            FilterSpec spec = SpecReader.read(
                    Files.writeString(folder.resolve(block.group(1) + ".yaml"), block.group(2)),
                    new ClassName("", block.group(1)));
            arguments.add(Files.writeString(
                            folder.resolve(block.group(1) + ".java"),
                            JavaSource.of(
                                    spec,
                                    spec.goals().stream().map(Specs::design).toList()))
                    .toString());
        }
        String methods = Pattern.compile("(?s)```java\n(static .*?)```")
                .matcher(pages)
                .results()
                .map(block -> block.group(1))
                .collect(Collectors.joining());
        String processors = Pattern.compile("(?s)```java\n(final class.*?)```")
                .matcher(pages)
                .results()
                .map(block -> block.group(1))
                .collect(Collectors.joining());
        String imports =
                "import java.io.*; import java.nio.*; import java.util.*; import java.util.function.*; import javax.sound.sampled.*;";
        arguments.add(Files.writeString(
                        folder.resolve("Recipes.java"),
                        imports + "class Recipes {" + methods + "}" + processors
                                + Files.readString(Specs.RESOURCES.resolve("recipes/Media3.java.txt")))
                .toString());
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments.toArray(String[]::new)))
                .isZero();
        return new URLClassLoader(new URL[] {folder.toUri().toURL()}, Recipes.class.getClassLoader());
    }
}
