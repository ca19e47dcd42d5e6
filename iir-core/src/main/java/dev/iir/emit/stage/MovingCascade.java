package dev.iir.emit.stage;

import dev.iir.emit.code.Template;
import dev.iir.model.TunedCascade;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * Cascades whose numbers the class works out as it runs. Each section is a state-variable filter with trapezoidal
 * integrators: its state means the same whatever its numbers are, so it neither clicks nor bursts when they move.
 *
 * <p>The form and its letters are those of Andrew Simper's note SvfLinearTrapOptimised2 (Cytomic). Here a1 and a2 are
 * doubled, and the weights m0, m1 and m2 apply to the input, to twice the band output and to the low state.
 */
final class MovingCascade {
    /** More sections than this in one loop spill their state from the registers. */
    private static final int SECTIONS_PER_PASS = 4;

    /** In powers of ten a frame. A faster decay is through the subnormal numbers within a few frames. */
    private static final double FASTEST_DECAY = 0.7;

    private MovingCascade() {}

    static StageCode of(Stages emitters, TunedCascade stage) {
        List<MovingSection> all = MovingSection.of(stage);
        Control knobs = emitters.knobs().orElseThrow();
        int passes = (all.size() + SECTIONS_PER_PASS - 1) / SECTIONS_PER_PASS;
        int total = MovingSection.of(emitters.structure()).size();
        Template template = State.ofPairs(all.size(), FASTEST_DECAY)
                .template(emitters.classes())
                .using(MovingCascade.class)
                .with("arithmetic", emitters.arithmetic())
                .with("Knobs", knobs.type())
                .with("states", 2 * all.size())
                .with("total", total == 1 ? "" : total)
                .with("m0Column", column(stage.first(), MovingSection.Factor.M0))
                .with("m2Column", column(stage.first(), MovingSection.Factor.M2))
                .withRows("passes", 0, passes, (row, pass) -> {
                    int from = pass * all.size() / passes;
                    int to = (pass + 1) * all.size() / passes;
                    boolean moves = all.subList(from, to).stream()
                            .anyMatch(section -> !section.knobs().isEmpty());
                    row.with("from", from)
                            .with("to", to)
                            .with("span", (stage.first() + from) + ", " + (stage.first() + to))
                            .with("moves", moves)
                            .with("shrinks", all.subList(from, to).stream().anyMatch(MovingSection::shrinks))
                            .with("range", passes == 1 ? "" : (from + 1) + "To" + to)
                            .withRows(
                                    "modes",
                                    moves ? List.of(false, true) : List.of(false),
                                    (mode, glides) -> mode.with("glides", glides)
                                            .withRows(
                                                    "sections",
                                                    from + 1,
                                                    to + 1,
                                                    (each, k) ->
                                                            section(each, all.get(k - 1), k, stage.first(), glides)));
                });
        return StageCode.of("Sections", template).withArguments(knobs.field());
    }

    private static void section(Template row, MovingSection section, int k, int first, boolean glides) {
        List<String> variables = new ArrayList<>();
        for (MovingSection.Factor factor : MovingSection.Factor.values()) {
            String name = factor.name().toLowerCase(Locale.ROOT);
            int column = column(first + k - 1, factor);
            Optional<String> fixed = section.fixed(factor);
            row.with(name, fixed.orElse(glides ? "factors[row" + Indices.plus(column) + "]" : name + "_" + k));
            if (fixed.isEmpty() && !glides) {
                variables.add(name + "_" + k + " = factors[" + column + "]");
            }
        }
        row.with("first", 2 * k - 2)
                .with("plusFirst", Indices.plus(2 * k - 2))
                .with("second", 2 * k - 1)
                .with("isShrunk", section.shrinks())
                .with("hasState", section.order() > 0)
                .with("isSecondOrder", section.order() == 2)
                .withRows("factors", variables, (each, variable) -> each.with("variable", variable));
    }

    /** Where a section's factor stands in the knobs' table. */
    private static int column(int section, MovingSection.Factor factor) {
        return MovingSection.Factor.values().length * section
                + List.of(MovingSection.Factor.values()).indexOf(factor);
    }
}
