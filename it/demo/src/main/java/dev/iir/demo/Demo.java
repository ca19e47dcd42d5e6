package dev.iir.demo;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import javax.sound.sampled.UnsupportedAudioFileException;

/** Filters a WAV file, and shows how well a pulse keeps its shape. */
public final class Demo {
    private Demo() {}

    /** Takes the folder to write to, and the file to filter. With no file it makes a sweep. */
    public static void main(String[] arguments) throws IOException, UnsupportedAudioFileException {
        Path folder = Path.of(arguments.length > 0 ? arguments[0] : ".");
        Path input = folder.resolve("sweep.wav");
        if (arguments.length > 1
                && !Objects.requireNonNullElse(arguments[1], "").isBlank()) {
            input = Path.of(arguments[1]);
        } else {
            Sound.sweep().write(input);
        }
        Sound sound = Sound.read(input);
        for (short[] channel : sound.channels()) {
            new SpeechDecimator().process(channel);
        }
        Path output = folder.resolve("filtered.wav");
        sound.write(output);
        System.out.println("Filtered " + input + "\n    into " + output + "\n");

        System.out.println("A pulse that fills the passband, through two filters with the same bands:\n");
        System.out.printf(Locale.ROOT, "%-20s %5s %16s %12s%n", "", "order", "delay (samples)", "shape error");
        print("nearly linear-phase", SpeechDecimator.ORDER, Pulse.through(new SpeechDecimator()::process));
        print("elliptic", EllipticDecimator.ORDER, Pulse.through(new EllipticDecimator()::process));
    }

    private static void print(String name, int order, Pulse.Match match) {
        System.out.printf(Locale.ROOT, "%-20s %5d %16.1f %10.1f %%%n", name, order, match.delay(), 100 * match.error());
    }
}
