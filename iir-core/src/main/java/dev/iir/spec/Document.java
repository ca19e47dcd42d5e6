package dev.iir.spec;

import dev.iir.model.Choice;
import dev.iir.model.Effort;
import dev.iir.model.Family;
import dev.iir.model.Goal;
import dev.iir.model.Key;
import dev.iir.model.Limits;
import dev.iir.model.Objective;
import dev.iir.model.OrderLimits;
import dev.iir.model.Quality;
import dev.iir.model.StructureChoice;
import dev.iir.spec.data.DataText;
import dev.iir.spec.data.Preset;
import dev.iir.spec.yaml.Fields;
import dev.iir.spec.yaml.Node;
import dev.iir.spec.yaml.Problems;
import dev.iir.spec.yaml.SpecFile;
import dev.iir.spec.yaml.Spelling;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;

/** A spec's keys, and the readings and rules that several kinds of goal share. */
final class Document {

    /**
     * What a filter's reader needs to know of the step around it.
     *
     * @param prefix goes before a knob that has no name of its own
     * @param sharesGlide whether the step has another knob, which {@code glide} may be for
     * @param rateKey the key that gives its rates
     * @param preset the part of a preset that it is to read
     */
    record Setting(Optional<String> prefix, boolean sharesGlide, Key rateKey, Optional<Preset> preset) {
        static final Setting ALONE = new Setting(Optional.empty(), false, Key.SAMPLE_RATE, Optional.empty());

        Setting with(Preset part) {
            return new Setting(prefix, sharesGlide, rateKey, Optional.of(part));
        }
    }

    final Fields spec;
    final Fields groupDelay;
    final Problems problems;

    /** Empty if there is none, or if it is {@code unlimited}. */
    final OptionalDouble phaseLimit;

    /** The defaults of a resampler's bands. */
    final Quality quality;

    /** The bands that are needed and not given. */
    final Set<Key> byDefault = EnumSet.noneOf(Key.class);

    final Setting setting;

    private final SpecFile file;

    Document(SpecFile file, Fields spec, Problems problems, Setting setting) {
        this.file = file;
        this.setting = setting;
        this.spec = spec;
        this.groupDelay = spec.child(Key.GROUP_DELAY);
        this.problems = problems;
        quality = choice(Key.QUALITY, Quality.values()).orElse(Quality.NORMAL);
        int before = problems.count();
        Fields phase = spec.child(Key.PHASE);
        phaseLimit = phase.read(Key.MAX_ERROR, Values::phaseError).orElse(OptionalDouble.empty());
        refuseIf(
                spec.has(Key.PHASE) && !phase.has(Key.MAX_ERROR) && problems.count() == before,
                Key.PHASE,
                "phase has no maxError",
                "write it as 'phase: { maxError: 1 deg }'");
    }

    /** The text of the file that {@code node} names, or nothing if either was refused. */
    Optional<DataText> dataFile(Node node) {
        return problems.attempt(() -> file.sibling(Key.FILE, node)).flatMap(named -> DataText.ofFile(named, problems));
    }

    static boolean namesFile(Node node) {
        return names(Key.FILE, node);
    }

    static boolean names(Key key, Node node) {
        return node instanceof Node.Mapping mapping
                && mapping.entries().stream()
                        .anyMatch(entry -> Spelling.fold(entry.key().text()).equals(Spelling.fold(key.toString())));
    }

    /** The same for a mapping whose one key is {@code file}. */
    Optional<DataText> fileUnder(Node mapping, String owner) {
        return Fields.of(mapping, owner, List.of(Key.FILE), problems)
                .node(Key.FILE)
                .flatMap(this::dataFile);
    }

    /** The text under a key. A file's name alone is a slip. */
    Optional<DataText> pasted(Key key, Node.Scalar text) {
        if (text.text().matches("[^\\s:]+\\.[a-zA-Z]\\w*")) {
            problems.add(
                    text.at(),
                    key + " has a file's name where its text belongs",
                    "write '" + (key == Key.EQUALIZER ? key : Key.CURVE) + ": { file: " + text.text() + " }'");
            return Optional.empty();
        }
        return Optional.of(DataText.pasted(text, file, problems));
    }

    /** A mapping under {@code key} that needs all its keys. */
    Fields complete(Key key, Optional<Node> node, String cure) {
        int before = problems.count();
        Fields fields = node.flatMap(
                        mapping -> problems.attempt(() -> Fields.of(mapping, key.toString(), key.children(), problems)))
                .orElseGet(() ->
                        Fields.of(new Node.Mapping(spec.at(key), List.of()), key.toString(), List.of(), problems));
        List<String> missing = key.children().stream()
                .filter(child -> !fields.has(child))
                .map(Key::toString)
                .toList();
        if (!missing.isEmpty() && problems.count() == before) {
            problems.add(
                    node.equals(spec.node(key)) ? spec.at(key) : fields.at(key),
                    key + " has no " + String.join(" and no ", missing),
                    cure);
        }
        return fields;
    }

    OptionalInt whole(Key key, int least, int most) {
        return spec.read(key, node -> Values.whole(key, node, least, most))
                .map(OptionalInt::of)
                .orElse(OptionalInt.empty());
    }

    <E extends Choice> Optional<E> choice(Key key, E[] choices) {
        return spec.read(key, node -> Values.choice(key, node, List.of(choices)));
    }

    /** Nearly linear phase unless the spec names one, and empty if that is refused. */
    Optional<Family> family() {
        return spec.has(Key.FAMILY) ? choice(Key.FAMILY, Family.values()) : Optional.of(Family.NEARLY_LINEAR_PHASE);
    }

    Effort effort() {
        return choice(Key.EFFORT, Effort.values()).orElse(Effort.NORMAL);
    }

    OptionalDouble maxPoleRadius() {
        return spec.read(Key.MAX_POLE_RADIUS, Values::poleRadius)
                .map(OptionalDouble::of)
                .orElse(OptionalDouble.empty());
    }

    /** A limit that cannot bind takes its default, so that it does not change the hash. */
    OrderLimits orders() {
        OptionalInt order = whole(Key.ORDER, 1, Limits.ORDER);
        OptionalInt maxOrder = whole(Key.MAX_ORDER, 1, Limits.ORDER);
        // A resampler's transition band is narrow by its nature, and no other structure could step in.
        int defaultMaxOrder = spec.has(Key.OUTPUT_RATE) ? Limits.ORDER : Limits.DEFAULT_MAX_ORDER;
        OptionalInt denominatorOrder = whole(Key.DENOMINATOR_ORDER, 0, Limits.ORDER);
        refuseIf(
                order.orElse(0) > maxOrder.orElse(Limits.ORDER),
                Key.ORDER,
                "order is above maxOrder",
                "remove maxOrder, which only bounds the search for an order");
        refuseIf(
                denominatorOrder.orElse(0)
                        > order.orElse(maxOrder.orElse(spec.has(Key.ORDER) ? Limits.ORDER : defaultMaxOrder)),
                Key.DENOMINATOR_ORDER,
                "denominatorOrder is above " + (order.isPresent() ? Key.ORDER : Key.MAX_ORDER),
                "lower it, or remove it for as many poles as zeros");
        OrderLimits open = new OrderLimits(
                OptionalInt.empty(), maxOrder.orElse(defaultMaxOrder), denominatorOrder, maxPoleRadius());
        return order.isPresent() ? open.fixedAt(order.getAsInt()) : open;
    }

    /** Reads {@code minimize}, which needs or forbids {@code order}. */
    Optional<Objective> minimize() {
        Optional<Objective> minimize = choice(Key.MINIMIZE, Objective.values());
        minimize.ifPresent(objective -> {
            if (objective == Objective.ORDER) {
                refuseIf(
                        spec.has(Key.ORDER),
                        Key.MINIMIZE,
                        "minimize: order contradicts a fixed order",
                        "remove one of the two, or use maxOrder");
            } else {
                refuseIf(
                        !spec.has(Key.ORDER),
                        Key.MINIMIZE,
                        "minimize: " + objective.spelling() + " needs an order",
                        "add one, as in 'order: 16'");
            }
            refuseDelayBesideTarget(objective);
        });
        return minimize;
    }

    void refuseDelayBesideTarget(Objective objective) {
        refuseIf(
                objective == Objective.DELAY && groupDelay.has(Key.TARGET),
                Key.MINIMIZE,
                "minimize: delay contradicts groupDelay.target",
                "remove one of the two");
    }

    void require(Key band, String what) {
        require(band, what, "");
    }

    /** {@code otherwise} ends the cure. A resampler has defaults for both bands. */
    void require(Key band, String what, String otherwise) {
        if (!spec.has(band) && spec.has(Key.OUTPUT_RATE)) {
            byDefault.add(band);
        } else if (!spec.has(band)) {
            problems.add(
                    spec.at(band),
                    what + " needs a " + band,
                    "add one, as in '" + BandAdvice.missing(band, spec) + "'" + otherwise);
        }
    }

    /** In dB. */
    double gain() {
        return spec.read(Key.GAIN, Values::gain).orElse(0.0);
    }

    /** For the kinds of goal that are always one cascade. */
    void refuseDelayLine(String what) {
        refuseIf(
                choice(Key.STRUCTURE, StructureChoice.values()).orElse(StructureChoice.AUTO)
                        == StructureChoice.DELAY_LINE,
                Key.STRUCTURE,
                what + " is always a cascade",
                "remove structure");
    }

    /** For the kinds whose delay is only measured, unless they have an allpass. {@code otherwise} ends the cure. */
    void refuseTimingLimits(String what, String otherwise) {
        if (spec.has(Key.ALLPASS)) {
            return;
        }
        boolean moves = spec.has(Key.CUTOFF)
                || spec.node(Key.SAMPLE_RATE).filter(Rate::isAny).isPresent()
                || Key.topLevel().stream().anyMatch(key -> spec.holds(key, Key.MIN));
        String cure = (spec.has(Key.OUTPUT_RATE) || moves ? "" : "add 'allpass: add' to even out its delay, or ")
                + "remove it" + otherwise;
        for (Key key : List.of(Key.MAX_DEVIATION, Key.TARGET)) {
            refuseIf(
                    groupDelay.has(key),
                    key,
                    what + " has no regard to delay, so groupDelay." + key + " cannot apply",
                    cure);
        }
        refuseIf(
                phaseLimit.isPresent(),
                Key.PHASE,
                what + " has no regard to phase, so phase.maxError cannot apply",
                cure);
    }

    /** Whether the spec holds the delay or the phase to anything. */
    boolean limitsTiming() {
        return phaseLimit.isPresent() || groupDelay.has(Key.MAX_DEVIATION) || groupDelay.has(Key.TARGET);
    }

    boolean namesFlatBand() {
        return groupDelay.has(Key.FROM) || groupDelay.has(Key.TO);
    }

    void requirePassbandForTiming() {
        for (Key key : List.of(Key.GROUP_DELAY, Key.PHASE)) {
            refuseIf(
                    spec.has(key)
                            && !spec.has(Key.ALLPASS)
                            && !spec.has(Key.PASSBAND)
                            && !namesFlatBand()
                            && !byDefault.contains(Key.PASSBAND),
                    key,
                    key + " has no passband to apply to",
                    "add a passband, or say where it counts with groupDelay.from and groupDelay.to, or remove it");
        }
    }

    /** Whether the rules that need the bands may run. A misspelt or missing band would make the rest look like another shape. */
    boolean isSound() {
        return problems.count() == 0;
    }

    /** Returns the goal, and checks that its flat band meets a passband. */
    Goal withFlatBandChecked(Goal goal) {
        refuseIf(
                isSound() && goal.timing().counts() && goal.flatBands().isEmpty(),
                Key.GROUP_DELAY,
                "groupDelay from " + goal.units().span(goal.timing().span()) + " meets no passband",
                "move it into a passband");
        return goal;
    }

    void refuseIf(boolean broken, Key key, String problem, String cure) {
        if (broken) {
            problems.add(groupDelay.has(key) ? groupDelay.at(key) : spec.at(key), problem, cure);
        }
    }
}
