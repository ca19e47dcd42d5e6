package dev.iir.emit.stage;

import dev.iir.emit.code.Template;
import dev.iir.model.Action;
import dev.iir.model.Knob;
import dev.iir.model.Limits;
import dev.iir.model.Time;
import dev.iir.model.Units;

/** A delay of whole samples that is known only as the class runs: a knob, or a time at any rate. */
public final class MovingDelay {
    private MovingDelay() {}

    public static StageCode control(Action.Delay delay) {
        Template template = new Template()
                .using(MovingDelay.class)
                .with("moves", delay.name().isPresent())
                .with("start", frames(delay.start()))
                .with("min", frames(delay.min()))
                .with("max", frames(delay.max()))
                .with("limit", Limits.DELAY_LINE)
                .with("seconds", delay.glide())
                .with("name", Knob.getter(delay.name().orElse("Delay")));
        return new StageCode("Lag", template.part("controlSummary"), "", template.part("control"), "");
    }

    public static StageCode stage(Action.Delay delay, Control control) {
        return StageCode.of(
                        "MovingDelay",
                        new State()
                                .ring("line", "")
                                .kept("boolean", "inputIsFinite", "true", "")
                                .template(false)
                                .using(MovingDelay.class)
                                .with("Lag", control.type())
                                .with("moves", delay.name().isPresent()))
                .withArguments(control.field());
    }

    private static String frames(Time time) {
        return time.inMilliseconds()
                ? "(int) $Math.rint(" + Units.exact(time.value()) + " * sampleRate / 1000)"
                : String.valueOf(time.frames(0));
    }
}
