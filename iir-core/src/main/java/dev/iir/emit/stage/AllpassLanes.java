package dev.iir.emit.stage;

import dev.iir.emit.code.Arithmetic;
import dev.iir.emit.code.Template;
import dev.iir.math.Section;
import dev.iir.model.Units;
import java.util.List;
import java.util.StringJoiner;

/**
 * The four allpasses of a half-band in stereo, one in each lane. All lanes must run one formula, so each section is a
 * general one in direct form I, and the shorter allpass is padded with wires.
 */
final class AllpassLanes {

    private AllpassLanes() {}

    /** @param firstPairs for the even and the odd allpass, where its signals start in the half-band's state */
    static StageCode of(List<List<Section>> allpasses, List<Integer> firstPairs, boolean goesUp) {
        // On the way down, the odd allpass takes the earlier sample.
        List<Integer> inLanes = goesUp ? List.of(0, 1) : List.of(1, 0);
        int passes = (Math.max(allpasses.get(0).size(), allpasses.get(1).size()) + 1) / 2;
        StringJoiner factors = new StringJoiner(", ");
        StringJoiner places = new StringJoiner(", ");
        for (int k = 0; k < 2 * passes; k++) {
            for (int i = 0; i < 5; i++) {
                for (int lane : inLanes) {
                    factors.add(Units.exact(factors(allpasses.get(lane), k)[i] + 0.0));
                }
            }
        }
        for (int pass = 0; pass < passes; pass++) {
            for (int i = 0; i < 6; i++) {
                for (int lane : inLanes) {
                    int signal = Math.min(2 * pass + i / 2, allpasses.get(lane).size());
                    places.add(String.valueOf(2 * (firstPairs.get(lane) + signal) + i % 2));
                }
            }
        }
        return StageCode.of(
                        "Allpasses",
                        new Template()
                                .using(AllpassLanes.class)
                                .with("arithmetic", Arithmetic.LANES)
                                .with("goesUp", goesUp)
                                .withRows("ten", 0, 10, (row, k) -> row.with("at", 4 * k)))
                .withArguments("new double[] {" + factors + "}, new int[] {" + places + "}, FLUSH_INTERVAL");
    }

    /** On the input before last, the last input, the output before last, the input and the last output. */
    private static double[] factors(List<Section> allpass, int k) {
        if (k >= allpass.size()) {
            return new double[] {0, 0, 0, 1, 0};
        }
        Section section = allpass.get(k);
        return section.a2() == 0
                ? new double[] {0, 1, 0, section.a1(), -section.a1()}
                : new double[] {1, section.a1(), -section.a2(), section.a2(), -section.a1()};
    }
}
