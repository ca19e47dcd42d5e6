package dev.iir.benchmarks;

import java.lang.reflect.Method;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** What one drag of a graphic equaliser costs the UI's thread: {@code sliders}, and then {@code setPreset}. */
final class SlidersTable implements Table {
    @Override
    public List<String> cases() {
        return List.of("10 sliders", "31 sliders", "31 sliders, `headroom: auto`");
    }

    @Override
    public List<String> contenders() {
        return List.of("One drag");
    }

    @Override
    public Job job(String name, String contender) throws Exception {
        int count = Integer.parseInt(name.replaceAll(" .*", ""));
        BlockFilter player = Generated.create(
                "sampleRate: 48 kHz\nchannels: 2\nequalizer: { maxBands: 40 }"
                        + (name.contains("headroom") ? "\nheadroom: auto" : ""),
                BlockFilter.class);
        Method sliders = player.getClass().getMethod("sliders", double[].class, double[].class);
        Method setPreset = player.getClass().getMethod("setPreset", sliders.getReturnType());
        double[] hertz = IntStream.range(0, count)
                .mapToDouble(k -> 20 * Math.pow(1000, k / (count - 1.0)))
                .toArray();
        Random random = new Random(1);
        double[] decibels = random.doubles(count, -12, 12).toArray();
        return new Job(
                () -> {
                    decibels[random.nextInt(count)] = random.nextDouble(-12, 12);
                    try {
                        setPreset.invoke(player, sliders.invoke(player, hertz, decibels));
                    } catch (ReflectiveOperationException e) {
                        throw new LinkageError(name, e);
                    }
                },
                1);
    }
}
