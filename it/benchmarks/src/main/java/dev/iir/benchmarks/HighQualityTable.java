package dev.iir.benchmarks;

import java.util.List;

/** Resampling at any rate with {@code quality: high}, beside libsoxr. */
final class HighQualityTable implements Table {
    private static final int FRAMES = 480;

    @Override
    public List<String> cases() {
        return List.of(
                "44.1 to 48 kHz, mono", "44.1 to 48 kHz, stereo", "96 to 44.1 kHz, mono", "96 to 44.1 kHz, stereo");
    }

    @Override
    public List<String> contenders() {
        return List.of("libsoxr, high quality", "`vector`");
    }

    @Override
    public Job job(String name, String contender) throws Exception {
        Conversion rates = name.startsWith("96") ? Conversion.ANY_HIGH_DOWN : Conversion.ANY_HIGH;
        int channels = name.endsWith("mono") ? 1 : 2;
        BlockResampler resampler = contender.contains("soxr")
                ? new Soxr(rates, channels)
                : Converters.generated(rates.spec() + "kernel: vector\nchannels: " + channels, rates);
        float[] in = TableBenchmark.noise(FRAMES * channels);
        float[] out = new float[5 * in.length];
        return new Job(() -> resampler.process(in, out), in.length);
    }
}
