package dev.iir.emit.stage;

import dev.iir.emit.code.Template;
import dev.iir.math.Section;
import dev.iir.model.Cascade;
import dev.iir.model.HalfBand;
import dev.iir.model.Structure;
import java.util.List;
import java.util.Locale;

/**
 * A half-band's two allpasses, in direct form I. Each signal in an allpass is the output of one section and the input of the
 * next, and its last two values are a pair of the state. The even allpass has the signals e0, e1 and so on, and the odd one o0.
 */
final class HalfBandCode {
    /** With more sections than this, each allpass keeps the processor busy in a loop of its own, which spills less. */
    private static final int SECTIONS_TOGETHER = 6;

    private record Allpass(String name, List<Section> sections, int firstPair) {
        Allpass(String name, Cascade cascade, int firstPair) {
            this(
                    name,
                    cascade.sections().stream()
                            .filter(section -> section.denominator().degree() > 0)
                            .toList(),
                    firstPair);
        }

        void into(Template row) {
            String letter = name.substring(0, 1).toLowerCase(Locale.ROOT);
            row.with("isEven", firstPair == 0)
                    .with("letter", letter)
                    .with("NAME", name)
                    .with("output", letter + sections.size())
                    .withRows(
                            "signals",
                            0,
                            sections.isEmpty() ? 0 : sections.size() + 1,
                            (signal, k) -> signal.with("last", 2 * (firstPair + k))
                                    .with("beforeLast", 2 * (firstPair + k) + 1))
                    .withRows(
                            "sections",
                            1,
                            sections.size() + 1,
                            (section, k) -> section.with(
                                            "a1", sections.get(k - 1).a1())
                                    .with("a2", sections.get(k - 1).a2())
                                    .with("isSecondOrder", sections.get(k - 1).a2() != 0));
        }
    }

    private HalfBandCode() {}

    /** One channel has too few allpasses for lanes. With {@code inPairs}, it also runs two channels in four. */
    static StageCode of(Stages emitters, HalfBand stage, boolean inPairs) {
        Allpass even = new Allpass("EVEN", stage.even(), 0);
        Allpass odd = new Allpass("ODD", stage.odd(), even.sections.size() + 1);
        int pairs = odd.firstPair + odd.sections.size() + 1;
        boolean together = stage.sections() <= SECTIONS_TOGETHER;
        State state = State.ofPairs(
                pairs + (stage.goesUp() ? 0 : 1),
                State.fastestDecay(Structure.of(stage).allSections()));
        if (!stage.goesUp()) {
            state.clock(
                    "boolean",
                    "waiting",
                    "true",
                    "Whether an odd sample waits for the even one after it, with which it makes an output.");
        }
        StageCode lanes = AllpassLanes.of(
                List.of(even.sections, odd.sections), List.of(even.firstPair, odd.firstPair), stage.goesUp());
        return StageCode.of(
                "HalfBand",
                state.template(true)
                        .using(HalfBandCode.class)
                        .with("arithmetic", emitters.arithmetic())
                        .with("Lanes", inPairs ? emitters.classes().add(lanes) : "")
                        .with("laneArguments", lanes.arguments())
                        .withRows("inLanes", 0, inPairs ? 1 : 0, (row, k) -> row.with("sideBySide", true))
                        .with("goesUp", stage.goesUp())
                        .with("late", 2 * pairs)
                        .with("together", together)
                        .with("evenOutput", "e" + even.sections.size())
                        .with("shortWait", stage.recursion() == HalfBand.Recursion.SHORT_WAIT)
                        .with("everyOther", stage.recursion() == HalfBand.Recursion.EVERY_OTHER)
                        .withRows("allpasses", List.of(even, odd), (row, allpass) -> allpass.into(row))
                        .withRows(
                                "passes",
                                together ? List.of(List.of(even, odd)) : List.of(List.of(even), List.of(odd)),
                                (pass, allpasses) ->
                                        pass.withRows("allpasses", allpasses, (row, allpass) -> allpass.into(row))));
    }
}
