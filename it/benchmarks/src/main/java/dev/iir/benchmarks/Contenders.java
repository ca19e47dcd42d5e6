package dev.iir.benchmarks;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import uk.me.berndporr.iirj.SOSCascade;

/** The generated kernels and their peer, all with the same coefficients. */
final class Contenders {
    private Contenders() {}

    /** With {@code single}, each sample of a block gets a call of its own, as iirj's do. */
    static BlockFilter create(String name, String filter, int frames, int channels, boolean single) throws Exception {
        String mono = spec(filter) + "\n";
        return switch (name) {
            case "iirj" -> iirj(sos(mono), channels);
            case "hand" ->
                (BlockFilter) Generated.ofSource(HandLoops.source(sos(mono), channels))
                        .getConstructor()
                        .newInstance();
            case "fir" -> new SpeechFir.Plain(frames, channels);
            case "vector-fir" -> SpeechFir.inVectors(frames, channels);
            case "any" ->
                (BlockFilter) Generated.of(mono + "channels: any", BlockFilter.Pcm.class)
                        .getMethod("forChannels", int.class)
                        .invoke(null, channels);
            case "listed" ->
                (BlockFilter) Generated.of(
                                mono.replace("48 kHz", "[44.1 kHz, 48 kHz]") + "channels: " + channels,
                                BlockFilter.Pcm.class)
                        .getMethod("forSampleRate", double.class)
                        .invoke(null, 48_000);
            default -> generated(mono + "channels: " + channels + "\nkernel: " + name, single);
        };
    }

    private static double[][] sos(String yaml) throws Exception {
        return (double[][])
                Generated.of(yaml, BlockFilter.class).getMethod("sos").invoke(null);
    }

    private static BlockFilter generated(String yaml, boolean single) throws Exception {
        if (!single) {
            return Generated.create(yaml, BlockFilter.Pcm.class);
        }
        BlockFilter.Single each = Generated.create(yaml, BlockFilter.Single.class);
        return samples -> {
            for (int i = 0; i < samples.length; i++) {
                samples[i] = each.process(samples[i]);
            }
        };
    }

    /** A number is an order: up to 8 of an equaliser, and above that of a lowpass with bands that suit it. */
    private static String spec(String filter) {
        String rumble =
                "sampleRate: 48 kHz\npassband: { from: 30 Hz, ripple: 0.1 dB }\nstopband: { to: 10 Hz, attenuation: 40 dB }\n";
        String ecg =
                "sampleRate: 500 Hz\npassband: { from: 0.67 Hz, to: 40 Hz, ripple: 0.5 dB }\nstopband: [{ to: 0.2 Hz, attenuation: 30 dB }, { from: 60 Hz, attenuation: 40 dB }]\n";
        String bass =
                "sampleRate: 48 kHz\npassband: { to: 10 Hz, ripple: 0.5 dB }\nstopband: { from: 30 Hz, attenuation: 40 dB }\neffort: quick\n";
        return switch (filter) {
            case "rumble" -> rumble;
            case "ecg" -> ecg;
            case "bare-rumble" -> bass + "order: 5";
            // Its poles are too near the unit circle for float lanes, as those of the rumble filter are.
            case "bare-rumble-in-doubles" -> Scratch.lowpass(2, 20) + "effort: quick\norder: 5";
            case "bare-ecg" -> bass + "order: 11";
            case "speech" -> Scratch.lowpass(6000, 8000);
            case "2", "4", "6", "8" -> peaks(Integer.parseInt(filter) / 2);
            default ->
                Scratch.lowpass(6000, Integer.parseInt(filter) <= 16 ? 8000 : 6600) + "effort: quick\norder: " + filter;
        };
    }

    /** Bands of an equaliser, none of whose coefficients is 0 or 1. */
    private static String peaks(int count) {
        return IntStream.range(0, count)
                .mapToObj(k -> "{ type: peak, frequency: " + (1000 << k) + " Hz, gain: " + (k % 2 == 0 ? 3 : -4)
                        + " dB, q: 1 }")
                .collect(Collectors.joining(", ", "sampleRate: 48 kHz\nequalizer: [", "]"));
    }

    private static BlockFilter iirj(double[][] sos, int channels) {
        SOSCascade[] cascades = new SOSCascade[channels];
        for (int channel = 0; channel < channels; channel++) {
            cascades[channel] = new SOSCascade();
            cascades[channel].setup(sos);
        }
        return samples -> {
            for (int channel = 0; channel < channels; channel++) {
                SOSCascade cascade = cascades[channel];
                for (int i = channel; i < samples.length; i += channels) {
                    samples[i] = (float) cascade.filter(samples[i]);
                }
            }
        };
    }
}
