package dev.iir.demo;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.sound.sampled.AudioFileFormat;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.UnsupportedAudioFileException;

/** Sound with one array for each channel, at the scale of 16-bit PCM. */
record Sound(float rate, List<float[]> channels) {
    /** Three seconds at 48 kHz that rise from 0 to 12 kHz. */
    static Sound sweep() {
        float[] samples = new float[3 * 48_000];
        for (int n = 0; n < samples.length; n++) {
            double seconds = n / 48_000.0;
            samples[n] = (float) (8000 * Math.sin(Math.PI * 4000 * seconds * seconds));
        }
        return new Sound(48_000, List.of(samples));
    }

    /** Leaves the file's rate alone. It reads floats, since the JDK's own conversion to 16 bits wraps round past full scale. */
    static Sound read(Path file) throws IOException, UnsupportedAudioFileException {
        try (AudioInputStream original = AudioSystem.getAudioInputStream(file.toFile())) {
            int count = original.getFormat().getChannels();
            float rate = original.getFormat().getSampleRate();
            AudioFormat floats = new AudioFormat(
                    AudioFormat.Encoding.PCM_FLOAT, rate, Float.SIZE, count, Float.BYTES * count, rate, true);
            // Mu-law and A-law expand only to whole numbers.
            AudioInputStream linear = AudioSystem.isConversionSupported(floats, original.getFormat())
                    ? original
                    : AudioSystem.getAudioInputStream(AudioFormat.Encoding.PCM_SIGNED, original);
            ByteBuffer bytes = ByteBuffer.wrap(
                    AudioSystem.getAudioInputStream(floats, linear).readAllBytes());
            int frames = bytes.remaining() / floats.getFrameSize();
            List<float[]> channels =
                    Stream.generate(() -> new float[frames]).limit(count).toList();
            for (int n = 0; n < frames; n++) {
                for (float[] channel : channels) {
                    channel[n] = -Short.MIN_VALUE * bytes.getFloat();
                }
            }
            return new Sound(rate, channels);
        }
    }

    void write(Path file) throws IOException {
        int frames = channels.get(0).length;
        ByteBuffer bytes = ByteBuffer.allocate(frames * channels.size() * Short.BYTES);
        for (int n = 0; n < frames; n++) {
            for (float[] channel : channels) {
                bytes.putShort((short) Math.max(Short.MIN_VALUE, Math.min(Short.MAX_VALUE, Math.round(channel[n]))));
            }
        }
        try (AudioInputStream stream =
                new AudioInputStream(new ByteArrayInputStream(bytes.array()), format(rate, channels.size()), frames)) {
            AudioSystem.write(stream, AudioFileFormat.Type.WAVE, file.toFile());
        }
    }

    private static AudioFormat format(float rate, int channels) {
        return new AudioFormat(rate, Short.SIZE, channels, true, true);
    }
}
