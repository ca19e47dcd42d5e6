package dev.iir.spec;

import dev.iir.model.BandsGoal;
import dev.iir.model.Goal;
import dev.iir.model.Key;
import dev.iir.model.Knob;
import dev.iir.model.Limits;
import dev.iir.model.StructureChoice;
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
    private final GoalReader reader;
    private final double glide;

    TuningReader(Document document, GoalReader reader) {
        this.document = document;
        this.reader = reader;
        glide = document.spec.read(Key.GLIDE, TuningReader::seconds).orElse(USUAL_GLIDE);
    }

    /** Whether the spec's kind can be worked out as the class is made. If not, it says so. */
    boolean allowsAnyRate() {
        Fields spec = document.spec;
        boolean allows = reader instanceof EqualizerReader
                || reader instanceof LinkwitzRileyReader
                || (reader instanceof ClassicReader && ClassicReader.hasOrder(spec));
        document.refuseIf(
                !allows,
                Key.SAMPLE_RATE,
                "sampleRate: any is for a resampler, an equalizer, or a classic family with an order",
                "list the rates, as in [44.1 kHz, 48 kHz]");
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
        Tuning tuning = reader instanceof EqualizerReader equalizer
                ? equalizer.tuning()
                : new Tuning.Whole(cutoff(start, rate));
        document.refuseIf(
                document.isSound() && tuning.knobs().isEmpty() && document.spec.has(Key.GLIDE),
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
                    start.outputs().size() > 2,
                    Key.SAMPLE_RATE,
                    "sampleRate: any is for a crossover of two bands",
                    "list the rates, as in [44.1 kHz, 48 kHz]");
            document.refuseIf(
                    !start.mask().transitionBands().isEmpty(),
                    Key.SAMPLE_RATE,
                    "with any rate, the order and one band define the filter, and the edges of a second could not be checked",
                    "list the rates, as in [44.1 kHz, 48 kHz], or give edges to one kind of band alone");
            document.refuseIf(
                    start.orders().maxPoleRadius().isPresent(),
                    Key.MAX_POLE_RADIUS,
                    "with any rate, the radius of a pole is not known",
                    "remove it, or list the rates");
        }
        return new TunedGoal(
                start instanceof BandsGoal bands ? bands.as(StructureChoice.CASCADE) : start,
                tuning,
                glide,
                rate.standsForAny());
    }

    private Optional<Knob> cutoff(Goal start, Rate rate) {
        Fields spec = document.spec;
        if (!spec.has(Key.CUTOFF)) {
            return Optional.empty();
        }
        List<Double> edges = TunedGoal.edgesOf(start);
        document.refuseIf(
                edges.size() != 1,
                Key.CUTOFF,
                "cutoff moves a lowpass, a highpass or a Linkwitz-Riley crossover of two bands, and this is none of them",
                "remove it, or write a spec for each edge and run their classes one after the other");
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
                        "Cutoff",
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
        if (!(seconds > 0 && seconds <= Limits.GLIDE_SECONDS)) {
            throw typed.refuse(
                    "is out of range",
                    "give a time above zero and up to " + Limits.GLIDE_SECONDS
                            + " s; after reset() a setting holds at once");
        }
        return seconds;
    }
}
