package dev.iir.emit.stage;

import dev.iir.emit.code.Template;
import dev.iir.model.Cascade;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * All that a stage remembers, declared once. Its fields follow from that, and so do the methods that flush it, test it for a
 * NaN, rewind it, and save and load it.
 */
final class State {
    private enum Role {
        /** Follows the input, and so may turn into a NaN. */
        SIGNAL,
        /** Goes back to its start when a resampler rewinds. */
        CLOCK,
        /** Is only saved. */
        KEPT,
        /** Has a state of its own. */
        STAGE
    }

    /**
     * @param entry the variable, or the entry of an array that the {@code loops} go over
     * @param declaration with its comment; empty if another field's stands for it
     */
    private record Field(Role role, String type, String entry, List<String> loops, String start, String declaration) {}

    private static final int LONGEST_INTERVAL = 512;

    /** Between flushes a state may fall by this many powers of ten, and still be far from subnormal. */
    private static final double SAFE_DECADES = 180;

    private final List<Field> fields = new ArrayList<>();
    private int pairs;
    private int interval;
    private String parameter = "";

    /** The array {@code state}, which is kept clear of subnormal numbers. The decay is in powers of ten for each frame. */
    static State ofPairs(int pairs, double fastestDecay) {
        State state = new State()
                .signals("double", "state", String.valueOf(2 * pairs))
                .flushedFor(fastestDecay);
        state.pairs = pairs;
        return state;
    }

    /** Of the section whose slower pole is the fastest. */
    static double fastestDecay(Cascade cascade) {
        return -StrictMath.log10(cascade.sections().stream()
                .mapToDouble(section -> section.denominator().radius())
                .filter(radius -> radius > 0)
                .min()
                .orElse(0.5));
    }

    /** Adds the count of frames to the next flush. */
    State flushedFor(double fastestDecay) {
        interval = Integer.highestOneBit((int) Math.max(1, Math.min(LONGEST_INTERVAL, SAFE_DECADES / fastestDecay)));
        return clock("int", "untilFlush", "FLUSH_INTERVAL", "");
    }

    /** For a stage whose stretches must be shorter than its decay asks. The frames are a power of two. */
    void flushedWithin(int frames) {
        interval = Math.min(interval, frames);
    }

    State signals(String type, String name, String length) {
        return signals(
                type,
                name + "[i]",
                List.of("int i = 0; i < " + name + ".length; i++"),
                "final " + type + "[] " + name + " = new " + type + "[" + length + "];");
    }

    State signals(String type, String entry, List<String> loops, String declaration) {
        return and(new Field(Role.SIGNAL, type, entry, loops, "", declaration));
    }

    State signal(String name, String meaning) {
        return variable(Role.SIGNAL, "double", name, "", meaning);
    }

    State clock(String type, String name, String start, String meaning) {
        return variable(Role.CLOCK, type, name, start, meaning);
    }

    State kept(String type, String name, String start, String meaning) {
        return variable(Role.KEPT, type, name, start, meaning);
    }

    /**
     * A ring buffer. It is too long to search for a NaN, so its user must watch for one. With an empty delay, the
     * constructor makes it.
     */
    State ring(String name, String delay) {
        return and(new Field(
                        Role.KEPT,
                        "double",
                        name + ".samples[i]",
                        List.of("int i = 0; i < " + name + ".samples.length; i++"),
                        "",
                        "final $Ring " + name + (delay.isEmpty() ? "" : " = new $Ring(" + delay + ")") + ";"))
                .and(new Field(Role.KEPT, "int", name + ".end", List.of(), "", ""));
    }

    /** Its stages are then made by a constructor, which takes the knobs that they follow. */
    State following(Optional<Control> knobs) {
        parameter = knobs.map(control -> control.type() + " " + control.field()).orElse("");
        return this;
    }

    State stage(String name, String type, String arguments) {
        String creation = "new " + type + "(" + arguments + ")";
        return and(new Field(
                Role.STAGE,
                type,
                name,
                List.of(),
                creation,
                "final " + type + " " + name + (parameter.isEmpty() ? " = " + creation : "") + ";"));
    }

    /** For a stage at one rate that can also run a channel in each lane, if its class asks for that. */
    Template template(NestedClasses classes) {
        return template(false)
                .with("hasLanes", classes.hasLanes())
                .withRows(
                        "forms",
                        classes.hasLanes() ? List.of(false, true) : List.of(false),
                        (row, across) -> row.with("across", across).with("InLanes", across ? "InLanes" : ""));
    }

    /** Has the parts {@code stateFields}, {@code stateMethods} and {@code stretches}. */
    Template template(boolean changesRate) {
        return new Template()
                .using(State.class)
                .with("pairs", pairs)
                .with("parameter", parameter)
                .with("onePair", pairs == 1)
                .with("flushesPairs", pairs > 0)
                .with("interval", interval > 0 ? interval : "")
                .with("rewinds", changesRate)
                .with("sideBySide", false)
                .with("hasLanes", false)
                .with("across", false)
                .with("hasSignals", fields.stream().anyMatch(field -> field.role == Role.SIGNAL))
                .with(
                        "stagesAreFinite",
                        fields.stream()
                                .filter(field -> field.role == Role.STAGE)
                                .map(field -> field.entry + ".isFinite()")
                                .collect(Collectors.joining(" && ")))
                .withRows("fields", fields, State::into);
    }

    private static void into(Template row, Field field) {
        row.with("type", field.type)
                .with("entry", field.entry)
                .with("start", field.start)
                .with("declaration", field.declaration)
                .with("isSignal", field.role == Role.SIGNAL)
                .with("isClock", field.role == Role.CLOCK)
                .with("isStage", field.role == Role.STAGE)
                .with("isFlag", field.type.equals("boolean"))
                .with("isDouble", field.type.equals("double"))
                .withRows("loops", field.loops, (loop, header) -> loop.with("header", header));
    }

    private State variable(Role role, String type, String name, String start, String meaning) {
        String declaration = type + " " + name + (start.isEmpty() || start.equals("0") ? "" : " = " + start) + ";";
        return and(new Field(
                role,
                type,
                name,
                List.of(),
                start,
                meaning.isEmpty() ? declaration : "\n/** " + meaning + " */\n" + declaration + "\n"));
    }

    private State and(Field field) {
        fields.add(field);
        return this;
    }
}
