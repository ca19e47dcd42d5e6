package dev.iir.demo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.ByteArrayInputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.stream.IntStream;
import javax.sound.sampled.AudioFileFormat;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DemoTest {
    @Test
    void aPulseKeepsItsShapeOnlyInTheNearlyLinearPhaseLowpass() {
        Pulse.Match flat = Pulse.SPEECH.through(new SpeechDecimator()::process);
        assertThat(flat.error()).isLessThan(0.02);
        assertThat(flat.delay()).isCloseTo(SpeechDecimator.GROUP_DELAY, withinPercentage(1));
        assertThat(Pulse.SPEECH.through(new EllipticDecimator()::process).error())
                .isGreaterThan(0.2);
    }

    @Test
    void aPulseKeepsItsShapeOnlyInTheDelayLineHighpass() {
        Pulse.Match flat = Pulse.BASS.through(new Rumble()::process);
        assertThat(flat.error()).isLessThan(0.01);
        assertThat(flat.delay()).isCloseTo(Rumble.GROUP_DELAY, withinPercentage(0.1));
        assertThat(Pulse.BASS.through(new EllipticRumble()::process).error()).isGreaterThan(0.2);
    }

    @Test
    void theSweepIsCutOffAtTheNewNyquistFrequency(@TempDir Path folder) throws Exception {
        Demo.main(new String[] {folder.toString()});
        Sound resampled = Sound.read(folder.resolve("16k.wav"));
        float[] samples = resampled.channels().get(0);
        assertThat(resampled.rate()).isEqualTo(16_000);
        assertThat(samples).hasSize(48_000);
        // The sweep rises 4 kHz a second, at a level of 8000. Its end is a click, which the last samples hold.
        assertThat(peak(samples, 8000, 16_000)).isBetween(7950.0, 8050.0);
        assertThat(peak(samples, 33_000, 47_900)).isLessThanOrEqualTo(2);
    }

    @Test
    void aFloatFilePastFullScaleDoesNotWrapRound(@TempDir Path folder) throws Exception {
        byte[] bytes = ByteBuffer.allocate(8)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putFloat(1.05f)
                .putFloat(-0.5f)
                .array();
        AudioFormat format = new AudioFormat(AudioFormat.Encoding.PCM_FLOAT, 8000, 32, 1, 4, 8000, false);
        Path file = folder.resolve("loud.wav");
        AudioSystem.write(
                new AudioInputStream(new ByteArrayInputStream(bytes), format, 2),
                AudioFileFormat.Type.WAVE,
                file.toFile());
        assertThat(Sound.read(file).channels().get(0)).containsExactly(1.05f * 32_768, -16_384);
    }

    private static double peak(float[] samples, int from, int to) {
        return IntStream.range(from, to)
                .mapToDouble(n -> Math.abs(samples[n]))
                .max()
                .orElseThrow();
    }
}
