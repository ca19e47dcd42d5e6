package dev.iir.spec;

import dev.iir.model.Goal;
import dev.iir.model.Key;
import dev.iir.model.Knob;
import dev.iir.model.Limits;
import dev.iir.model.TunedGoal;
import dev.iir.model.Tuning;
import dev.iir.spec.yaml.Fields;
import dev.iir.spec.yaml.Node;
import dev.iir.spec.yaml.Quantity;
import java.util.List;
import java.util.Optional;

/** Reads what lets a filter move: {@code cutoff}, {@code glide} and {@code sampleRate: any}. An equaliser reads its own knobs. */
final class TuningReader implements GoalReader {
    private static final double USUAL_GLIDE = 0.02;

    private final Document document;
    private final Kind kind;
    private final GoalReader reader;
    private final double glide;

    TuningReader(Document document, Kind kind, GoalReader reader) {
        this.document = document;
        this.kind = kind;
        this.reader = reader;
        glide = glide(document.spec);
    }

    /** In seconds. */
    static double glide(Fields spec) {
        return spec.read(Key.GLIDE, TuningReader::seconds).orElse(USUAL_GLIDE);
    }

    /** Whether the spec's kind can be worked out as the class is made. If not, it says so. */
    boolean allowsAnyRate() {
        Fields spec = document.spec;
        boolean allows = kind.takesAnyRate() && (kind != Kind.CLASSIC || ClassicReader.hasOrder(spec));
        if (allows && spec.has(Key.ALLPASS)) {
            document.refuseIf(
                    true,
                    Key.ALLPASS,
                    "an allpass is designed for one rate, so allpass does not go with sampleRate: any",
                    "remove it, or list the rates, as in [44.1 kHz, 48 kHz]");
            return false;
        }
        document.refuseIf(
                !allows,
                Key.SAMPLE_RATE,
                document.setting.rateKey()
                        + ": any is for a resampler, an equalizer, or a classic family with an order",
                "list the rates, as in [44.1 kHz, 48 kHz]"
                        + (document.setting.rateKey() == Key.OUTPUT_RATE ? ", under outputRate" : ""));
        return allows;
    }

    @Override
    public Optional<Goal> read(Rate rate) {
        return reader.read(rate).map(start -> document.isSound() ? tuned(start, rate) : start);
    }

    @Override
    public void checkWithoutRate() {
        reader.checkWithoutRate();
    }

    private Goal tuned(Goal start, Rate rate) {
        Tuning tuning = reader.tuning().orElseGet(() -> new Tuning.Whole(cutoff(start, rate)));
        document.refuseIf(
                document.isSound()
                        && tuning.knobs().isEmpty()
                        && document.spec.has(Key.GLIDE)
                        && !document.setting.sharesGlide(),
                Key.GLIDE,
                "glide is for knobs, and this spec has none",
                "remove it");
        if (tuning.knobs().isEmpty() && !rate.standsForAny()) {
            return start;
        }
        document.refuseIf(
                rate.hertz().isEmpty(),
                Key.EQUALIZER,
                "a knob needs a sampleRate",
                "add one, as in 'sampleRate: 48 kHz'");
        document.refuseIf(
                start.timing().counts() && !start.isNearlyLinearPhase(),
                Key.GROUP_DELAY,
                "this filter has no flat band that could move with it",
                "remove groupDelay");
        if (rate.standsForAny()) {
            document.refuseIf(
                    !start.mask().transitionBands().isEmpty(),
                    Key.SAMPLE_RATE,
                    "with any rate, the order and one band define the filter, and the edges of a second, be it passband or stopband, could not be checked",
                    "list the rates, as in [44.1 kHz, 48 kHz], or give edges to one kind of band alone");
            document.refuseIf(
                    start.orders().maxPoleRadius().isPresent(),
                    Key.MAX_POLE_RADIUS,
                    "with any rate, the radius of a pole is not known, so maxPoleRadius cannot apply",
                    "remove it, or list the rates");
        }
        return new TunedGoal(start.inOneCascade(), tuning, glide, rate.standsForAny());
    }

    private Optional<Knob> cutoff(Goal start, Rate rate) {
        Fields spec = document.spec;
        if (!spec.has(Key.CUTOFF)) {
            return Optional.empty();
        }
        List<Double> edges = start.edges();
        document.refuseIf(
                edges.size() != 1,
                Key.CUTOFF,
                "cutoff moves a lowpass, a highpass or a Linkwitz-Riley crossover of two bands, and this is none of them",
                start.outputs().size() > 2
                        ? "remove it, and give each split that is to move a name, a min, a max and a start"
                        : "remove it, or give each edge a step of its own under chain");
        document.refuseDelayLine("a filter with a cutoff");
        document.refuseIf(
                !KnobReader.isKnob(spec, Key.CUTOFF),
                Key.CUTOFF,
                "cutoff is the range of a knob",
                "write it as in { min: 40 Hz, max: 250 Hz }, or remove it: the passband's edge is the cutoff");
        return document.isSound()
                ? KnobReader.read(
                        spec,
                        Key.CUTOFF,
                        document.setting.prefix().orElse("") + "Cutoff",
                        node -> KnobReader.hertz(Key.CUTOFF, node, rate),
                        Optional.of(rate.units().inHertz(edges.get(0))),
                        document.problems)
                : Optional.empty();
    }

    private static double seconds(Node node) {
        Quantity typed = Quantity.of(Key.GLIDE, node, "20 ms");
        int places = switch (typed.unit()) {
            case "s" -> 0;
            case "ms" -> 3;
            case "us" -> 6;
            default -> throw typed.wrongUnit("ms or s");
        };
        double seconds = typed.number().movePointLeft(places).doubleValue();
        if (!(seconds >= 0 && seconds <= Limits.GLIDE_SECONDS)) {
            throw typed.refuse("is out of range", "give a time from 0 up to " + Limits.GLIDE_SECONDS + " s");
        }
        return seconds;
    }
}
