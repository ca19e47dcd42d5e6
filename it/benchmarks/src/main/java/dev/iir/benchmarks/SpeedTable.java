package dev.iir.benchmarks;

import be.tarsos.dsp.resample.Resampler;
import java.util.List;
import java.util.function.DoubleConsumer;

/** Play from 44.1 to 48 kHz at a speed that wavers by 1 %, and is set anew for each block of 64 frames. */
public final class SpeedTable implements Table {
    /** A resampler with {@code speed}. */
    public interface Deck extends BlockResampler {
        void playAt(double speed);
    }

    private static final int FRAMES = 64;
    private static final double RATIO = 48_000 / 44_100.0;

    @Override
    public List<String> cases() {
        return List.of("Speed 0.5", "Speed 1", "Speed 2");
    }

    @Override
    public List<String> contenders() {
        return List.of("TarsosDSP, high quality", "TarsosDSP, low quality", "`portable`", "`vector`");
    }

    @Override
    public Job job(String name, String contender) throws Exception {
        double middle = Double.parseDouble(name.replace("Speed ", ""));
        float[] in = TableBenchmark.noise(FRAMES);
        float[] out = new float[8 * FRAMES];
        DoubleConsumer play;
        if (contender.startsWith("Tarsos")) {
            Resampler tarsos = new Resampler(contender.contains("high"), RATIO / 4, RATIO * 4);
            play = speed -> tarsos.process(RATIO / speed, in, 0, FRAMES, false, out, 0, out.length);
        } else {
            Deck deck = Generated.create(
                    "sampleRate: 44.1 kHz\noutputRate: 48 kHz\nspeed: { min: 0.25, max: 4 }\nkernel: "
                            + contender.replace("`", ""),
                    Deck.class);
            play = speed -> {
                deck.playAt(speed);
                deck.process(in, out);
            };
        }
        int[] calls = {0};
        return new Job(() -> play.accept(middle * (0.99 + 0.001 * (calls[0]++ & 15))), FRAMES);
    }
}
