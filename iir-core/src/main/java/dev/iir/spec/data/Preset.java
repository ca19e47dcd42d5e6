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

    private static final Pattern COMMAND = Pattern.compile("\\s*([A-Za-z]+)\\s*\\d*\\s*:(.*)");
    private static final Pattern LEVEL = Pattern.compile("(?i)\\s*(" + PresetFilter.NUMBER + ")\\s*(?:dB)?\\s*");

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
        if (text.find(LINE).isEmpty()) {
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
        double gain = 0;
        List<PresetFilter> filters = new ArrayList<>();
        for (DataText.Line line : text.lines()) {
            String content = line.text().split("#", 2)[0];
            Matcher command = COMMAND.matcher(content);
            String name = command.matches() ? command.group(1).toLowerCase(Locale.ROOT) : "";
            if (name.equals("preamp")) {
                gain += preamp(line, command.group(2), gain);
            } else if (name.equals("filter")) {
                PresetFilter.read(line, command.group(2), text.problems()).ifPresent(filters::add);
            } else if (UNSUPPORTED.contains(name) && !command.group(2).strip().equalsIgnoreCase("all")) {
                throw line.refuse(
                        "the command " + command.group(1) + " changes the sound, and has no meaning here",
                        cureFor(name));
            } else if (!name.equals("notes")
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
