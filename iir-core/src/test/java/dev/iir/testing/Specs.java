package dev.iir.testing;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.iir.design.Designer;
import dev.iir.design.support.Workers;
import dev.iir.diagnostic.CompilationException;
import dev.iir.measure.Design;
import dev.iir.model.BandsGoal;
import dev.iir.model.ClassName;
import dev.iir.model.FilterSpec;
import dev.iir.model.Goal;
import dev.iir.spec.SpecReader;
import dev.iir.store.DesignCache;
import dev.iir.store.SpecHash;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.junit.jupiter.params.provider.Arguments;

/** Specs and data for the tests. */
public final class Specs {
    public static final Path RESOURCES = Path.of("src", "test", "resources");

    public static final String SPEECH = """
            sampleRate: 48 kHz
            passband: { to: 6 kHz, ripple: 0.1 dB }
            stopband: { from: 8 kHz, attenuation: 80 dB }
            """;

    /** Designs in moments. */
    public static final String SUBWOOFER = """
            sampleRate: 48 kHz
            passband: { to: 80 Hz, ripple: 0.5 dB }
            stopband: { from: 160 Hz, attenuation: 48 dB }
            """;

    private static final Map<Goal, Design> DESIGNS = new ConcurrentHashMap<>();

    /** The JVMs of one run share their designs too. */
    private static final Optional<Path> OF_THIS_RUN =
            Optional.ofNullable(System.getProperty("designsOfThisRun")).map(Path::of);

    private Specs() {}

    public static FilterSpec read(String yaml) throws CompilationException {
        return read(yaml.getBytes(StandardCharsets.UTF_8));
    }

    public static FilterSpec read(byte[] bytes) throws CompilationException {
        try {
            Path file = Files.createTempDirectory("spec").resolve("Filter.yaml");
            // The manual's specs may name its sample files.
            List<Path> written = new ArrayList<>(List.of(Files.write(file, bytes)));
            for (String name : List.of("headphones.txt", "microphone.txt")) {
                if (new String(bytes, StandardCharsets.UTF_8).contains("file: " + name)) {
                    written.add(Files.copy(Docs.ROOT.resolve("docs/recipes/" + name), file.resolveSibling(name)));
                }
            }
            try {
                return SpecReader.read(file, new ClassName("test", "Filter"));
            } finally {
                for (Path each : written) {
                    Files.delete(each);
                }
                Files.delete(file.getParent());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static Goal goal(String yaml) throws CompilationException {
        return read(yaml).goals().get(0);
    }

    public static BandsGoal bands(String yaml) throws CompilationException {
        return (BandsGoal) goal(yaml);
    }

    public static Design design(String yaml) throws CompilationException {
        return design(goal(yaml));
    }

    /** Tests share designs, to stay quick. */
    public static Design design(Goal goal) {
        return DESIGNS.computeIfAbsent(
                goal, unused -> OF_THIS_RUN.map(folder -> shared(goal, folder)).orElseGet(() -> designAnew(goal)));
    }

    /** A JVM that wants a design which the other is at work on waits for it, and leaves it both cores. */
    private static Design shared(Goal goal, Path folder) {
        DesignCache cache = new DesignCache(folder);
        try (FileChannel turn = FileChannel.open(
                Files.createDirectories(folder).resolve(SpecHash.of(List.of(goal)) + ".turn"),
                StandardOpenOption.CREATE,
                StandardOpenOption.WRITE)) {
            turn.lock();
            Optional<Design> found = cache.find(goal).flatMap(DesignCache.Entry::design);
            Design design = found.orElseGet(() -> designAnew(goal));
            if (found.isEmpty()) {
                cache.save(goal, new DesignCache.Entry(Optional.of(design)));
            }
            return design;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Design designAnew(Goal goal) {
        try (Workers workers = new Workers(Runtime.getRuntime().availableProcessors())) {
            return new Designer(workers, step -> {}).design(goal);
        }
    }

    /** A spec under {@code cases}, such as "audio/Rumble". */
    public static String ofCase(String name) throws IOException {
        return Files.readString(RESOURCES.resolve("cases/" + name + ".yaml"));
    }

    /** The rows of a folder's table of expectations, with the case's name first. */
    public static Stream<Arguments> expected(String folder) throws IOException {
        return Files.readAllLines(RESOURCES.resolve("cases/" + folder + "/expected.tsv")).stream()
                .skip(1)
                .map(line -> Arguments.of((Object[]) line.split("\t", -1)));
    }

    /** The cases in a file that src/test/scipy/reference.py wrote. */
    public static List<JsonNode> scipy(String name) throws IOException {
        return new ObjectMapper()
                .readTree(RESOURCES.resolve("scipy/" + name + ".json").toFile())
                .get("cases")
                .valueStream()
                .toList();
    }

    public static double[] numbers(JsonNode array) {
        return array.valueStream().mapToDouble(JsonNode::doubleValue).toArray();
    }

    public static float[] noise(int length) {
        Random random = new Random(length);
        float[] noise = new float[length];
        for (int i = 0; i < length; i++) {
            noise[i] = 2 * random.nextFloat() - 1;
        }
        return noise;
    }

    public static float[] channel(float[] interleaved, int channel, int channels) {
        float[] samples = new float[interleaved.length / channels];
        for (int n = 0; n < samples.length; n++) {
            samples[n] = interleaved[n * channels + channel];
        }
        return samples;
    }
}
