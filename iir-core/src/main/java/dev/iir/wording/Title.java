package dev.iir.wording;

import dev.iir.measure.Design;
import dev.iir.model.Conversion;
import dev.iir.model.Goal;
import dev.iir.model.Units;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A design's kind in words. */
public final class Title {
    private Title() {}

    /** As in "Nearly linear-phase filter of order 15 at 48 kHz". */
    public static String of(Design design) {
        Goal goal = design.goal();
        return Description.of(design).title() + " of " + order(design) + rates(List.of(goal));
    }

    /** As in "A lowpass at 48 kHz: flat to 6 kHz, and 80 dB down from 8 kHz." Several designs differ in their rates. */
    public static String purpose(List<Design> designs) {
        Design shown = designs.stream()
                .filter(design -> !design.measurement().gains().isEmpty())
                .findFirst()
                .orElse(designs.get(0));
        return shown.goal()
                        .match(new Describer(
                                shown, rates(designs.stream().map(Design::goal).toList())))
                        .purpose() + ".";
    }

    /** As in " at 48 kHz" or " from any rate to 16 kHz", for the goals of one spec. Empty if they have no rate. */
    public static String rates(List<Goal> goals) {
        List<Conversion> conversions =
                goals.stream().flatMap(goal -> goal.conversion().stream()).toList();
        if (conversions.isEmpty()) {
            return oneOf(goals.stream()
                            .flatMap(goal -> goal.units().sampleRate().stream().boxed()))
                    .map(rates -> " at " + rates)
                    .orElse("");
        }
        return " from "
                + oneOf(conversions.stream().flatMap(rates -> rates.inputs().stream()))
                        .orElse("any rate") + " to "
                + oneOf(conversions.stream().flatMap(rates -> rates.outputs().stream()))
                        .or(() -> conversions
                                .get(0)
                                .ratio()
                                .map(ratio ->
                                        ratio.up() + (ratio.down() > 1 ? "/" + ratio.down() : "") + " times that"))
                        .orElse("any rate");
    }

    private static Optional<String> oneOf(Stream<Double> rates) {
        return rates.distinct().sorted().map(Units::hertz).reduce((first, second) -> first + " or " + second);
    }

    /** For a classic band filter, with the N that is half of it. */
    static String order(Design design) {
        int order = design.structure().order();
        return "order " + order
                + (design.goal().ofFilter().classicFamily().isPresent()
                                && design.goal().ofFilter().edges().size() == 2
                        ? " (SciPy's N = " + order / 2 + ")"
                        : "");
    }

    /** As in "1 band" or "3 bands". */
    public static String count(int count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }
}
