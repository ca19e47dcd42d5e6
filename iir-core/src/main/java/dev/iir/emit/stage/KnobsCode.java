package dev.iir.emit.stage;

import static java.util.stream.Collectors.joining;

import dev.iir.classic.ClassicFilters;
import dev.iir.emit.code.Template;
import dev.iir.math.AnalogSection;
import dev.iir.math.Decibels;
import dev.iir.measure.Design;
import dev.iir.model.ClassicGoal;
import dev.iir.model.EqualizerBand;
import dev.iir.model.Goal;
import dev.iir.model.Knob;
import dev.iir.model.Structure;
import dev.iir.model.TunedGoal;
import dev.iir.model.Tuning;
import dev.iir.model.Units;
import dev.iir.model.Width;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** The nested class that turns the rate and the knobs' settings into the factors of a {@link MovingCascade}, for all channels. */
public final class KnobsCode {
    private KnobsCode() {}

    /** The goal is the first of the spec's. They differ in their rates alone. */
    public static StageCode of(TunedGoal goal, List<Design> designs) {
        List<Knob> knobs = goal.tuning().knobs();
        List<List<MovingSection>> outputs =
                MovingSection.of(goal, designs.get(0).structure());
        List<Double> edges = TunedGoal.edgesOf(goal.start()).stream()
                .map(goal.units()::inHertz)
                .toList();
        Template template = new Template()
                .using(KnobsCode.class)
                .with("hasKnobs", !knobs.isEmpty())
                .with("several", designs.size() > 1)
                .with("seconds", goal.glide())
                .with("isEqualiser", goal.tuning() instanceof Tuning.Bands)
                .with("isBand", edges.size() == 2)
                .with("splits", outputs.size() > 1)
                .with("meansDelay", meansDelay(goal))
                .with("count", outputs.get(0).size())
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
                            outputs.get(0).stream()
                                    .map(section -> section.knobs().stream()
                                            .map(knob -> String.valueOf(knobs.indexOf(knob)))
                                            .collect(joining(", ", "{", "}")))
                                    .collect(joining(", ")));
        } else {
            template.with("lowEdge", edges.get(0))
                    .with("highEdge", edges.get(edges.size() - 1))
                    .withRows("tables", designs, (row, design) -> row.with("rows", shapes(design)));
        }
        return StageCode.of("Knobs", template);
    }

    /** Whether the class works its delay out from its sections. A flat one follows the cutoff, and an allpass's mean is its order. */
    public static boolean meansDelay(TunedGoal goal) {
        return !goal.isNearlyLinearPhase() && goal.outputs().size() == 1;
    }

    /** With the cutoff at 1. */
    private static Stream<double[]> shapes(Design design) {
        Goal start = design.goal().ofFilter();
        List<Double> edges = TunedGoal.edgesOf(start);
        if (start instanceof ClassicGoal classic && edges.size() == 2) {
            return ClassicFilters.halfOf(classic).sections().stream()
                    .map(section -> AnalogSection.of(section).row());
        }
        return design.structure().paths().stream()
                .flatMap(path -> Structure.of(path).allSections().sections().stream())
                .map(section -> AnalogSection.of(section)
                        .movedBy(1 / StrictMath.tan(edges.get(0) / 2))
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
                                .with("takesDamping", !name.endsWith("1")))
                .withRows("bands", tuning.bands(), (row, band) -> {
                    EqualizerBand start = band.start();
                    row.with("method", method(start))
                            .with("takesGain", start.type().hasGain())
                            .with("takesDamping", !start.firstOrder())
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
        return band.type().spelling().replace("-s", "S") + (band.firstOrder() ? "1" : "");
    }
}
