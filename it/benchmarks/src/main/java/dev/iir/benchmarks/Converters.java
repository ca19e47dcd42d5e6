package dev.iir.benchmarks;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.util.Map;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;

/** The generated resamplers and their peers. Each draws on a source, since the JDK's converter reads for itself. */
final class Converters {
    /** Converts about one block, and returns the samples that it wrote. */
    interface Converter {
        int next(float[] out) throws IOException;
    }

    /** A signal that goes round and round, and the count of what was taken from it. */
    static final class Source {
        private final float[] signal;
        long taken;

        Source(float[] signal) {
            this.signal = signal;
        }

        void fill(float[] block, int length) {
            for (int done = 0; done < length; ) {
                int at = (int) (taken % signal.length);
                int count = Math.min(length - done, signal.length - at);
                System.arraycopy(signal, at, block, done, count);
                done += count;
                taken += count;
            }
        }
    }

    private Converters() {}

    static Converter create(String contender, Conversion conversion, Source source, int blockFrames) throws Exception {
        String name = Generated.choose(contender);
        if (name.equals("linear") || name.equals("sinc")) {
            return jdk(name, conversion, source, blockFrames);
        }
        BlockResampler resampler = switch (name) {
            case "fir" -> new PolyphaseFir(conversion, blockFrames);
            case "tarsos" -> tarsos((double) conversion.to / conversion.from);
            case "soxr" -> new Soxr(conversion, 1);
            case "windowed" -> new WindowedSinc(conversion, blockFrames);
            case "half-bands" -> new FirHalfBands(conversion.to > conversion.from, blockFrames);
            case "elliptic" -> new EllipticHalfBands(conversion.to > conversion.from, blockFrames);
            case "exact" -> generated(conversion.exactSpec(), conversion);
            case "cascade" -> generated(conversion.spec() + "structure: cascade", conversion);
            default -> generated(conversion.spec() + "kernel: " + name, conversion);
        };
        float[] block = new float[blockFrames];
        return out -> {
            source.fill(block, block.length);
            return resampler.process(block, out);
        };
    }

    static BlockResampler generated(String spec, Conversion conversion) throws Exception {
        return (BlockResampler) Generated.of(spec, BlockResampler.class)
                .getMethod("forRates", double.class, double.class)
                .invoke(null, conversion.from, conversion.to);
    }

    private static BlockResampler tarsos(double factor) {
        be.tarsos.dsp.resample.Resampler resampler = new be.tarsos.dsp.resample.Resampler(true, factor, factor);
        return (in, out) ->
                resampler.process(factor, in, 0, in.length, false, out, 0, out.length).outputSamplesGenerated;
    }

    private static Converter jdk(String interpolation, Conversion conversion, Source source, int blockFrames) {
        InputStream bytes = new InputStream() {
            private final float[] block = new float[4096];

            @Override
            public int read() {
                throw new UnsupportedOperationException("an audio stream is read by the frame");
            }

            @Override
            public int read(byte[] into, int offset, int length) {
                int count = Math.min(block.length, length / Float.BYTES);
                source.fill(block, count);
                ByteBuffer.wrap(into, offset, length)
                        .order(ByteOrder.LITTLE_ENDIAN)
                        .asFloatBuffer()
                        .put(block, 0, count);
                return count * Float.BYTES;
            }
        };
        AudioInputStream converted = AudioSystem.getAudioInputStream(
                format(conversion.to, interpolation),
                new AudioInputStream(bytes, format(conversion.from, interpolation), AudioSystem.NOT_SPECIFIED));
        byte[] read = new byte[Float.BYTES * Math.max(1, blockFrames * conversion.to / conversion.from)];
        FloatBuffer floats =
                ByteBuffer.wrap(read).order(ByteOrder.LITTLE_ENDIAN).asFloatBuffer();
        return out -> {
            int count = converted.readNBytes(read, 0, read.length) / Float.BYTES;
            floats.get(0, out, 0, count);
            return count;
        };
    }

    private static AudioFormat format(int rate, String interpolation) {
        return new AudioFormat(
                AudioFormat.Encoding.PCM_FLOAT,
                rate,
                Float.SIZE,
                1,
                Float.BYTES,
                rate,
                false,
                Map.of("interpolation", interpolation));
    }
}
