package dev.iir.spec;

import dev.iir.math.Interval;
import dev.iir.model.Band;
import dev.iir.model.Family;
import dev.iir.model.Key;
import dev.iir.model.Limits;
import dev.iir.model.Mask;
import dev.iir.model.Position;
import dev.iir.model.Quality;
import dev.iir.model.Region;
import dev.iir.model.Units;
import dev.iir.spec.yaml.Fields;
import dev.iir.spec.yaml.Node;
import dev.iir.spec.yaml.Problems;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;

/** Reads {@code passband}, {@code stopband} and {@code transition} at one sample rate, and checks that they fit. */
final class MaskReader {

    private record Placed(Key kind, Position at, Band band) {}

    private final Fields spec;
    private final Quality quality;
    private final boolean isPlainDelay;
    private final Set<Key> byDefault;
    private final Optional<Rate> rate;
    private final Family family;
    private final Problems problems;
    private OptionalDouble edgelessAttenuation = OptionalDouble.empty();

    /** With no {@code rate}, because it was refused, only the levels are checked. */
    MaskReader(Document document, Optional<Rate> rate, Family family) {
        this.spec = document.spec;
        byDefault = document.byDefault;
        quality = document.quality;
        isPlainDelay = Kind.of(document).equals(Optional.of(Kind.DELAY));
        this.rate = rate;
        this.family = family;
        this.problems = document.problems;
    }

    /** Returns nothing if any part was refused. */
    Optional<Mask> read() {
        int before = problems.count();
        List<Placed> passbands = bands(Key.PASSBAND, Key.RIPPLE);
        List<Placed> stopbands = bands(Key.STOPBAND, Key.ATTENUATION);
        Fields transition = spec.child(Key.TRANSITION);
        Mask mask = new Mask(
                passbands.stream().map(Placed::band).toList(),
                stopbands.stream().map(Placed::band).toList(),
                transition.read(Key.MAX_GAIN, Values::maxGain).orElse(0.0),
                family == Family.NEARLY_LINEAR_PHASE,
                edgelessAttenuation);
        checkSpacing(Stream.concat(passbands.stream(), stopbands.stream()).toList());
        if (problems.count() == before) {
            checkLevels(mask, stopbands, transition.at(Key.MAX_GAIN));
        }
        return problems.count() == before && rate.isPresent() ? Optional.of(mask) : Optional.empty();
    }

    private List<Placed> bands(Key kind, Key levelKey) {
        List<Placed> bands = new ArrayList<>();
        List<Node> items = spec.read(kind, node -> Values.list(kind, node, Limits.BANDS))
                .orElse(
                        byDefault.contains(kind)
                                ? List.of(new Node.Mapping(spec.at(Key.OUTPUT_RATE), List.of()))
                                : List.of());
        for (Node item : items) {
            problems.attempt(() -> Fields.of(item, kind.toString(), kind.children(), problems))
                    .flatMap(fields -> band(kind, levelKey, fields, item.at(), items.size() == 1))
                    .ifPresent(bands::add);
        }
        bands.sort(Comparator.comparingDouble(placed -> placed.band().span().from()));
        return bands;
    }

    private Optional<Placed> band(Key kind, Key levelKey, Fields fields, Position at, boolean alone) {
        int before = problems.count();
        Optional<Double> level = fields.read(
                levelKey, node -> kind == Key.PASSBAND ? Values.ripple(node) : Values.attenuation(node, problems));
        if (!fields.has(levelKey)) {
            if (isCutoff(kind)) {
                level = Optional.of((family == Family.LINKWITZ_RILEY ? 2 : 1) * Band.HALF_POWER);
            } else if (isPlainDelay) {
                // An allpass has no ripple, so it meets any limit.
                level = Optional.of(Limits.MAX_RIPPLE);
            } else if (spec.has(Key.OUTPUT_RATE)) {
                level = Optional.of(kind == Key.PASSBAND ? quality.ripple() : quality.attenuation());
            } else {
                problems.add(
                        at,
                        kind + " has no " + levelKey,
                        "add one, as in '" + levelKey + (kind == Key.PASSBAND ? ": 0.1 dB'" : ": 80 dB'"));
            }
        }
        boolean edgeless = !fields.has(Key.FROM) && !fields.has(Key.TO);
        Optional<Double> lowerNyquist = rate.flatMap(Rate::lowerNyquist);
        if (edgeless
                && !spec.has(Key.OUTPUT_RATE)
                && alone
                && kind == Key.STOPBAND
                && family == Family.ELLIPTIC
                && ClassicReader.hasOrder(spec)) {
            level.ifPresent(attenuation -> edgelessAttenuation = OptionalDouble.of(attenuation));
            return Optional.empty();
        }
        Optional<Interval> span = rate.flatMap(known -> span(kind, fields, known, problems));
        boolean misspeltEdge = Stream.of(Key.FROM, Key.TO)
                .anyMatch(edge -> fields.has(edge) && fields.node(edge).isEmpty());
        if (problems.count() > before || misspeltEdge || level.isEmpty() || span.isEmpty()) {
            return Optional.empty();
        }
        Interval edges = span.get();
        if (lowerNyquist.isPresent() && kind == Key.PASSBAND && !fields.has(Key.TO)) {
            edges = new Interval(edges.from(), rate.orElseThrow().ofLowerNyquist(quality.passbandEnd()));
            if (isTooNarrow(edges.width())) {
                problems.add(
                        fields.at(Key.FROM),
                        "the passband starts above its default end, "
                                + quality.passbandEnd().movePointRight(2) + " %",
                        "give it a 'to'");
                return Optional.empty();
            }
        }
        if (lowerNyquist.isPresent() && kind == Key.PASSBAND && edges.to() >= lowerNyquist.get()) {
            Units units = rate.orElseThrow().units();
            problems.add(
                    fields.at(Key.TO),
                    "the passband must end below the lower rate's Nyquist frequency, "
                            + units.frequency(lowerNyquist.get()),
                    "end it lower, as with 'to: " + units.roughly(0.875 * lowerNyquist.get()) + "'");
            return Optional.empty();
        }
        if (lowerNyquist.isPresent()
                && kind == Key.STOPBAND
                && !fields.has(Key.FROM)
                && edges.to() > lowerNyquist.get()) {
            edges = new Interval(lowerNyquist.get(), edges.to());
        }
        return Optional.of(new Placed(kind, at, new Band(edges, level.get())));
    }

    /** Whether the band, with no level, marks the point where the filter is 3 dB down, or 6 dB. */
    private boolean isCutoff(Key kind) {
        // The families that need an order say so themselves.
        return (family == Family.BESSEL
                        || family == Family.LINKWITZ_RILEY
                        || (family == Family.BUTTERWORTH && ClassicReader.hasOrder(spec)))
                && (kind == Key.PASSBAND || !spec.has(Key.PASSBAND));
    }

    /** Reads {@code from} and {@code to}. */
    static Optional<Interval> span(Key owner, Fields fields, Rate rate, Problems problems) {
        int before = problems.count();
        Interval span = new Interval(
                fields.read(Key.FROM, node -> rate.frequency(Key.FROM, node)).orElse(0.0),
                fields.read(Key.TO, node -> rate.frequency(Key.TO, node)).orElse(Math.PI));
        if (problems.count() > before) {
            return Optional.empty();
        }
        Position at = fields.at(fields.has(Key.FROM) ? Key.FROM : Key.TO);
        String named = owner + " from " + rate.units().span(span);
        if (span.width() <= 0) {
            problems.add(
                    at,
                    named + " is empty",
                    span.from() == Math.PI
                            ? "start it below Nyquist, or raise sampleRate"
                            : "give it a width, with 'from' below 'to'");
        } else if (isTooNarrow(span.width())) {
            problems.add(
                    at,
                    named + " is narrower than the limit of 1e-7 of the sample rate",
                    "widen it, or filter at a lower rate");
        }
        return problems.count() > before ? Optional.empty() : Optional.of(span);
    }

    static boolean isTooNarrow(double width) {
        return width < 2 * Math.PI * Limits.NARROWEST_BAND;
    }

    private void checkSpacing(List<Placed> bands) {
        List<Placed> inFileOrder = bands.stream()
                .sorted(Comparator.comparingInt((Placed band) -> band.at().line())
                        .thenComparingInt(band -> band.at().column()))
                .toList();
        for (int later = 1; later < inFileOrder.size(); later++) {
            for (int earlier = 0; earlier < later; earlier++) {
                checkPair(inFileOrder.get(earlier), inFileOrder.get(later));
            }
        }
    }

    private void checkPair(Placed earlier, Placed later) {
        Interval first = earlier.band().span();
        Interval second = later.band().span();
        double gap = Math.max(first.from(), second.from()) - Math.min(first.to(), second.to());
        if (gap < 0) {
            problems.add(
                    later.at(),
                    name(later) + " overlaps " + name(earlier),
                    "move an edge; a band with no 'from' starts at 0, and one with no 'to' ends at Nyquist");
        } else if (earlier.kind() != later.kind() && isTooNarrow(gap)) {
            problems.add(
                    later.at(),
                    "there is no transition between " + name(earlier) + " and " + name(later),
                    "leave a gap in which the gain can change: the wider, the cheaper the filter");
        } else if (gap == 0
                && later.kind() == Key.PASSBAND
                && earlier.band().level() == later.band().level()) {
            problems.warn(
                    later.at(),
                    name(later) + " touches " + name(earlier) + ", so they are one band, with one output",
                    "write them as one band, or for an output each use bank or crossover");
        }
    }

    private void checkLevels(Mask mask, List<Placed> stopbands, Position maxGainAt) {
        OptionalDouble floor = mask.bands().stream()
                .filter(band -> band.kind() == Region.Kind.PASSBAND)
                .mapToDouble(Region::floor)
                .max();
        if (floor.isEmpty()) {
            return;
        }
        String lowest = "the lowest passband gain, " + Units.decibels(floor.getAsDouble());
        if (mask.transitionGain() <= floor.getAsDouble()) {
            problems.add(
                    maxGainAt,
                    "maxGain is not above " + lowest + ", so no filter can leave the passband",
                    "raise it, as to 0 dB");
        }
        double ripple = mask.passbands().stream().mapToDouble(Band::level).max().orElseThrow();
        String cure = "attenuate by more than the ripple, " + Units.decibels(ripple) + "; are the two swapped?";
        for (Placed stopband : stopbands) {
            if (stopband.band().level() <= ripple) {
                problems.add(
                        stopband.at(),
                        "the attenuation of " + name(stopband) + " is no more than the passband ripple",
                        cure);
            }
        }
        if (edgelessAttenuation.orElse(Double.POSITIVE_INFINITY) <= ripple) {
            problems.add(spec.at(Key.STOPBAND), "the attenuation is no more than the passband ripple", cure);
        }
    }

    private String name(Placed placed) {
        return "the " + placed.kind() + " from "
                + rate.orElseThrow().units().span(placed.band().span());
    }
}
