package dev.iir.emit.stage;

import dev.iir.emit.code.Template;
import dev.iir.model.TunedGoal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * Cascades whose numbers the class works out as it runs. Each section is a state-variable filter with trapezoidal
 * integrators: its state means the same whatever its numbers are, so it neither clicks nor bursts when they move.
 */
final class MovingCascade {
    /** More sections than this in one loop spill their state from the registers. */
    private static final int SECTIONS_PER_PASS = 4;

    /** In powers of ten a frame. A faster decay is through the subnormal numbers within a few frames. */
    private static final double FASTEST_DECAY = 0.7;

    private record Pass(int output, int from, int to) {}

    private MovingCascade() {}

    static StageCode of(Stages emitters, TunedGoal goal, Offers offers) {
        List<List<MovingSection>> outputs =
                MovingSection.of(goal, emitters.design().structure());
        List<MovingSection> all = outputs.stream().flatMap(List::stream).toList();
        List<Pass> passes = new ArrayList<>();
        for (int output = 0, first = 0;
                output < outputs.size();
                first += outputs.get(output++).size()) {
            int count = outputs.get(output).size();
            int ranges = (count + SECTIONS_PER_PASS - 1) / SECTIONS_PER_PASS;
            for (int range = 0; range < ranges; range++) {
                passes.add(new Pass(output, first + range * count / ranges, first + (range + 1) * count / ranges));
            }
        }
        Template template = State.ofPairs(all.size(), FASTEST_DECAY)
                .template(false)
                .using(MovingCascade.class)
                .with("arithmetic", emitters.arithmetic())
                .with("count", all.size())
                .with("splits", outputs.size() > 1)
                .with("lowSections", outputs.get(0).size())
                .withRows("passes", passes, (row, pass) -> {
                    boolean moves = all.subList(pass.from, pass.to).stream()
                            .anyMatch(section -> !section.knobs().isEmpty());
                    row.with("isLow", pass.output == 0)
                            .with("from", pass.from)
                            .with("to", pass.to)
                            .with("moves", moves)
                            .with("range", passes.size() == 1 ? "" : (pass.from + 1) + "To" + pass.to)
                            .withRows(
                                    "modes",
                                    moves ? List.of(false, true) : List.of(false),
                                    (mode, glides) -> mode.with("glides", glides)
                                            .withRows(
                                                    "sections",
                                                    pass.from + 1,
                                                    pass.to + 1,
                                                    (each, k) -> section(each, all.get(k - 1), k, glides)));
                });
        return StageCode.of("Sections", template)
                .withArguments("knobs")
                .and(offers.steps() ? new Template().using(SeriesCode.class).part("stepByRun") : "");
    }

    private static void section(Template row, MovingSection section, int k, boolean glides) {
        List<String> variables = new ArrayList<>();
        int column = MovingSection.Factor.values().length * (k - 1);
        for (MovingSection.Factor factor : MovingSection.Factor.values()) {
            String name = factor.name().toLowerCase(Locale.ROOT);

            Optional<String> fixed = section.fixed(factor);
            row.with(name, fixed.orElse(glides ? "factors[row + " + column + "]" : name + k));
            if (fixed.isEmpty() && !glides) {
                variables.add(name + k + " = factors[" + column + "]");
            }
            column++;
        }
        row.with("first", 2 * k - 2)
                .with("second", 2 * k - 1)
                .with("hasState", section.order() > 0)
                .with("isSecondOrder", section.order() == 2)
                .withRows("factors", variables, (each, variable) -> each.with("variable", variable));
    }
}
