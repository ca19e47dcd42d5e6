package dev.iir;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.iir.model.FilterSpec;
import dev.iir.model.ResamplerGoal;
import dev.iir.spec.SpecFolder;
import dev.iir.store.LockFile;
import dev.iir.testing.Compiled;
import dev.iir.testing.Specs;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The classes of the locks under {@code formats}, beside what an earlier compiler made of the same locks: every
 * public member, and some outputs for noise. {@link #main} wrote those from its classes.
 */
class ReleasedClassesTest {
    @ParameterizedTest
    @ValueSource(strings = {"v1", "v2", "v3", "v3-knobs", "v3-chains"})
    void everyMemberStaysWithTheSameResults(String version) throws Exception {
        Path folder = Specs.RESOURCES.resolve("formats/" + version);
        for (FilterSpec spec : SpecFolder.read(folder, "app").specs()) {
            Class<?> type = Compiled.of(spec, ((LockFile.Matching) LockFile.read(spec)).designs())
                    .type();
            List<String> released = Files.readAllLines(folder.resolve(type.getSimpleName() + ".released.txt"));
            // The gain of a version 2 resampler is trimmed from output to output, so that a constant stays one.
            double tolerance = version.equals("v2") && spec.goals().get(0) instanceof ResamplerGoal ? 1e-4 : 1e-12;

            assertThat(members(type)).containsAll(released.subList(1, released.size()));
            assertThat(outputs(type))
                    .as(type.getName())
                    .containsExactly(
                            Stream.of(released.get(0).split(" ", -1))
                                    .mapToDouble(Double::parseDouble)
                                    .toArray(),
                            within(tolerance));
        }
    }

    /** Takes a folder, and the names of classes on the class path. */
    public static void main(String[] arguments) throws Exception {
        for (String name : List.of(arguments).subList(1, arguments.length)) {
            Class<?> type = Class.forName("app." + name);
            String outputs =
                    Arrays.stream(outputs(type)).mapToObj(String::valueOf).collect(Collectors.joining(" "));
            Files.write(
                    Path.of(arguments[0], name + ".released.txt"),
                    Stream.concat(Stream.of(outputs), members(type).stream()).toList());
        }
    }

    private static List<String> members(Class<?> type) throws ReflectiveOperationException {
        List<String> members = new ArrayList<>();
        for (Field field : type.getFields()) {
            members.add(field + " = " + (float) ((Number) field.get(null)).doubleValue());
        }
        Stream.concat(
                        Stream.of(type.getConstructors()),
                        Stream.of(type.getMethods()).filter(method -> method.getDeclaringClass() == type))
                .forEach(member -> members.add(member.toString()));
        return members.stream().sorted().toList();
    }

    private static double[] outputs(Class<?> type) throws ReflectiveOperationException {
        double rate = has(type, "sampleRates")
                ? ((double[]) type.getMethod("sampleRates").invoke(null))[0]
                : 44_101;
        Object instance = type.getConstructors().length > 0
                ? type.getConstructor().newInstance()
                : type.getMethod("forSampleRate", double.class).invoke(null, rate);
        double[] in = new Random(1).doubles(6000, -1, 1).toArray();
        double[] out = new double[60_000];
        type.getMethod("reset", double.class).invoke(instance, 0.25);
        int count = has(type, "split") ? type.getField("BANDS").getInt(null) : 1;
        if (count > 2) {
            double[][] bands = new double[count][in.length];
            type.getMethod("split", double[].class, double[][].class).invoke(instance, in, bands);
            Arrays.setAll(
                    in,
                    n -> IntStream.range(0, count)
                            .mapToDouble(k -> (k + 1) * bands[k][n])
                            .sum());
        } else if (count == 2) {
            type.getMethod("split", double[].class, double[].class, double[].class)
                    .invoke(instance, in, out, in);
        } else if (has(type, "resample")) {
            type.getMethod("process", double[].class, double[].class).invoke(instance, in, out);
        } else {
            type.getMethod("process", double[].class).invoke(instance, (Object) in);
        }
        return IntStream.range(0, 24)
                .mapToDouble(i -> in[i * 251] + 2 * out[i * 51])
                .toArray();
    }

    private static boolean has(Class<?> type, String method) {
        return Stream.of(type.getMethods()).anyMatch(each -> each.getName().equals(method));
    }
}
