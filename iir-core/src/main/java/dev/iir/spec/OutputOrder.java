package dev.iir.spec;

import dev.iir.model.Chain;
import dev.iir.model.Key;
import dev.iir.spec.yaml.Fields;
import dev.iir.spec.yaml.Problems;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Outputs take a crossover's bands in the order of the list. If their names say another order, the bass may go to a tweeter. */
final class OutputOrder {
    /** Words for bands and drivers, lowest first. */
    private static final List<String> WORDS = List.of(
            "SUB(WOOFER|BASS)?S?",
            "LOWS?|LO|LF|BASS|WOOFERS?",
            "MID(S|DLE|RANGE)?|MF",
            "HIGHS?|HI|HF|TREBLE|TWEETERS?|TOPS?");

    private OutputOrder() {}

    static void check(List<Chain.Output> outputs, Fields spec, Problems problems) {
        for (int k = 0; k < outputs.size(); k++) {
            Chain.Output first = outputs.get(k);
            for (Chain.Output later : outputs.subList(k + 1, outputs.size())) {
                if (height(first) >= height(later) + 1) {
                    problems.warn(
                            spec.at(Key.OUTPUTS),
                            "the output " + first.name() + " gets a lower band than " + later.name()
                                    + ", since outputs take the bands lowest first",
                            "list " + later.name() + " before " + first.name());
                    return;
                }
            }
        }
    }

    /** The mean place of the name's known words, so that lowMid lies between two. It is NaN if there is none. */
    private static double height(Chain.Output output) {
        return Stream.of(output.constant().split("[_\\d]+", -1))
                .flatMapToInt(word -> IntStream.range(0, WORDS.size()).filter(k -> word.matches(WORDS.get(k))))
                .average()
                .orElse(Double.NaN);
    }
}
