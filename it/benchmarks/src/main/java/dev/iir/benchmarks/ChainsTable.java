package dev.iir.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** A chain in stereo, beside its steps as classes of their own. */
final class ChainsTable implements Table {
    private static final int SAMPLES = 2 * 512;

    private static final List<String> EQUALISERS = List.of(
            "equalizer: { type: low-shelf, frequency: 100 Hz, gain: 4 dB }",
            "equalizer: { type: peak, frequency: 1 kHz, gain: -3 dB, q: 2 }",
            "equalizer: { type: high-shelf, frequency: 8 kHz, gain: 2 dB }");

    private static final String KNOB =
            "equalizer: { name: mid, type: peak, frequency: 1 kHz, gain: { min: -6 dB, max: 6 dB, start: 2 dB } }";
    private static final String ROOM = "equalizer: { type: peak, frequency: 44 Hz, gain: -5 dB, q: 4 }";
    private static final String CROSSOVER = "family: linkwitz-riley, order: 4, crossover: [350 Hz, 2.4 kHz]";

    private static final List<String> DRIVERS = List.of(
            "equalizer: { type: linkwitz-transform, frequency: 60 Hz, q: 1.1, targetFrequency: 30 Hz, targetQ: 0.7 }",
            "gain: -2.2 dB, delay: 0.25 ms",
            "equalizer: { type: high-shelf, frequency: 9 kHz, gain: 3 dB }, gain: -6 dB, polarity: inverted");

    @Override
    public List<String> cases() {
        return List.of("Three short equalisers", "The same with a knob", "Three-way loudspeaker");
    }

    @Override
    public List<String> contenders() {
        return List.of("A class for each step", "One chain");
    }

    @Override
    public Job job(String name, String contender) throws Exception {
        boolean isChain = contender.equals("One chain");
        if (name.contains("loudspeaker")) {
            return loudspeaker(isChain);
        }
        List<String> steps = name.contains("knob") ? List.of(EQUALISERS.get(0), KNOB, EQUALISERS.get(2)) : EQUALISERS;
        List<BlockFilter> filters = filters(isChain ? List.of(chain(steps)) : steps);
        return TableBenchmark.inPlace(samples -> filters.forEach(filter -> filter.process(samples)), SAMPLES);
    }

    private static Job loudspeaker(boolean isChain) throws Exception {
        float[][] bands = new float[3][SAMPLES];
        BlockSplitter splitter = Generated.create(
                spec(
                        isChain
                                ? chain(List.of(ROOM, CROSSOVER))
                                        + ", outputs: { woofer: [{ %s }], mid: [{ %s }], tweeter: [{ %s }] }"
                                                .formatted(DRIVERS.toArray())
                                : CROSSOVER),
                BlockSplitter.class);
        if (isChain) {
            return TableBenchmark.inPlace(samples -> splitter.split(samples, bands), SAMPLES);
        }
        BlockFilter room = filters(List.of(ROOM)).get(0);
        List<BlockFilter> drivers = filters(DRIVERS);
        return TableBenchmark.inPlace(
                samples -> {
                    room.process(samples);
                    splitter.split(samples, bands);
                    for (int k = 0; k < bands.length; k++) {
                        drivers.get(k).process(bands[k]);
                    }
                },
                SAMPLES);
    }

    private static List<BlockFilter> filters(List<String> keys) throws Exception {
        List<BlockFilter> filters = new ArrayList<>();
        for (String each : keys) {
            filters.add(Generated.create(spec(each), BlockFilter.class));
        }
        return filters;
    }

    private static String chain(List<String> steps) {
        return steps.stream().collect(Collectors.joining(" }, { ", "chain: [{ ", " }]"));
    }

    /** Keys that stand between commas get a line each. */
    private static String spec(String keys) {
        StringBuilder yaml = new StringBuilder("sampleRate: 48 kHz\nchannels: 2\n");
        int depth = 0;
        for (int i = 0; i < keys.length(); i++) {
            char next = keys.charAt(i);
            depth += "{[".indexOf(next) >= 0 ? 1 : "}]".indexOf(next) >= 0 ? -1 : 0;
            yaml.append(next == ',' && depth == 0 ? '\n' : next);
        }
        return yaml.toString().replace("\n ", "\n");
    }
}
