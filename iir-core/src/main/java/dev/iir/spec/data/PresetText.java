package dev.iir.spec.data;

import dev.iir.model.Channels;
import dev.iir.model.Key;
import dev.iir.model.Limits;
import dev.iir.model.Position;
import dev.iir.model.Time;
import dev.iir.model.Units;
import dev.iir.spec.yaml.BadValue;
import dev.iir.spec.yaml.Node;
import dev.iir.spec.yaml.Problems;
import dev.iir.spec.yaml.SpecFile;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the text of Equalizer APO, which AutoEq and Room EQ Wizard write too. */
public final class PresetText {
    /** How a line that only a preset has starts. */
    static final Pattern LINE = Pattern.compile("(?i)\\s*(filter\\s*\\d*|preamp)\\s*:");

    static final Pattern FILTER = Pattern.compile("(?i)\\s*filter\\s*\\d*\\s*:");

    private static final Pattern COMMAND = Pattern.compile("\\s*([A-Za-z]+)\\s*\\d*\\s*:(.*)");
    private static final Pattern LEVEL = Pattern.compile("(?i)\\s*(" + PresetFilter.NUMBER + ")\\s*(?:dB)?\\s*");

    private static final Pattern WORD = Pattern.compile("[A-Za-z]+");

    /** As Equalizer APO must have them. */
    private static final List<String> EXACT_WORDS = List.of(
            "Preamp Channel Delay Include Filter ON Fc Hz Gain Q BW Oct PK PEQ Modal LP LPQ HP HPQ BP NO AP LS LSC HS HSC"
                    .split(" ", -1));

    /** What a mistyped command still holds. Skipping such a line as a header would change the sound. */
    private static final Pattern NEARLY_A_COMMAND = Pattern.compile("(?i)\\bFc\\s*\\d|^\\W*pre-?amp\\b.*\\d");

    /** A preset may have these commands alone. */
    private static final Pattern ROUTING = Pattern.compile("(?i)\\s*(include|delay)\\s*:");

    private static final Pattern DELAY = Pattern.compile("(?i)\\s*(" + PresetFilter.NUMBER + ")\\s*(ms|samples)\\s*");

    /** In the order of a frame. */
    private static final List<String> SPEAKERS = List.of("L", "R", "C", "SUB", "RL", "RR", "SL", "SR");

    /** The other commands that change the sound, or what it is applied to. */
    private static final Set<String> UNSUPPORTED = Set.of(
            "device",
            "stage",
            "convolution",
            "copy",
            "graphiceq",
            "vstplugin",
            "loudnesscorrection",
            "if",
            "elseif",
            "else",
            "endif",
            "eval");

    /** With no mixing between channels, the order of the commands makes no difference. */
    private final Map<Channels, Preset> parts = new LinkedHashMap<>();

    private final Deque<SpecFile> open = new ArrayDeque<>();
    private final BiFunction<Channels, Position, Channels> checked;
    private int includes;

    private PresetText(BiFunction<Channels, Position, Channels> checked) {
        this.checked = checked;
    }

    /**
     * Returns a part for each choice of channels, or nothing if any line was refused.
     *
     * @param checked refuses channels that the class lacks
     */
    public static Optional<List<Preset>> read(DataText text, BiFunction<Channels, Position, Channels> checked) {
        PresetText reader = new PresetText(checked);
        int before = text.problems().count();
        return text.problems()
                .attempt(() -> {
                    refuseOtherText(text);
                    return reader.follow(text, Channels.ALL);
                })
                .filter(unused -> text.problems().count() == before)
                .map(parts -> parts.isEmpty() ? List.of(reader.part(Channels.ALL)) : parts);
    }

    private static void refuseOtherText(DataText text) {
        if ((text.find(LINE).isEmpty() && text.find(ROUTING).isEmpty())
                || (text.find(FILTER).isEmpty() && Measured.isGraphic(text))) {
            throw Measured.isIn(text)
                    ? new BadValue(
                            text.start(),
                            "this is a measurement, and an equalizer takes a preset",
                            "give it to curve, as in 'curve: { file: ... }' or under curve's points")
                    : new BadValue(
                            text.start(),
                            "the preset has no Filter or Preamp line",
                            "write lines such as 'Filter: ON PK Fc 1000 Hz Gain 3 dB Q 1', or give equalizer a list of bands");
        }
    }

    /** An included file starts with the channels that are chosen, and its own choice ends with it. */
    private List<Preset> follow(DataText text, Channels chosen) {
        open.push(text.file());
        Channels channels = chosen;
        for (DataText.Line line : text.lines()) {
            String content = line.text().split("#", 2)[0];
            Matcher command = COMMAND.matcher(content);
            String name = command.matches() ? command.group(1).toLowerCase(Locale.ROOT) : "";
            String value = name.isEmpty() ? "" : command.group(2);
            switch (name) {
                case "channel" -> channels = checked.apply(channels(line, value), line.at());
                case "include" -> include(line, value, text, channels);
                case "delay" -> add(line, part(channels).and(0, List.of(), List.of(delay(line, value))));
                case "preamp" ->
                    add(
                            line,
                            part(channels)
                                    .and(preamp(line, value, part(channels).gain()), List.of(), List.of()));
                case "filter" -> {
                    Optional<PresetFilter> filter = PresetFilter.read(line, value, text.problems());
                    if (filter.isEmpty()) {
                        continue;
                    }
                    add(line, part(channels).and(0, List.of(filter.get()), List.of()));
                }
                default -> {
                    checkOther(line, name, value, content, text.problems());
                    continue;
                }
            }
            warnOfCase(line.at(), name.matches("include|channel") ? command.group(1) : content, text.problems());
        }
        open.pop();
        return List.copyOf(parts.values());
    }

    private Preset part(Channels channels) {
        return parts.getOrDefault(channels, new Preset(channels, 0, List.of(), List.of()));
    }

    private void add(DataText.Line line, Preset part) {
        parts.put(part.channels(), part);
        if (part.filters().size() > Limits.ORDER / 2) {
            throw line.refuse(
                    "the preset is over the limit of " + Limits.ORDER / 2 + " filters",
                    "split it into two, and give each to a step under chain");
        }
        if (parts.size() + part.delays().size() > Limits.STEPS) {
            throw line.refuse(
                    "the preset is over the limit of " + Limits.STEPS + " delays and choices of channels",
                    "merge some of them");
        }
    }

    private void include(DataText.Line line, String name, DataText text, Channels channels) {
        SpecFile file = text.file().sibling(Key.FILE, new Node.Scalar(line.at(), name.strip()));
        if (open.stream().anyMatch(file::isSameAs)) {
            throw line.refuse(file.name() + " would include itself", "remove this line");
        }
        if (++includes > Limits.STEPS) {
            throw line.refuse(
                    "the preset is over the limit of " + Limits.STEPS + " Include lines",
                    "paste some files' lines in their place");
        }
        DataText.ofFile(file, text.problems()).ifPresent(own -> own.problems().attempt(() -> follow(own, channels)));
    }

    private static Channels channels(DataText.Line line, String value) {
        List<String> words = List.of(
                value.strip().toUpperCase(Locale.ROOT).replace("LFE", "SUB").split("[\\s,]+", -1));
        if (!words.stream().allMatch(word -> word.matches("ALL|[1-9]\\d{0,2}") || SPEAKERS.contains(word))) {
            throw line.refuse(
                    line.quoted() + " names no channels",
                    "list numbers from 1, or some of " + String.join(" ", SPEAKERS) + ", or write all");
        }
        return words.contains("ALL")
                ? Channels.ALL
                : Channels.of(words.stream()
                        .map(word -> SPEAKERS.contains(word) ? SPEAKERS.indexOf(word) : Integer.parseInt(word) - 1)
                        .toList());
    }

    private static Time delay(DataText.Line line, String value) {
        Matcher typed = DELAY.matcher(value);
        if (!typed.matches() || PresetFilter.number(typed.group(1)) < 0) {
            throw line.refuse(
                    line.quoted() + " gives no time from 0 up",
                    "write it as in 'Delay: 0.5 ms' or 'Delay: 24 samples'");
        }
        return new Time(PresetFilter.number(typed.group(1)), typed.group(2).equalsIgnoreCase("ms"));
    }

    private static void checkOther(DataText.Line line, String name, String value, String content, Problems problems) {
        if (UNSUPPORTED.contains(name) && !value.strip().equalsIgnoreCase("all")) {
            throw line.refuse(
                    "the command " + content.split(":", 2)[0].strip() + " changes the sound, and has no meaning here",
                    cureFor(name));
        }
        if (name.matches("equali[sz]er") && !value.strip().equalsIgnoreCase("generic")) {
            problems.warn(
                    line.at(),
                    "these filters are for " + value.strip()
                            + ", which may define Q and shelves in its own way, but they are read as for Generic",
                    "export them again with the equaliser set to Generic, or delete this line to accept that");
        } else if (!name.equals("notes") && NEARLY_A_COMMAND.matcher(content).find()) {
            throw line.refuse(
                    "the line " + line.quoted() + " is no command",
                    "start it with 'Filter:' or 'Preamp:', or with # to skip it");
        }
    }

    /** The sum of the Preamp lines, in dB. */
    static double preampOf(DataText text) {
        double gain = 0;
        for (DataText.Line line : text.lines()) {
            Matcher command = COMMAND.matcher(line.text().split("#", 2)[0]);
            if (command.matches() && command.group(1).equalsIgnoreCase("preamp")) {
                gain += preamp(line, command.group(2), gain);
                warnOfCase(line.at(), command.group(), text.problems());
            }
        }
        return gain;
    }

    private static void warnOfCase(Position at, String content, Problems problems) {
        WORD.matcher(content)
                .results()
                .map(MatchResult::group)
                .flatMap(word ->
                        EXACT_WORDS.stream().filter(exact -> exact.equalsIgnoreCase(word) && !exact.equals(word)))
                .findFirst()
                .ifPresent(exact -> problems.warn(
                        at,
                        "this line counts in full here, but Equalizer APO knows '" + exact
                                + "' only in that letter case, and skips the line or the setting",
                        "write '" + exact + "', or start the line with # to skip it"));
    }

    private static double preamp(DataText.Line line, String value, double before) {
        Matcher level = LEVEL.matcher(value);
        if (!level.matches() || !(Math.abs(before + PresetFilter.number(level.group(1))) <= Limits.DECIBELS)) {
            throw line.refuse(
                    line.quoted() + " gives no level within " + Units.typed(Limits.DECIBELS) + " dB",
                    "write it as in 'Preamp: -6 dB'");
        }
        return PresetFilter.number(level.group(1));
    }

    private static String cureFor(String command) {
        return switch (command) {
            case "graphiceq" -> "give that line alone to curve, in a second step under chain";
            case "device", "stage", "if", "elseif", "else", "endif" ->
                "keep only the one block of lines that you want, with no such command, since all blocks would else add up";
            default -> "remove the line, and do its work outside the class";
        };
    }
}
