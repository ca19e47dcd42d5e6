package dev.iir.benchmarks;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** An equaliser of ten octaves in stereo, while so many of its bands move. A band that moves gets a new gain for each block. */
final class TenBands implements Table {
    private static final int BANDS = 10;
    private static final int FRAMES = 512;
    private static final double Q = 1.41;

    /** A band goes up and down in so many steps of 1 dB. */
    private static final int STEPS = 24;

    @Override
    public List<String> cases() {
        return List.of("0 bands move", "1 band moves", "10 bands move");
    }

    @Override
    public List<String> contenders() {
        return List.of("Biquad objects", "Knobs", "Knobs, `fma`", "Preset", "Preset, `fma`", "Fixed");
    }

    @Override
    public Job job(String name, String contender) throws Exception {
        int moving = Integer.parseInt(name.replaceAll(" .*", ""));
        String format = "\nchannels: 2\nkernel: " + (contender.contains("fma") ? "fma" : "portable");
        return TableBenchmark.inPlace(
                switch (contender.replaceAll(",.*", "")) {
                    case "Knobs" -> knobs(format, moving);
                    case "Preset" -> preset(format, moving);
                    case "Fixed" -> Generated.create(spec(false) + format, BlockFilter.class);
                    default -> objects(moving);
                },
                2 * FRAMES);
    }

    static String spec(boolean hasKnobs) {
        return IntStream.range(0, BANDS)
                .mapToObj(k -> "{ type: peak, frequency: " + hertz(k) + " Hz, q: " + Q
                        + (hasKnobs
                                ? ", name: band" + k + ", gain: { min: -12 dB, max: 12 dB, start: 3 dB } }"
                                : ", gain: 3 dB }"))
                .collect(Collectors.joining(", ", "sampleRate: 48 kHz\nequalizer: [", "]"));
    }

    private static BlockFilter knobs(String format, int moving) throws Exception {
        BlockFilter filter = Generated.create(spec(true) + format, BlockFilter.class);
        MethodHandle[] setters = new MethodHandle[moving];
        for (int k = 0; k < moving; k++) {
            setters[k] = MethodHandles.publicLookup()
                    .unreflect(filter.getClass().getMethod("setBand" + k + "Gain", double.class))
                    .bindTo(filter);
        }
        return dragged(filter, moving, step -> {
            for (int k = 0; k < moving; k++) {
                try {
                    setters[k].invokeExact(decibels(k, step));
                } catch (Throwable thrown) {
                    throw new IllegalStateException(thrown);
                }
            }
        });
    }

    /** The presets are made beforehand, as an app makes them on another thread. */
    static BlockFilter preset(String format, int moving) throws Exception {
        BlockFilter filter =
                Generated.create("sampleRate: 48 kHz\nequalizer: { maxBands: 20 }" + format, BlockFilter.class);
        Class<?> type = filter.getClass().getMethod("preset").getReturnType();
        Object[] presets = new Object[STEPS];
        for (int step = 0; step < STEPS; step++) {
            StringBuilder text = new StringBuilder();
            for (int k = 0; k < BANDS; k++) {
                text.append("Filter: ON PK Fc " + hertz(k) + " Hz Gain " + (k < moving ? decibels(k, step) : 3)
                        + " dB Q " + Q + "\n");
            }
            presets[step] = type.getMethod("parse", String.class).invoke(null, text.toString());
        }
        MethodHandle setter = MethodHandles.publicLookup()
                .unreflect(filter.getClass().getMethod("setPreset", type))
                .bindTo(filter)
                .asType(MethodType.methodType(void.class, Object.class));
        IntConsumer set = step -> {
            try {
                setter.invokeExact(presets[step]);
            } catch (Throwable thrown) {
                throw new IllegalStateException(thrown);
            }
        };
        set.accept(0);
        return dragged(filter, moving, set);
    }

    /** What players write by hand. A new gain acts at once, and may click. */
    private static BlockFilter objects(int moving) {
        Biquad[][] channels = new Biquad[2][BANDS];
        for (Biquad[] bands : channels) {
            for (int k = 0; k < BANDS; k++) {
                bands[k] = new Biquad();
                bands[k].setPeak(hertz(k), 3);
            }
        }
        BlockFilter filter = samples -> {
            for (int i = 0; i < samples.length; i++) {
                double sample = samples[i];
                for (Biquad band : channels[i & 1]) {
                    sample = band.process(sample);
                }
                samples[i] = (float) sample;
            }
        };
        return dragged(filter, moving, step -> {
            for (Biquad[] bands : channels) {
                for (int k = 0; k < moving; k++) {
                    bands[k].setPeak(hertz(k), decibels(k, step));
                }
            }
        });
    }

    private static BlockFilter dragged(BlockFilter filter, int moving, IntConsumer set) {
        int[] step = {0};
        return moving == 0
                ? filter
                : samples -> {
                    step[0] = (step[0] + 1) % STEPS;
                    set.accept(step[0]);
                    filter.process(samples);
                };
    }

    private static double decibels(int band, int step) {
        return Math.abs((band + step) % STEPS - STEPS / 2) - 6.5;
    }

    private static double hertz(int band) {
        return 31.25 * (1 << band);
    }

    /** In transposed direct form II. */
    private static final class Biquad {
        private double b0;
        private double b1;
        private double b2;
        private double a1;
        private double a2;
        private double first;
        private double second;

        void setPeak(double hertz, double decibels) {
            double angle = 2 * Math.PI * hertz / 48_000;
            double alpha = Math.sin(angle) / (2 * Q);
            double root = Math.pow(10, decibels / 40);
            double scale = 1 / (1 + alpha / root);
            b0 = scale * (1 + alpha * root);
            b1 = -2 * scale * Math.cos(angle);
            b2 = scale * (1 - alpha * root);
            a1 = b1;
            a2 = scale * (1 - alpha / root);
        }

        double process(double x) {
            double y = b0 * x + first;
            first = b1 * x + second - a1 * y;
            second = b2 * x - a2 * y;
            return y;
        }
    }
}
