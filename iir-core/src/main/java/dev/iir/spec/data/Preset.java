package dev.iir.spec.data;

import dev.iir.model.Limits;
import dev.iir.model.Units;
import dev.iir.spec.yaml.BadValue;
import dev.iir.spec.yaml.Problems;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * An equaliser in the text of Equalizer APO, which AutoEq and Room EQ Wizard write.
 *
 * @param gain in dB
 * @param problems those of the file that holds it
 */
public record Preset(double gain, List<PresetFilter> filters, Problems problems) {
    /** How a line that only a preset has starts. */
    static final Pattern LINE = Pattern.compile("(?i)\\s*(filter\\s*\\d*|preamp)\\s*:");

    static final Pattern FILTER = Pattern.compile("(?i)\\s*filter\\s*\\d*\\s*:");

    private static final Pattern COMMAND = Pattern.compile("\\s*([A-Za-z]+)\\s*\\d*\\s*:(.*)");
    private static final Pattern LEVEL = Pattern.compile("(?i)\\s*(" + PresetFilter.NUMBER + ")\\s*(?:dB)?\\s*");

    private static final Pattern WORD = Pattern.compile("[A-Za-z]+");

    /** As Equalizer APO must have them. */
    private static final List<String> EXACT_WORDS = List.of(
            "Preamp Filter ON Fc Hz Gain Q BW Oct PK PEQ Modal LP LPQ HP HPQ BP NO AP LS LSC HS HSC".split(" ", -1));

    /** What a mistyped command still holds. Skipping such a line as a header would change the sound. */
    private static final Pattern NEARLY_A_COMMAND = Pattern.compile("(?i)\\bFc\\s*\\d|^\\W*pre-?amp\\b.*\\d");

    /** The other commands that change the sound, or what it is applied to. */
    private static final Set<String> UNSUPPORTED = Set.of(
            "channel",
            "device",
            "stage",
            "include",
            "convolution",
            "copy",
            "delay",
            "graphiceq",
            "vstplugin",
            "loudnesscorrection",
            "if",
            "elseif",
            "else",
            "endif",
            "eval");

    /** Returns nothing if any line was refused. */
    public static Optional<Preset> read(DataText text) {
        return text.problems().attempt(() -> parse(text));
    }

    private static Preset parse(DataText text) {
        if (text.find(LINE).isEmpty() || (text.find(FILTER).isEmpty() && Measured.isGraphic(text))) {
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
        double gain = preampOf(text);
        List<PresetFilter> filters = new ArrayList<>();
        for (DataText.Line line : text.lines()) {
            String content = line.text().split("#", 2)[0];
            Matcher command = COMMAND.matcher(content);
            String name = command.matches() ? command.group(1).toLowerCase(Locale.ROOT) : "";
            if (name.equals("filter")) {
                PresetFilter.read(line, command.group(2), text.problems()).ifPresent(filter -> {
                    filters.add(filter);
                    warnOfCase(line, text.problems());
                });
            } else if (UNSUPPORTED.contains(name) && !command.group(2).strip().equalsIgnoreCase("all")) {
                throw line.refuse(
                        "the command " + command.group(1) + " changes the sound, and has no meaning here",
                        cureFor(name));
            } else if (!name.equals("notes")
                    && !name.equals("preamp")
                    && NEARLY_A_COMMAND.matcher(content).find()) {
                throw line.refuse(
                        "the line " + line.quoted() + " is no command",
                        "start it with 'Filter:' or 'Preamp:', or with # to skip it");
            }
            if (filters.size() > Limits.ORDER / 2) {
                throw line.refuse(
                        "the preset is over the limit of " + Limits.ORDER / 2 + " filters", "split it into two specs");
            }
        }
        return new Preset(gain, filters, text.problems());
    }

    /** The sum of the Preamp lines, in dB. */
    static double preampOf(DataText text) {
        double gain = 0;
        for (DataText.Line line : text.lines()) {
            Matcher command = COMMAND.matcher(line.text().split("#", 2)[0]);
            if (command.matches() && command.group(1).equalsIgnoreCase("preamp")) {
                gain += preamp(line, command.group(2), gain);
                warnOfCase(line, text.problems());
            }
        }
        return gain;
    }

    private static void warnOfCase(DataText.Line line, Problems problems) {
        WORD.matcher(line.text().split("#", 2)[0])
                .results()
                .map(MatchResult::group)
                .flatMap(word ->
                        EXACT_WORDS.stream().filter(exact -> exact.equalsIgnoreCase(word) && !exact.equals(word)))
                .findFirst()
                .ifPresent(exact -> problems.warn(
                        line.at(),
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
            case "channel" -> "put each channel's lines into a spec of its own, with no Channel line";
            case "include" -> "paste that file's lines in its place";
            case "graphiceq" -> "give that line alone to curve, in a second spec, and run both classes";
            default -> "remove the line, and do its work outside the class";
        };
    }
}
