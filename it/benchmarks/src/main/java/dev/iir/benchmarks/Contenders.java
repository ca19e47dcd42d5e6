package dev.iir.benchmarks;

import uk.me.berndporr.iirj.SOSCascade;

/** The generated kernels and their peer, all with the same coefficients. */
final class Contenders {
    private Contenders() {}

    /** {@code filter} names a spec. With {@code single}, each sample of a block gets a call of its own, as iirj's do. */
    static BlockFilter create(String name, String filter, int channels, boolean single) throws Exception {
        String yaml =
                spec(filter) + "\nchannels: " + channels + "\nkernel: " + (name.equals("iirj") ? "portable" : name);
        if (name.equals("iirj")) {
            return iirj(
                    (double[][]) Generated.of(yaml, BlockFilter.class)
                            .getMethod("sos")
                            .invoke(null),
                    channels);
        }
        if (!single) {
            return Generated.create(yaml, BlockFilter.class);
        }
        BlockFilter.Single each = Generated.create(yaml, BlockFilter.Single.class);
        return samples -> {
            for (int i = 0; i < samples.length; i++) {
                samples[i] = each.process(samples[i]);
            }
        };
    }

    /** A number is the order of a lowpass, with bands that suit it. */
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
            case "4" -> Scratch.lowpass(1000, 20_000) + "effort: quick\norder: 4";
            default ->
                Scratch.lowpass(6000, Integer.parseInt(filter) <= 16 ? 8000 : 6600) + "effort: quick\norder: " + filter;
        };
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
