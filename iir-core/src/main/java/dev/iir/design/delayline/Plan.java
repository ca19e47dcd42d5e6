package dev.iir.design.delayline;

import dev.iir.model.Gap;
import dev.iir.model.Mask;
import java.util.ArrayList;
import java.util.List;

/**
 * One way to share a mask's gaps among the parts of a delay-line filter.
 *
 * @param stages for each stage, the gaps that it makes
 * @param series the outer gaps that are left to an ordinary cascade, since their transitions are wide
 */
record Plan(List<Part> stages, List<Gap> series) {
    /**
     * The gaps of one stage.
     *
     * @param twoBranches for one wide gap, whose lower and upper edge each get a branch. One branch would have to hold
     *     the delay of the narrower edge across the whole gap.
     */
    record Part(List<Gap> gaps, boolean twoBranches) {}

    /** Every plan worth an estimate. */
    static List<Plan> all(Mask mask) {
        List<Gap> gaps = Gap.of(mask);
        List<Gap> outer = gaps.stream().filter(Gap::isOuter).toList();
        List<Plan> plans = new ArrayList<>();
        for (int choice = 0; choice < 1 << outer.size(); choice++) {
            int bits = choice;
            List<Gap> series = outer.stream()
                    .filter(gap -> (bits >> outer.indexOf(gap) & 1) == 1)
                    .toList();
            List<Gap> rest = gaps.stream().filter(gap -> !series.contains(gap)).toList();
            if (!rest.isEmpty()) {
                plans.add(new Plan(List.of(new Part(rest, false)), series));
                plans.add(new Plan(
                        rest.stream().map(gap -> new Part(List.of(gap), false)).toList(), series));
                plans.add(new Plan(
                        rest.stream()
                                .map(gap -> new Part(List.of(gap), isWide(gap)))
                                .toList(),
                        series));
            }
        }
        return plans.stream().distinct().toList();
    }

    private static boolean isWide(Gap gap) {
        return !gap.isOuter() && gap.stopped().width() > 2 * gap.narrowestTransition();
    }
}
