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

/** 16-bit sound at the filter's sample rate, with one array for each channel. */
record Sound(List<short[]> channels) {
    private static final float RATE = (float) SpeechDecimator.SAMPLE_RATE;

    /** Three seconds that rise from 0 to 12 kHz. */
    static Sound sweep() {
        short[] samples = new short[3 * (int) RATE];
        for (int n = 0; n < samples.length; n++) {
            double seconds = n / (double) RATE;
            samples[n] = (short) (8000 * Math.sin(Math.PI * 4000 * seconds * seconds));
        }
        return new Sound(List.of(samples));
    }

    /** Converts the file's rate and sample size as needed. */
    static Sound read(Path file) throws IOException, UnsupportedAudioFileException {
        try (AudioInputStream original = AudioSystem.getAudioInputStream(file.toFile())) {
            int count = original.getFormat().getChannels();
            ByteBuffer bytes = ByteBuffer.wrap(
                    AudioSystem.getAudioInputStream(format(count), original).readAllBytes());
            int frames = bytes.remaining() / (Short.BYTES * count);
            List<short[]> channels =
                    Stream.generate(() -> new short[frames]).limit(count).toList();
            for (int n = 0; n < frames; n++) {
                for (short[] channel : channels) {
                    channel[n] = bytes.getShort();
                }
            }
            return new Sound(channels);
        }
    }

    void write(Path file) throws IOException {
        int frames = channels.get(0).length;
        ByteBuffer bytes = ByteBuffer.allocate(frames * channels.size() * Short.BYTES);
        for (int n = 0; n < frames; n++) {
            for (short[] channel : channels) {
                bytes.putShort(channel[n]);
            }
        }
        try (AudioInputStream stream =
                new AudioInputStream(new ByteArrayInputStream(bytes.array()), format(channels.size()), frames)) {
            AudioSystem.write(stream, AudioFileFormat.Type.WAVE, file.toFile());
        }
    }

    private static AudioFormat format(int channels) {
        return new AudioFormat(RATE, Short.SIZE, channels, true, true);
    }
}
