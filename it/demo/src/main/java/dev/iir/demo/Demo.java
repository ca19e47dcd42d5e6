package dev.iir.demo;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.function.UnaryOperator;
import javax.sound.sampled.UnsupportedAudioFileException;

/** Resamples a WAV file to 16 kHz, and shows how well a pulse keeps its shape. */
public final class Demo {
    private Demo() {}

    /** Takes the folder to write to, and the file to resample. With no file it makes a sweep. */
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
        UnaryOperator<float[]> resampler = ToSpeech.forSampleRate(sound.rate())::resample;
        Path output = folder.resolve("16k.wav");
        new Sound(
                        (float) ToSpeech.OUTPUT_RATE,
                        sound.channels().stream().map(resampler).toList())
                .write(output);
        System.out.println("Resampled " + input + "\n     into " + output);

        heading("A pulse up to 5.5 kHz, through two lowpass filters with the same bands");
        print("nearly linear-phase", SpeechDecimator.ORDER, Pulse.SPEECH.through(new SpeechDecimator()::process));
        print("elliptic", EllipticDecimator.ORDER, Pulse.SPEECH.through(new EllipticDecimator()::process));
        heading("A pulse from 45 to 200 Hz, through two 30 Hz highpass filters");
        print("delay line", Rumble.ORDER, Pulse.BASS.through(new Rumble()::process));
        print("elliptic", EllipticRumble.ORDER, Pulse.BASS.through(new EllipticRumble()::process));
    }

    private static void heading(String text) {
        System.out.printf(
                Locale.ROOT, "%n%s:%n%-20s %5s %16s %12s%n", text, "", "order", "best-fit delay", "shape error");
    }

    private static void print(String name, int order, Pulse.Match match) {
        System.out.printf(Locale.ROOT, "%-20s %5d %16.1f %10.1f %%%n", name, order, match.delay(), 100 * match.error());
    }
}
