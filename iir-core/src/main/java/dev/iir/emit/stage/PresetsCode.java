package dev.iir.emit.stage;

import dev.iir.emit.code.Arithmetic;
import dev.iir.emit.code.Template;
import dev.iir.model.Action;
import dev.iir.model.Kernel;
import java.util.List;

/** The listener's equaliser: the control that holds the preset, and the sections of one channel. */
public final class PresetsCode {
    /** More sections than this in one loop spill their state from the registers. */
    private static final int SECTIONS_PER_PASS = 5;

    /** In powers of ten a frame. A faster decay is through the subnormal numbers within a few frames. */
    private static final double FASTEST_DECAY = 0.7;

    /**
     * The frames for which a moving shape runs straight. With twice as many, the corners between click at -73 dB in a
     * large change.
     */
    private static final int PIECE = 4;

    /** A section's two states, and what its loop multiplies by. */
    private static final List<String> AT_REST = List.of("p", "q", "a1", "f", "m0", "m1", "m2");

    private PresetsCode() {}

    public static StageCode control(Action.Presets presets, boolean givesDelay) {
        Template template = new Template()
                .using(KnobsCode.class)
                .using(PresetsCode.class)
                .with("anyRate", true)
                .with("headroom", presets.leavesHeadroom())
                .with("givesDelay", givesDelay)
                .with("seconds", presets.glide())
                .with("piece", presets.glide() == 0 ? 1 : PIECE);
        template.withRows(
                "types",
                PresetCode.TYPES,
                (row, type) -> row.with("TYPE", type.constant()).with("formula", template.part(type.formula())));
        return new StageCode("Presets", template.part("controlSummary"), "", template.part("control"), "");
    }

    public static StageCode stage(Action.Presets presets, Control control, Kernel kernel, NestedClasses classes) {
        return StageCode.of(
                        "PresetSections",
                        new State()
                                .flushedFor(FASTEST_DECAY)
                                .template(classes)
                                .using(PresetsCode.class)
                                .with("arithmetic", Arithmetic.ofScalars(kernel))
                                .with("Presets", control.type())
                                .with("headroom", presets.leavesHeadroom())
                                .with("most", SECTIONS_PER_PASS)
                                .withRows("pair", 1, 3, (row, k) -> {})
                                .withRows("passes", 1, SECTIONS_PER_PASS + 1, (row, count) -> pass(row, count, false))
                                .withRows(
                                        "loops",
                                        0,
                                        SECTIONS_PER_PASS + 1,
                                        (row, count) -> pass(row, Math.max(1, count), count > 0)))
                .withArguments(control.field() + ", channel");
    }

    /** A monic section has no factor on its input. */
    private static void pass(Template row, int count, boolean isMonic) {
        row.with("size", count)
                .with("isMonic", isMonic)
                .withRows(
                        "sections",
                        1,
                        count + 1,
                        (section, k) -> section.withRows("numbers", 0, AT_REST.size(), (number, n) -> {
                            String name = AT_REST.get(n);
                            int entry = AT_REST.size() * (k - 1) + n;
                            number.with("name", name)
                                    .with("variable", name + (n < 2 ? "" : "_") + k)
                                    .with("place", "s" + k + "." + name)
                                    .with("times", entry > 1 ? entry + " * " : "")
                                    .with("plus", Indices.plus(entry))
                                    .with("isUsed", !(isMonic && name.equals("m0")))
                                    .with("ofAWire", name.equals("m0") ? 1 : 0);
                        }));
    }
}
