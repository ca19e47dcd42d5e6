package dev.iir.emit.api;

import dev.iir.emit.code.Template;
import dev.iir.emit.stage.Control;
import dev.iir.emit.stage.KnobsCode;
import dev.iir.emit.stage.MovingDelay;
import dev.iir.emit.stage.NestedClasses;
import dev.iir.emit.stage.PresetCode;
import dev.iir.emit.stage.PresetsCode;
import dev.iir.emit.stage.Stages;
import dev.iir.measure.ChainDesign;
import dev.iir.measure.Design;
import dev.iir.model.Action;
import dev.iir.model.FilterSpec;
import dev.iir.model.Knob;
import dev.iir.model.Limits;
import dev.iir.model.Step;
import dev.iir.model.Structure;
import dev.iir.model.TunedCascade;
import dev.iir.model.TunedGoal;
import dev.iir.model.Tuning;
import dev.iir.model.Units;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Makes the control and the members of each live step of one class. */
final class LiveSteps {
    private final FilterSpec spec;
    private final ChainDesign whole;
    private final NestedClasses classes;
    private final Set<String> constants = new HashSet<>();
    private int count;

    LiveSteps(FilterSpec spec, ChainDesign whole, NestedClasses classes) {
        this.spec = spec;
        this.whole = whole;
        this.classes = classes;
    }

    LiveStep of(Step step, Side side) {
        String number = ++count == 1 ? "" : String.valueOf(count);
        return step.action().match(new Action.Cases<>() {
            @Override
            public LiveStep filter(Action.Filter filter) {
                return tuned(step, filter.tuned().orElseThrow(), side, "knobs" + number);
            }

            @Override
            public LiveStep presets(Action.Presets presets) {
                Control control =
                        new Control(classes.add(PresetsCode.control(presets, countsDelayOf(step))), "presets");
                String channels = PathsCode.channelCount(
                        spec.format(), whole.chain().late().contains(step));
                return new LiveStep(
                        step,
                        control,
                        true,
                        () -> PresetsCode.stage(presets, control, spec.kernel(), classes),
                        new Template()
                                .using(PresetsCode.class)
                                .with("arguments", side.rate() + ", " + channels)
                                .with("Presets", control.type())
                                .with("maxBands", presets.maxBands())
                                .with("mostBands", Limits.LISTENERS_BANDS)
                                .with("headroom", presets.leavesHeadroom())
                                .with("glide", Units.typed(2000 * presets.glide()) + " ms")
                                .with("preset", PresetCode.of()),
                        output -> List.of("presets.shapes(preset, channel), 0"));
            }

            @Override
            public LiveStep gain(Action.Gain gain) {
                throw new IllegalArgumentException("a plain gain is the same at any rate");
            }

            @Override
            public LiveStep delay(Action.Delay delay) {
                Control control = new Control(classes.add(MovingDelay.control(delay)), "lag" + number);
                String name = delay.name().orElse("Delay");
                return new LiveStep(
                        step,
                        control,
                        delay.name().isPresent(),
                        () -> MovingDelay.stage(delay, control),
                        new Template()
                                .using(MovingDelay.class)
                                .with("field", control.field())
                                .with("arguments", side.rate())
                                .with("trims", whole.chain().leavesHeadroom())
                                .with("moves", delay.name().isPresent())
                                .with("Name", name)
                                .with("name", Knob.getter(name))
                                .with("start", delay.start())
                                .with("glide", Units.typed(1000 * delay.glide()) + " ms"),
                        output -> List.of("new double[0][], " + control.field() + ".setting"));
            }
        });
    }

    /** Whether a figure of the class takes in the step's delay. */
    private boolean countsDelayOf(Step step) {
        return whole.chain().resampler().isPresent()
                || (step.channels().isAll() && whole.chain().steps().contains(step));
    }

    private LiveStep tuned(Step step, TunedGoal goal, Side side, String field) {
        List<Design> designs = whole.of(step);
        List<Knob> knobs = goal.tuning().knobs();
        Control control = new Control(
                classes.add(
                        KnobsCode.of(goal, designs, whole.chain().isPlain() && !step.splits(), countsDelayOf(step))),
                field);
        Structure running = goal.asItRuns(designs.get(0).structure());
        Template parts = new Template()
                .using(LiveSteps.class)
                .with("Knobs", control.type())
                .with("field", field)
                .with(
                        "arguments",
                        side.rate()
                                + (designs.size() > 1 && !(goal.tuning() instanceof Tuning.Bands)
                                        ? ", " + side.index()
                                        : ""))
                .with("trims", whole.chain().leavesHeadroom())
                .with("meansDelay", KnobsCode.meansDelay(goal))
                .with("isFlat", goal.isNearlyLinearPhase())
                .with("startDelay", side.pick(k -> Units.exact(whole.delay(step, k))))
                .with("startCutoff", goal.cutoff().map(Knob::start).orElse(0.0))
                .with("lowestCutoff", goal.cutoff().map(Knob::min).orElse(0.0))
                .with("glide", Units.typed(1000 * goal.glide()) + " ms")
                .withRows("knobs", knobs, this::knob);
        return new LiveStep(
                step,
                control,
                !knobs.isEmpty(),
                () -> new Stages(
                                running,
                                whole.budget(List.of(step), 0),
                                false,
                                Optional.empty(),
                                Optional.of(control),
                                spec,
                                classes)
                        .inPath(),
                parts,
                output -> running.isSplit()
                        ? Structure.of(running.paths().get(output)).stagesOf(TunedCascade.class).stream()
                                .map(stage -> "$Arrays.copyOfRange(" + field + ".shapesAsSet(), " + stage.first() + ", "
                                        + (stage.first()
                                                + stage.start().sections().size()) + "), 0")
                                .toList()
                        : List.of(field + ".shapesAsSet(), 0"));
    }

    private void knob(Template row, Knob knob) {
        row.with("Name", knob.name())
                .with(
                        "NAME",
                        Stream.iterate(Figure.constant(knob.getter()), name -> name + "_")
                                .filter(constants::add)
                                .findFirst()
                                .orElseThrow())
                .with("min", knob.min())
                .with("max", knob.max())
                .with("name", knob.getter())
                .with("range", knob.range())
                .with("start", knob.show(knob.start()))
                .with(
                        "unit",
                        switch (knob.kind()) {
                            case GAIN -> "decibels";
                            case FREQUENCY -> "hertz";
                            case Q -> "q";
                        });
    }
}
