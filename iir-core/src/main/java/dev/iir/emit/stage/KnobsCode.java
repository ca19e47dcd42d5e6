package dev.iir.emit.stage;

import static java.util.stream.Collectors.joining;

import dev.iir.classic.ClassicFilters;
import dev.iir.classic.Splitters;
import dev.iir.emit.code.Template;
import dev.iir.math.AnalogSection;
import dev.iir.math.Decibels;
import dev.iir.math.Section;
import dev.iir.measure.Design;
import dev.iir.model.ClassicGoal;
import dev.iir.model.EqualizerBand;
import dev.iir.model.Goal;
import dev.iir.model.Knob;
import dev.iir.model.TunedGoal;
import dev.iir.model.Tuning;
import dev.iir.model.Units;
import dev.iir.model.Width;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The nested class that turns the rate and the knobs' settings into the factors of a {@link MovingCascade}, for all channels. */
public final class KnobsCode {

    /** The frames for which a moving shape runs straight. With no glide, each frame has its own. */
    private static final int PIECE = 8;

    private KnobsCode() {}

    /** The goal is the first of the step's. They differ in their rates alone. */
    public static StageCode of(TunedGoal goal, List<Design> designs, boolean givesSos, boolean givesDelay) {
        List<Knob> knobs = goal.tuning().knobs();
        List<MovingSection> sections =
                MovingSection.of(goal.asItRuns(designs.get(0).structure()));
        List<Double> edges = goal.edges().stream().map(goal.units()::inHertz).toList();
        Template template = new Template()
                .using(KnobsCode.class)
                .with("hasKnobs", !knobs.isEmpty())
                .with("anyRate", goal.anyRate())
                .with("shrinks", sections.stream().anyMatch(MovingSection::shrinks))
                .with("allShrink", sections.stream().allMatch(MovingSection::shrinks))
                .with(
                        "eachShrinks",
                        sections.stream()
                                .map(section -> String.valueOf(section.shrinks()))
                                .collect(joining(", ")))
                .with("isAlone", sections.size() == 1)
                .with("several", designs.size() > 1)
                .with("seconds", goal.glide())
                .with("piece", goal.glide() == 0 ? 1 : PIECE)
                .with("isEqualiser", goal.tuning() instanceof Tuning.Bands)
                .with("hasSplits", false)
                .with("movesApart", !(goal.tuning() instanceof Tuning.Whole))
                .with("isBand", goal.isBand())
                .with("givesSos", givesSos)
                .with("meansDelay", givesDelay && meansDelay(goal))
                .with("count", sections.size())
                .withRows(
                        "knobs",
                        knobs,
                        (row, knob) -> row.with("name", knob.getter())
                                .with("min", knob.min())
                                .with("max", knob.max())
                                .with("start", knob.start())
                                .with("inDecibels", String.valueOf(knob.kind() == Knob.Kind.GAIN)));
        if (goal.tuning() instanceof Tuning.Bands tuning) {
            equaliser(template, goal, tuning)
                    .with(
                            "knobsOf",
                            sections.stream()
                                    .map(section -> section.knobs().stream()
                                            .map(knob -> String.valueOf(knobs.indexOf(knob)))
                                            .collect(joining(", ", "{", "}")))
                                    .collect(joining(", ")));
        } else {
            List<Optional<Knob>> splits = goal.tuning() instanceof Tuning.Splits tuning ? tuning.splits() : List.of();
            List<Integer> owners = splits.isEmpty()
                    ? List.of()
                    : Splitters.splitOfEachSection(designs.get(0).structure());
            template.with("hasSplits", !splits.isEmpty())
                    .with("splitOf", owners.stream().map(String::valueOf).collect(joining(", ")))
                    .with(
                            "knobsOf",
                            owners.stream()
                                    .map(k -> splits.get(k)
                                            .map(knob -> "{" + knobs.indexOf(knob) + "}")
                                            .orElse("{}"))
                                    .collect(joining(", ")))
                    .withRows(
                            "splits",
                            0,
                            splits.size(),
                            (row, k) -> row.with(
                                    "hertz",
                                    splits.get(k)
                                            .map(knob -> "values[" + knobs.indexOf(knob) + "]")
                                            .orElse(Units.exact(edges.get(k)))))
                    .with("lowEdge", edges.get(0))
                    .with("highEdge", edges.get(edges.size() - 1))
                    .withRows("tables", designs, (row, design) -> row.with("rows", shapes(design)));
        }
        return StageCode.of("Knobs", template);
    }

    /**
     * Whether the class works its delay out from its sections. A flat one follows the cutoff, and an allpass's mean is
     * its order.
     */
    public static boolean meansDelay(TunedGoal goal) {
        return !goal.isNearlyLinearPhase() && goal.outputs().size() == 1;
    }

    /** With the cutoff at 1. */
    private static Stream<double[]> shapes(Design design) {
        Goal start = design.goal().ofFilter();
        List<Double> edges = start.edges();
        if (start instanceof ClassicGoal classic && edges.size() == 2) {
            return ClassicFilters.halfOf(classic).sections().stream()
                    .map(section -> AnalogSection.of(section).row());
        }
        List<Section> sections = design.structure().allSections().sections();
        List<Integer> owners = design.structure().isSplit()
                ? Splitters.splitOfEachSection(design.structure())
                : Collections.nCopies(sections.size(), 0);
        return IntStream.range(0, sections.size())
                .mapToObj(k -> AnalogSection.of(sections.get(k))
                        .movedBy(1 / StrictMath.tan(edges.get(owners.get(k)) / 2))
                        .row());
    }

    private static Template equaliser(Template template, TunedGoal goal, Tuning.Bands tuning) {
        Function<Knob, String> value = knob -> "values[" + tuning.knobs().indexOf(knob) + "]";
        String fixedGain = Units.exact(Decibels.toGain(tuning.gain()));
        return template.with("hasGain", MovingSection.hasGain(tuning))
                .with(
                        "gain",
                        tuning.gainKnob()
                                .map(value)
                                .map(root -> (tuning.gain() == 0 ? "" : fixedGain + " * ") + root + " * " + root)
                                .orElse(fixedGain))
                .with(
                        "usesOctaves",
                        tuning.bands().stream().anyMatch(band -> band.width().kind() == Width.Kind.OCTAVES))
                .with(
                        "usesSlope",
                        tuning.bands().stream().anyMatch(band -> band.width().kind() == Width.Kind.SLOPE))
                .with("warps", !tuning.bands().isEmpty())
                .withRows(
                        "types",
                        tuning.bands().stream()
                                .map(band -> method(band.start()))
                                .distinct()
                                .toList(),
                        (row, name) -> row.with("method", name)
                                .with("formula", template.part(name))
                                .with("takesGain", name.matches("peak|.*Shelf.*"))
                                .with("takesDamping", !name.endsWith("1"))
                                .with("takesTarget", name.startsWith("linkwitz")))
                .withRows("bands", tuning.bands(), (row, band) -> {
                    EqualizerBand start = band.start();
                    row.with("method", method(start))
                            .with("takesGain", start.type().hasGain())
                            .with("takesDamping", !start.firstOrder())
                            .with(
                                    "target",
                                    start.target()
                                            .map(target ->
                                                    Units.exact(goal.units().inHertz(target.frequency())))
                                            .orElse(""))
                            .with(
                                    "targetQ",
                                    start.target().map(EqualizerBand.Target::q).orElse(0.0))
                            .with("harmonic", band.harmonic() > 1 ? band.harmonic() : "")
                            .with(
                                    "hertz",
                                    band.knob(Knob.Kind.FREQUENCY)
                                            .map(value)
                                            .orElse(Units.exact(
                                                    goal.units().inHertz(start.frequency() / band.harmonic()))))
                            .with(
                                    "root",
                                    band.knob(Knob.Kind.GAIN)
                                            .map(value)
                                            .orElse(Units.exact(Decibels.toGain(start.gain() / 2))))
                            .with(
                                    "width",
                                    band.knob(Knob.Kind.Q)
                                            .map(value)
                                            .orElse(Units.exact(band.width().value())))
                            .with("inOctaves", band.width().kind() == Width.Kind.OCTAVES)
                            .with("bySlope", band.width().kind() == Width.Kind.SLOPE)
                            .with("byQ", band.width().kind() == Width.Kind.Q);
                });
    }

    /** The name of the band's formula in the template. */
    private static String method(EqualizerBand band) {
        return method(band.type(), band.firstOrder());
    }

    static String method(EqualizerBand.Type type, boolean firstOrder) {
        return type.spelling().replace("-s", "S").replace("-t", "T") + (firstOrder ? "1" : "");
    }
}
