package dev.iir.testing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A chain of every kind of step, drawn at random, and what its steps give when they run one by one as mono classes. */
public final class RandomChain {
    /** {@code filter} holds the keys of its design, and {@code knob} names a setter that is given {@code setting}. */
    private record Drawn(
            String filter,
            String knob,
            double setting,
            String channel,
            double gain,
            boolean inverted,
            String delay,
            String name) {
        String yaml() {
            return Stream.of(
                            filter,
                            "name: " + name,
                            channel.isEmpty() ? "" : "channel: " + channel,
                            gain == 0 ? "" : "gain: " + gain + " dB",
                            inverted ? "polarity: inverted" : "",
                            delay.isEmpty() ? "" : "delay: " + delay)
                    .filter(key -> !key.isEmpty())
                    .collect(Collectors.joining(", ", "{ ", " }"));
        }
    }

    private static final List<String> AT_ANY_RATE = List.of(
            "",
            "",
            "equalizer: { type: peak, frequency: 900 Hz, gain: 5 dB, q: 2 }",
            "equalizer: [{ type: highpass, frequency: 90 Hz, order: 1 }, { type: notch, frequency: 3 kHz }]",
            "equalizer: { type: linkwitz-transform, frequency: 90 Hz, q: 1.1, targetFrequency: 50 Hz, targetQ: 0.7 }",
            "family: butterworth, order: 5, passband: { to: 3 kHz }",
            "family: bessel, order: 4, passband: { from: 300 Hz, to: 2 kHz }",
            "family: butterworth, order: 2, passband: { from: 400 Hz }, cutoff: { min: 100 Hz, max: 900 Hz }",
            "equalizer: { name: band, type: low-shelf, frequency: 200 Hz, gain: { min: -9 dB, max: 9 dB } }");
    private static final List<String> AT_KNOWN_RATES = List.of(
            "passband: { to: 1 kHz, ripple: 1 dB }, stopband: { from: 4 kHz, attenuation: 30 dB }",
            "passband: { from: 900 Hz, ripple: 1 dB }, stopband: { to: 200 Hz, attenuation: 25 dB }, structure: delay-line",
            "passband: { to: 3 kHz }, groupDelay: { target: 20.3 samples }",
            "curve: { name: de-emphasis-75us, to: 5 kHz, tolerance: 0.5 dB }",
            "family: butterworth, order: 2, passband: { to: 2 kHz }, allpass: add, groupDelay: { maxDeviation: 5 % }");
    private static final List<String> CROSSOVERS = List.of(
            "family: linkwitz-riley, order: 4, crossover: 1 kHz",
            "family: linkwitz-riley, order: 2, crossover: 1 kHz, cutoff: { min: 100 Hz, max: 2 kHz }",
            "family: linkwitz-riley, order: 6, crossover: [300 Hz, 2 kHz]",
            "crossover: { from: 500 Hz, to: 2 kHz, attenuation: 25 dB }",
            "bank: { octave: 1, from: 500 Hz, to: 2 kHz }",
            "hilbert: { from: 500 Hz, to: 4 kHz, maxError: 3 deg }");

    public final double rate;
    public final int channels;
    private final Random random;
    private final String rates;
    private final boolean anyChannels;
    private final String kernel;
    private final List<Drawn> steps = new ArrayList<>();
    private final List<List<Drawn>> outputs = new ArrayList<>();
    private int names;

    public RandomChain(long seed) {
        random = new Random(seed * 7919);
        rates = pick(List.of("48 kHz", "[32 kHz, 48 kHz]", "any"));
        rate = rates.equals("48 kHz") || random.nextBoolean() ? 48_000 : 32_000;
        channels = 1 + random.nextInt(3);
        anyChannels = random.nextInt(3) == 0;
        kernel = pick(List.of("portable", "fma", "vector"));
        boolean any = rates.equals("any");
        steps.addAll(draw(random.nextInt(4), any, channels));
        switch ((int) (seed % 4)) {
            case 0 -> steps.addAll(draw(1 + random.nextInt(3), any, channels));
            case 1 -> {
                String to = pick(List.of("16 kHz", "2x"));
                boolean mixes = random.nextBoolean();
                steps.add(step(
                        "outputRate: " + to + ", passband: { to: 50 %, ripple: 1 dB }, stopband: { attenuation: 30 dB }"
                                + (mixes ? ", outputChannels: 1" : ""),
                        ""));
                steps.addAll(draw(random.nextInt(3), any && to.equals("2x"), mixes ? 0 : channels));
            }
            case 2 -> {
                String crossover = pick(CROSSOVERS.subList(0, any ? 2 : CROSSOVERS.size()));
                steps.add(step(crossover, ""));
                IntStream.range(0, crossover.matches("bank.*|.*\\[.*") ? 3 : 2)
                        .forEach(k -> outputs.add(draw(random.nextInt(3), any, channels)));
            }
            default ->
                IntStream.range(0, 2 + random.nextInt(2))
                        .forEach(k -> outputs.add(draw(random.nextInt(3), any, channels)));
        }
    }

    public String yaml() {
        Function<List<Drawn>, String> list =
                own -> own.stream().map(Drawn::yaml).collect(Collectors.joining(",\n    ", "[", "]\n"));
        return "sampleRate: " + rates + "\nchannels: " + (anyChannels ? "any" : channels) + "\nkernel: " + kernel + "\n"
                + (steps.isEmpty() ? "" : "chain: " + list.apply(steps))
                + IntStream.range(0, outputs.size())
                        .mapToObj(k -> (k == 0 ? "outputs:\n" : "") + "  out" + k + ": " + list.apply(outputs.get(k)))
                        .collect(Collectors.joining());
    }

    /** The chain's own class, with its knobs set. */
    public Running instance() throws Exception {
        Running whole = Running.at(yaml(), rate, channels);
        Stream.concat(steps.stream(), outputs.stream().flatMap(List::stream))
                .filter(step -> !step.knob.isEmpty())
                .forEach(step -> whole.call("set" + step.name + step.knob, step.setting));
        whole.call("reset");
        return whole;
    }

    /** Takes an array for each channel, and gives such arrays for each output. */
    public List<double[][]> oneByOne(double[][] input) throws Exception {
        List<double[][]> signals = List.<double[][]>of(input);
        double now = rate;
        boolean any = rates.equals("any");
        for (Drawn step : steps) {
            double next = step.filter.contains("outputRate: 2x")
                    ? 2 * now
                    : step.filter.contains("outputRate") ? 16_000 : now;
            signals = run(
                    step,
                    signals.get(0),
                    any && step.filter.contains("outputRate")
                            ? "any"
                            : rates.startsWith("[") && step.filter.contains("outputRate") ? rates : now + " Hz",
                    now,
                    next);
            now = next;
        }
        List<double[][]> all = new ArrayList<>(
                outputs.size() > signals.size() ? Collections.nCopies(outputs.size(), signals.get(0)) : signals);
        for (int k = 0; k < outputs.size(); k++) {
            for (Drawn step : outputs.get(k)) {
                all.set(k, run(step, all.get(k), now + " Hz", now, now).get(0));
            }
        }
        return all;
    }

    private static List<double[][]> run(Drawn step, double[][] input, String twinRate, double from, double to)
            throws Exception {
        boolean turns = step.channel.matches("mid|side") && input.length > 1;
        double[][] in = turns ? turned(input) : input;
        if (step.filter.contains("outputChannels")) {
            in = new double[][] {
                IntStream.range(0, input[0].length)
                        .mapToDouble(n -> Stream.of(input)
                                .mapToDouble(own -> own[n])
                                .average()
                                .orElseThrow())
                        .toArray()
            };
        }
        List<double[][]> bands = new ArrayList<>();
        for (int channel = 0; channel < in.length; channel++) {
            String word = step.channel.replaceAll("left|mid", "1").replaceAll("right|side", "2");
            double[][] own = word.isEmpty() || word.contains(String.valueOf(channel + 1))
                    ? alone(step, in[channel], twinRate, from, to)
                    : new double[][] {in[channel]};
            for (int k = 0; k < own.length; k++) {
                if (channel == 0) {
                    bands.add(new double[in.length][]);
                }
                bands.get(k)[channel] = own[k];
            }
        }
        return turns ? List.<double[][]>of(turned(bands.get(0))) : bands;
    }

    private static double[][] alone(Drawn step, double[] in, String twinRate, double from, double to) throws Exception {
        double[][] bands = {in};
        if (!step.filter.isEmpty()) {
            Running twin = Running.at(
                    "{ sampleRate: " + twinRate + ", " + step.filter.replace(step.name, "N") + " }", from, 1);
            if (!step.knob.isEmpty()) {
                twin.call("set" + (step.knob.equals("Gain") ? "N" : "") + step.knob, step.setting);
                twin.call("reset");
            }
            bands = twin.outputs(in);
        }
        int late = step.delay.isEmpty() ? 0 : step.delay.endsWith("ms") ? (int) Math.round(0.4 * to / 1000) : 70;
        double gain = Math.pow(10, step.gain / 20) * (step.inverted ? -1 : 1);
        return Stream.of(bands)
                .map(band -> IntStream.range(0, band.length)
                        .mapToDouble(n -> n < late ? 0 : gain * band[n - late])
                        .toArray())
                .toArray(double[][]::new);
    }

    /** The rotation by 45 degrees, which is its own inverse. */
    private static double[][] turned(double[][] signal) {
        double[][] turned = signal.clone();
        for (int k = 0; k < 2; k++) {
            int sign = 1 - 2 * k;
            turned[k] = IntStream.range(0, signal[0].length)
                    .mapToDouble(n -> (signal[0][n] + sign * signal[1][n]) / Math.sqrt(2))
                    .toArray();
        }
        return turned;
    }

    private List<Drawn> draw(int count, boolean any, int width) {
        List<String> choices = new ArrayList<>(List.of("", "", "", ""));
        choices.addAll(width > 1 || (anyChannels && width > 0) ? List.of("left", "right") : List.of());
        choices.addAll(width == 2 || (anyChannels && width > 0) ? List.of("mid", "side") : List.of());
        choices.addAll(width == 3 ? List.of("[1, 3]") : List.of());
        return Stream.generate(() ->
                        step(pick(any || random.nextInt(3) > 0 ? AT_ANY_RATE : AT_KNOWN_RATES), pick(choices)))
                .limit(count)
                .toList();
    }

    private Drawn step(String filter, String channel) {
        String name = "S" + ++names + "x";
        String knob = filter.contains("cutoff") ? "Cutoff" : filter.contains("name: band") ? "Gain" : "";
        return new Drawn(
                filter.replace("name: band", "name: " + name),
                knob,
                knob.equals("Gain") ? 7 : 700,
                channel,
                filter.isEmpty() || random.nextInt(3) == 0 ? pick(List.of(-4.5, 3.0)) : 0,
                random.nextInt(4) == 0,
                pick(List.of("", "", "", "0.4 ms", "70 samples")),
                name);
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
