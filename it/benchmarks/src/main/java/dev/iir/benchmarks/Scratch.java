package dev.iir.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** Specs for the benchmarks, and a folder for each to work in. */
public final class Scratch {
    public static final Path ROOT = Path.of("target", "scratch").toAbsolutePath();

    private Scratch() {}

    /** A lowpass at 48 kHz with 0.1 dB of ripple and 80 dB of attenuation. */
    public static String lowpass(double passEdge, double stopEdge) {
        return "sampleRate: 48 kHz\npassband: { to: " + passEdge + " Hz, ripple: 0.1 dB }\nstopband: { from: "
                + stopEdge + " Hz, attenuation: 80 dB }\n";
    }

    /** Writes {@code Name.yaml} alone into a new folder, and returns the file. */
    public static Path spec(String name, String yaml) throws IOException {
        return Files.writeString(folder().resolve(name + ".yaml"), yaml);
    }

    static Path folder() throws IOException {
        return Files.createTempDirectory(Files.createDirectories(ROOT), "run");
    }

    public static double median(double[] values) {
        return Arrays.stream(values).sorted().toArray()[values.length / 2];
    }
}
