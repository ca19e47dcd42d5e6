package dev.iir.spec.data;

import dev.iir.classic.Cookbook;
import dev.iir.math.Decibels;
import dev.iir.model.EqualizerBand;
import dev.iir.model.Limits;
import dev.iir.model.Position;
import dev.iir.model.Units;
import dev.iir.model.Width;
import dev.iir.spec.yaml.Problems;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** One {@code Filter} line of a preset, in the cookbook's terms. {@code problems} are those of the file that holds it. */
public record PresetFilter(
        Problems problems,
        Position at,
        EqualizerBand.Type type,
        double hertz,
        double gain,
        Width width,
        boolean firstOrder,
        Optional<EqualizerBand.Target> targetInHertz) {
    static final String NUMBER = "[-+]?(?:\\d{1,20}(?:[.,]\\d{0,30})?|[.,]\\d{1,30})(?:[eE][-+]?\\d{1,2})?";

    private static final String EXAMPLE = "write it as in 'Filter: ON PK Fc 1000 Hz Gain 3 dB Q 1'";
    private static final Pattern OPENING = Pattern.compile(
            "(?i)\\s*(ON|OFF)(?:\\s+(All pass|L-T|(?:[LH][PS]|Notch) Q(?=\\s+Fc)|[a-z]+\\d?\\b|[a-z]+))?(.*)");
    private static final Pattern SLOPE = Pattern.compile("(?i)^\\s*(" + NUMBER + ")\\s*dB\\b");
    private static final Pattern FREQUENCY = Pattern.compile("(?i)\\bFc\\s*(" + NUMBER + ")\\s*(k?)Hz\\b");
    private static final Pattern GAIN = Pattern.compile("(?i)\\bGain\\s*(" + NUMBER + ")\\s*dB\\b");
    private static final Pattern QUALITY = Pattern.compile("(?i)\\bQ\\s*(" + NUMBER + ")");
    private static final Pattern OCTAVES = Pattern.compile("(?i)\\bBW\\s+Oct\\s*(" + NUMBER + ")");

    /** The target of a Linkwitz transform. */
    private static final Pattern TARGET =
            Pattern.compile("(?i)\\bFp\\s*(" + NUMBER + ")\\s*(?:Hz\\s*)?Qp\\s*(" + NUMBER + ")");

    /** Room EQ Wizard adds the decay that a modal filter was made for. It changes nothing. */
    private static final Pattern DECAY = Pattern.compile("(?i)\\bT60\\s+target\\s*(" + NUMBER + ")\\s*ms\\b");

    private static final double NOTCH_Q = 30;
    private static final double SHELF_SLOPE = 0.9;

    /** Returns nothing for a filter that is off. {@code settings} is the line after its colon. */
    static Optional<PresetFilter> read(DataText.Line line, String settings, Problems problems) {
        Matcher opening = OPENING.matcher(settings.replaceAll("(?<=\\d) (?=\\d{3}\\b)", ""));
        if (!opening.matches()) {
            throw line.refuse("the filter is neither ON nor OFF", EXAMPLE);
        }
        String name = Objects.requireNonNullElse(opening.group(2), "").toUpperCase(Locale.ROOT);
        if (opening.group(1).equalsIgnoreCase("OFF") || name.equals("NONE")) {
            return Optional.empty();
        }
        EqualizerBand.Type type = typeOf(name, line);
        StringBuilder rest = new StringBuilder(opening.group(3));
        Optional<Double> slope = type.isShelf() ? width(SLOPE, rest).map(decibels -> decibels / 12) : Optional.empty();
        Optional<MatchResult> frequency = take(FREQUENCY, rest);
        Optional<Double> gain = take(GAIN, rest).map(found -> number(found.group(1)));
        Optional<Double> q = width(QUALITY, rest);
        Optional<Double> octaves = width(OCTAVES, rest);
        take(DECAY, rest);
        boolean transforms = type == EqualizerBand.Type.LINKWITZ_TRANSFORM;
        Optional<EqualizerBand.Target> target = (transforms ? take(TARGET, rest) : Optional.<MatchResult>empty())
                .map(found -> new EqualizerBand.Target(number(found.group(1)), number(found.group(2))));
        if (!rest.toString().isBlank()) {
            throw line.refuse(
                    "the filter has " + new DataText.Line(line.at(), rest.toString()).quoted()
                            + ", which is not understood",
                    EXAMPLE);
        }
        if (frequency.isEmpty() || (type.hasGain() && gain.isEmpty())) {
            throw line.refuse("the filter has no " + (frequency.isEmpty() ? "Fc" : "Gain"), EXAMPLE);
        }
        double level = type.hasGain() ? gain.orElseThrow() : 0;
        if (Math.abs(level) > Limits.DECIBELS) {
            throw line.refuse("the gain is over the limit", "give at most " + Units.typed(Limits.DECIBELS) + " dB");
        }
        if (Stream.of(slope, q, octaves).filter(Optional::isPresent).count() > 1
                || (type.isShelf() && octaves.isPresent())) {
            throw line.refuse(
                    "the filter has a width too many", type.isShelf() ? "keep its slope or its Q" : "keep Q or BW Oct");
        }
        boolean firstOrder = name.endsWith("1");
        if (firstOrder && (q.isPresent() || octaves.isPresent() || slope.isPresent())) {
            throw line.refuse(
                    "a filter of type " + name + " is of first order, and has no width",
                    "remove its Q, its slope or its BW Oct");
        }
        if (name.endsWith(" Q") && q.isEmpty()) {
            throw line.refuse("the filter has no Q", EXAMPLE);
        }
        if (transforms && (q.isEmpty() || target.filter(own -> own.q() > 0).isEmpty())) {
            throw line.refuse(
                    "a Linkwitz transform needs a Q, an Fp and a Qp",
                    "write it as in 'Filter: ON L-T Fc 50 Hz Q 1.2 Fp 30 Qp 0.5'");
        }
        double hertz = hertz(frequency.get(), line, problems);
        if (type.isShelf() && !firstOrder) {
            double steepness = slope.or(() -> q.map(given -> Cookbook.slopeOfQ(given, level)))
                    .orElse(SHELF_SLOPE);
            // Without the C or the Q in its name, a shelf that has a width is placed by its corner, and not by its
            // middle.
            boolean byCorner = name.matches("[LH]S") && (slope.isPresent() || q.isPresent());
            double shift = byCorner ? Decibels.toGain(Math.abs(level) / 4 / steepness) : 1;
            double middle = type == EqualizerBand.Type.LOW_SHELF ? hertz * shift : hertz / shift;
            double own = q.orElseGet(() -> Cookbook.qOfSlope(steepness, level));
            return Optional.of(
                    new PresetFilter(problems, line.at(), type, middle, level, Width.ofQ(own), false, target));
        }
        if (octaves.isPresent()) {
            return Optional.of(new PresetFilter(
                    problems,
                    line.at(),
                    type,
                    hertz,
                    level,
                    new Width(Width.Kind.OCTAVES, octaves.get()),
                    false,
                    target));
        }
        double own = firstOrder
                ? Math.sqrt(0.5)
                : q.orElseGet(() -> switch (type) {
                    case PEAK, ALLPASS -> throw line.refuse("the filter has no Q", EXAMPLE);
                    case NOTCH -> NOTCH_Q;
                    default -> Math.sqrt(0.5);
                });
        return Optional.of(
                new PresetFilter(problems, line.at(), type, hertz, level, Width.ofQ(own), firstOrder, target));
    }

    static double number(String text) {
        return Double.parseDouble(text.replace(',', '.'));
    }

    private static EqualizerBand.Type typeOf(String name, DataText.Line line) {
        if (name.equals("IIR")) {
            throw line.refuse(
                    "a filter of type IIR has no meaning here",
                    "give its coefficients as b and a, in a second step under chain");
        }
        return Stream.of(EqualizerBand.Type.values())
                .filter(type -> type.inPresets(name.endsWith("1")).contains(name))
                .findFirst()
                .orElseThrow(
                        () -> line.refuse(
                                "unknown filter type " + new DataText.Line(line.at(), name).quoted(),
                                "the types are PK, PEQ, Modal, LP, LPQ, HP, HPQ, BP, NO, AP, LS, LSC, HS, HSC, LP1, HP1, LS1, HS1, AP1, L-T, LP Q, HP Q, LS Q, HS Q, Notch, Notch Q and All pass"));
    }

    /** Room EQ Wizard groups the thousands of a frequency, with either mark. */
    private static double hertz(MatchResult typed, DataText.Line line, Problems problems) {
        String digits = typed.group(1);
        boolean grouped = typed.group(2).isEmpty() && digits.matches("[-+\\d]+[.,]\\d{3}");
        double hertz = new BigDecimal(digits.replace(',', '.'))
                .movePointRight(grouped || !typed.group(2).isEmpty() ? 3 : 0)
                .doubleValue();
        if (grouped) {
            problems.note(
                    line.at(),
                    "Fc " + digits + " Hz is read as " + Units.typed(hertz) + " Hz, as Equalizer APO reads it");
        }
        return hertz;
    }

    /** A width of 0 stands for none. */
    private static Optional<Double> width(Pattern pattern, StringBuilder rest) {
        return take(pattern, rest).map(found -> number(found.group(1))).filter(width -> width != 0);
    }

    /** Cuts the first match out of the text. */
    private static Optional<MatchResult> take(Pattern pattern, StringBuilder rest) {
        Optional<MatchResult> found = pattern.matcher(rest.toString()).results().findFirst();
        found.ifPresent(match -> rest.replace(match.start(), match.end(), " "));
        return found;
    }
}
