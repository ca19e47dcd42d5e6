package dev.iir.emit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.iir.testing.Player;
import dev.iir.testing.Running;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * A chain whose steps are set, reset and sought as it plays, beside the same steps as classes of their own. Those are
 * all portable, and take each stretch of input whole.
 */
class MovingChainsTest {
    /** {@code move} makes the same change in any class that has the step, for the same seed. */
    private record Step(String keys, BiConsumer<Running, Random> move) {
        Step on(String channel) {
            return new Step(keys + ", channel: " + channel, move);
        }
    }

    private static final Step PRESETS = new Step(
            "equalizer: { maxBands: 8 }",
            (filter, random) -> new Player(filter).set(Player.randomText(random, random.nextInt(8))));
    private static final List<Step> FILTERS = List.of(
            PRESETS,
            new Step("equalizer: { type: peak, frequency: 900 Hz, gain: 5 dB }", (filter, random) -> {}),
            knob("name: volume, gain: { min: -20 dB, max: 6 dB }", "VolumeGain", -20, 6),
            knob("delay: { min: 0 samples, max: 600 samples, start: 9 samples }", "Delay", 0, 600),
            knob(
                    "equalizer: { name: hum, type: notch, frequency: 400 Hz, q: { min: 1, max: 20, start: 5 } }",
                    "HumQ",
                    1,
                    20),
            knob(
                    "family: butterworth, order: 3, passband: { to: 2 kHz }, cutoff: { min: 200 Hz, max: 7 kHz }, glide: 0 ms",
                    "Cutoff",
                    200,
                    7000));
    private static final String CHEAP = "passband: { to: 50 %, ripple: 1 dB }, stopband: { attenuation: 30 dB }";
    private static final List<Step> CHANGES_OF_RATE = List.of(
            new Step(
                    "outputRate: 1x, speed: { min: 0.25, max: 4 }, " + CHEAP,
                    (filter, random) -> filter.call("playAt", Math.pow(4, 2 * random.nextDouble() - 1))),
            new Step(
                    "outputRate: 1/2x, drift: 1 %, " + CHEAP,
                    (filter, random) -> filter.call("adjustRate", 0.99 + 0.02 * random.nextDouble())));
    private static final Step SPLITS = knob(
            "family: linkwitz-riley, order: 4, crossover: [{ name: low, min: 100 Hz, max: 900 Hz, start: 200 Hz }, 3 kHz]",
            "LowFrequency",
            100,
            900);

    static IntStream few() {
        return IntStream.range(0, 3);
    }

    static IntStream many() {
        return IntStream.range(3, Integer.getInteger("randomChains", 120) / 2);
    }

    @ParameterizedTest
    @MethodSource("many")
    @Tag("sweep")
    void moreOfThem(int seed) throws Exception {
        aChainMovesAsItsStepsDo(seed);
    }

    @ParameterizedTest
    @MethodSource("few")
    void aChainMovesAsItsStepsDo(int seed) throws Exception {
        Random random = new Random(seed * 7919L);
        int channels = pick(List.of(1, 2, 3, 8, 11), random);
        List<Step> steps = draw(seed % 3, channels, random);
        String yaml = "sampleRate: any\nchannels: " + (random.nextBoolean() ? "any" : channels) + "\nkernel: "
                + (channels > 3 ? "vector" : pick(List.of("portable", "fma", "vector"), random))
                + steps.stream().map(Step::keys).collect(Collectors.joining(" },\n  { ", "\nchain: [{ ", " }]"));
        Running whole = Running.at(yaml, 48_000, channels);
        List<Running> parts = new ArrayList<>();
        double rate = 48_000;
        for (Step step : steps) {
            parts.add(Running.at("{ sampleRate: any, channels: any, " + step.keys + " }", rate, channels));
            rate /= step.keys.contains("1/2x") ? 2 : 1;
        }
        List<double[]> marks = saved(whole, parts);
        for (int turn = 0; turn < 60; turn++) {
            List<Running> all = Stream.concat(Stream.of(whole), parts.stream()).toList();
            int k = random.nextInt(steps.size());
            long change = random.nextLong();
            switch (random.nextInt(12)) {
                case 0 -> all.forEach(each -> each.call("reset"));
                case 1 -> marks = saved(whole, parts);
                case 2 -> {
                    for (int j = 0; j < all.size(); j++) {
                        all.get(j).call("loadStateKeepingKnobs", (Object) marks.get(j));
                    }
                }
                case 3, 4, 5 -> whole = whole.copy();
                default ->
                    Stream.of(whole, parts.get(k))
                            .forEach(each -> steps.get(k).move.accept(each, new Random(change)));
            }
            int frames = 1 + random.nextInt(random.nextBoolean() ? 1500 : 20);
            double[] in = random.doubles((long) channels * frames, -1, 1).toArray();
            assertSame(whole, parts, in, channels * random.nextInt(frames), yaml + "\nturn " + turn);
        }
    }

    private static void assertSame(Running whole, List<Running> parts, double[] in, int cut, String what)
            throws Exception {
        double[][] wanted = {in};
        for (Running part : parts) {
            wanted = part.outputs(wanted[0]);
        }
        double[][] first = whole.outputs(Arrays.copyOf(in, cut));
        double[][] second = whole.outputs(Arrays.copyOfRange(in, cut, in.length));
        for (int k = 0; k < wanted.length; k++) {
            double[] got = Stream.of(first[k], second[k])
                    .flatMapToDouble(Arrays::stream)
                    .toArray();
            assertThat(got).as(what).hasSameSizeAs(wanted[k]);
            double[] own = wanted[k];
            assertThat(IntStream.range(0, got.length)
                            .mapToDouble(i -> Math.abs(got[i] - own[i]))
                            .max()
                            .orElse(0))
                    .as(what)
                    .isCloseTo(0, within(1e-8));
        }
    }

    /** Shape 0 is a filter, 1 a resampler and 2 a crossover. */
    private static List<Step> draw(int shape, int channels, Random random) {
        List<Step> all = new ArrayList<>(FILTERS);
        Collections.shuffle(all, random);
        List<Step> steps = new ArrayList<>(all.subList(0, 2 + random.nextInt(3)));
        steps.replaceAll(step -> channels == 2 && !step.equals(PRESETS) && random.nextBoolean()
                ? step.on(pick(List.of("right", "side"), random))
                : step);
        if (shape == 1) {
            steps.add(random.nextInt(steps.size() + 1), pick(CHANGES_OF_RATE, random));
        } else if (shape == 2) {
            steps.add(SPLITS);
        }
        return steps;
    }

    private static List<double[]> saved(Running whole, List<Running> parts) {
        return Stream.concat(Stream.of(whole), parts.stream())
                .map(Running::saved)
                .toList();
    }

    private static Step knob(String keys, String name, double min, double max) {
        return new Step(keys, (filter, random) -> filter.call("set" + name, min + (max - min) * random.nextDouble()));
    }

    private static <T> T pick(List<T> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }
}
