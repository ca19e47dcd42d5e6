package dev.iir.testing;

import com.sun.management.ThreadMXBean;
import java.io.File;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Runs a JVM of its own. */
public final class Jvm {
    public record Result(int status, String output) {}

    public static final Path THIS_JDK = Path.of(System.getProperty("java.home"));

    private Jvm() {}

    /** The class path is the tests', and {@code extra}. */
    public static Result run(Path jdk, Path extra, String... arguments) throws IOException, InterruptedException {
        return run(Map.of(), jdk, extra, arguments);
    }

    public static Result run(Map<String, String> environment, Path jdk, Path extra, String... arguments)
            throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                jdk.resolve("bin/java").toString(),
                "-cp",
                System.getProperty("java.class.path") + File.pathSeparator + extra));
        command.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
        builder.environment().putAll(environment);
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        return new Result(process.waitFor(), output);
    }

    /** Prints how many rounds of calls it took until one allocated nothing. The vector kernel allocates until it is compiled. */
    public static void runUntilNothingIsAllocated(Runnable calls) {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        // The first call links classes, and the JIT resolves string constants on this thread as it first compiles.
        long end = System.nanoTime() + Duration.ofSeconds(60).toNanos();
        for (int round = -3; System.nanoTime() < end; round++) {
            long before = threads.getCurrentThreadAllocatedBytes();
            for (int call = 0; call < 200; call++) {
                calls.run();
            }
            if (threads.getCurrentThreadAllocatedBytes() == before && round >= 0) {
                System.out.println("clean after " + round + " rounds");
                return;
            }
        }
    }
}
