package dev.iir.testing;

import java.util.List;
import java.util.Random;

/** An instance of a class with the listener's equaliser. Its presets are plain objects here. */
public record Player(Running filter) {
    public static final String SPEC = "sampleRate: any\nchannels: any\nequalizer: { maxBands: 40 }\n";

    public static Player at(double rate, int channels) throws Exception {
        return of(SPEC, rate, channels);
    }

    public static Player of(String yaml, double rate, int channels) throws Exception {
        return new Player(Running.at(yaml, rate, channels));
    }

    public Class<?> nested(String name) throws ClassNotFoundException {
        Class<?> type = filter.instance().getClass();
        return type.getClassLoader().loadClass(type.getName() + "$" + name);
    }

    public Object parse(String text) {
        return Running.call(filter.call("preset").getClass(), null, "parse", new Object[] {text});
    }

    /** It arrives as the audio runs. */
    public Player set(String text) {
        filter.call("setPreset", parse(text));
        return this;
    }

    /** It holds at once. */
    public Player start(String text) {
        set(text).filter.call("reset");
        return this;
    }

    public double[] run(double[] samples) {
        return filter.run(samples);
    }

    /** A preset of every type, as the tools write them. */
    public static String randomText(Random random, int bands) {
        StringBuilder text = new StringBuilder("Preamp: " + (random.nextInt(90) - 70) / 10.0 + " dB\n");
        for (int k = 0; k < bands; k++) {
            String hertz = " Fc " + Math.round(200 * Math.pow(800, random.nextDouble())) / 10.0 + " Hz";
            String gain = " Gain " + (random.nextInt(240) - 120) / 10.0 + " dB";
            String q = " Q " + Math.round(40 * Math.pow(10, random.nextDouble())) / 100.0;
            List<String> lines = List.of(
                    "PK" + hertz + gain + q,
                    "PK" + hertz + gain + q,
                    "PEQ" + hertz + gain + " BW Oct 0.7",
                    "LSC" + hertz + gain + q,
                    "HSC 9 dB" + hertz + gain,
                    "LS" + hertz + gain + " Q 0.7",
                    "HS" + hertz + gain,
                    "LS 6dB" + hertz + gain,
                    "NO" + hertz,
                    "AP" + hertz + q,
                    "LPQ Fc 15000 Hz" + q,
                    "HP Fc 25 Hz",
                    "BP Fc 900 Hz Q 0.1",
                    "LP1 Fc 9 kHz",
                    "HP1 Fc 30 Hz",
                    "AP1" + hertz,
                    "LS1" + hertz + gain,
                    "HS1" + hertz + gain,
                    "L-T Fc 60 Hz Q 1.1 Fp 40 Qp 0.6",
                    "None");
            text.append(
                            random.nextInt(8) == 0
                                    ? "Channel: "
                                            + List.of("L", "R", "all", "L R", "2")
                                                    .get(random.nextInt(5)) + "\nPreamp: -1 dB\n"
                                    : "")
                    .append("Filter " + (k + 1) + (random.nextInt(12) == 0 ? ": OFF " : ": ON ")
                            + lines.get(random.nextInt(lines.size())) + "\n");
        }
        return text.toString();
    }
}
