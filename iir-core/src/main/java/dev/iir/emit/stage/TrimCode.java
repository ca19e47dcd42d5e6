package dev.iir.emit.stage;

import dev.iir.emit.code.Template;
import dev.iir.math.Complex;
import dev.iir.measure.Aliasing;
import dev.iir.model.Resampler;
import dev.iir.model.Units;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Keeps a constant constant through an exact ratio, as {@link Aliasing#trim} says. The gain for a constant differs from phase to
 * phase by the images of 0 Hz, which repeat every {@code up} outputs.
 */
record TrimCode(Resampler resampler, double trim) {
    /** The errors are under 1, and need to be right to about 1e-12. */
    private static final double GRAIN = 1e13;

    private static final String BY_DIVISION = """
            /** For the outputs in turn, the share by which each one's gain for a constant is too high. */
            static final double[] EXCESS = ${excess};

            int turn;

            /** Without this, a constant would come out with tones on it. */
            void trim(double[] out, int from, int to) {
                for (int count; from < to; from += count, turn = (turn + count) % UP) {
                    count = $Math.min(to - from, UP - turn);
                    for (int i = 0; i < count; i++) {
                        out[from + i] -= EXCESS[turn + i] * out[from + i];
                    }
                }
            }
            """;

    private static final String BY_LEVEL = """
            /** For the outputs in turn, the share by which each one's gain for a constant is too high. */
            static final double[] EXCESS = ${excess};

            int turn;
            double mean;

            /** Takes the tones off a constant. It acts on the output's mean alone, as the limits have no room for more. */
            void trim(double[] out, int from, int to) {
                for (int i = from; i < to; i++) {
                    out[i] -= EXCESS[turn] * mean;
                    mean += ${trim} * (out[i] - mean);
                    turn = turn + 1 < UP ? turn + 1 : 0;
                }
            }
            """;

    boolean isNeeded() {
        return trim > 0 && resampler.up() > 1;
    }

    boolean tracksMean() {
        return isNeeded() && trim < 1;
    }

    String members() {
        int up = resampler.up();
        Complex constant = resampler.lowpass().response(0);
        List<Complex> images = IntStream.range(0, up)
                .mapToObj(
                        k -> resampler.lowpass().response(2 * Math.PI * k / up).over(constant))
                .toList();
        List<Complex> turns = IntStream.range(0, up)
                .mapToObj(k -> Complex.polar(1, 2 * Math.PI * k / up))
                .toList();
        String excess = IntStream.range(0, up)
                .mapToDouble(output -> IntStream.range(1, up)
                        .mapToDouble(k -> images.get(k)
                                .times(turns.get((int) ((long) k * output * resampler.down() % up)))
                                .re())
                        .sum())
                .map(error -> tracksMean() ? error : error / (1 + error))
                .mapToObj(error -> Units.exact(Math.rint(error * GRAIN) / GRAIN + 0.0))
                .collect(Collectors.joining(", ", "{", "}"));
        return new Template()
                .with("excess", excess)
                .with("trim", Units.exact(trim))
                .fill(tracksMean() ? BY_LEVEL : BY_DIVISION);
    }
}
