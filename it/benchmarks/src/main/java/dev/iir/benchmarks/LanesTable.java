package dev.iir.benchmarks;

import java.util.List;

/** Many channels, which the vector kernel runs one to a lane. */
final class LanesTable implements Table {
    @Override
    public List<String> cases() {
        return List.of(
                "Order 15, 8 channels, 8 frames",
                "Order 15, 8 channels, 256 frames",
                "Order 15, 32 channels by `any`, 8 frames",
                "Order 15, 32 channels by `any`, 256 frames",
                "Order 15, 11 channels by `any`, 8 frames",
                "Order 15, 11 channels by `any`, 256 frames",
                "Ten knobs, 8 channels, 8 frames",
                "Ten knobs, 8 channels, 256 frames",
                "Three-way crossover, 8 channels, 8 frames",
                "Three-way crossover, 8 channels, 256 frames",
                "Preset of ten bands, 8 channels, 8 frames",
                "Preset of ten bands, 8 channels, 256 frames");
    }

    @Override
    public List<String> contenders() {
        return List.of("`fma`", "`vector`");
    }

    @Override
    public Job job(String name, String contender) throws Exception {
        String[] parts = name.split(", ", -1);
        int channels = Integer.parseInt(parts[1].replaceAll(" .*", ""));
        int samples = channels * Integer.parseInt(parts[2].replaceAll(" .*", ""));
        String format =
                "\nkernel: " + contender.replace("`", "") + "\nchannels: " + (name.contains("any") ? "any" : channels);
        if (name.contains("crossover")) {
            BlockSplitter crossover = Generated.create(
                    "sampleRate: 48 kHz\nfamily: linkwitz-riley\norder: 4\ncrossover: [300 Hz, 3 kHz]" + format,
                    BlockSplitter.class);
            float[] in = TableBenchmark.noise(samples);
            float[][] bands = new float[3][samples];
            return new Job(() -> crossover.split(in, bands), samples);
        }
        if (name.contains("any")) {
            return TableBenchmark.inPlace(
                    (BlockFilter) Generated.of(Scratch.lowpass(6000, 8000) + format, BlockFilter.class)
                            .getMethod("forChannels", int.class)
                            .invoke(null, channels),
                    samples);
        }
        return TableBenchmark.inPlace(
                name.startsWith("Preset")
                        ? TenBands.preset(format, 0)
                        : Generated.create(
                                (name.contains("knobs") ? TenBands.spec(true) : Scratch.lowpass(6000, 8000)) + format,
                                BlockFilter.class),
                samples);
    }
}
