package dev.iir.spec;

import dev.iir.math.Interval;
import dev.iir.model.Band;
import dev.iir.model.Curve;
import dev.iir.model.CurveGoal;
import dev.iir.model.Family;
import dev.iir.model.FlatCurveGoal;
import dev.iir.model.Goal;
import dev.iir.model.Key;
import dev.iir.model.Limits;
import dev.iir.model.Timing;
import dev.iir.model.Units;
import dev.iir.spec.data.Measured;
import dev.iir.spec.yaml.BadValue;
import dev.iir.spec.yaml.Fields;
import dev.iir.spec.yaml.Node;
import dev.iir.spec.yaml.Problems;
import dev.iir.spec.yaml.Quantity;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads a curve. */
final class CurveReader implements GoalReader {
    private static final double DEFAULT_TOLERANCE = 0.05;

    private static final double SUBSONIC_FROM = 2;

    /** A measurement that stays this many dB from 0 dB is of sound pressure, and was hardly meant as a gain. */
    private static final double ABSOLUTE_LEVEL = 30;

    private final Document document;
    private final Problems problems;
    private final Optional<StandardCurve> name;
    private final Optional<Measured> measured;
    private final Fields curve;
    private final boolean isFlat;
    private final FlatSearch search;
    private final OptionalDouble tolerance;
    private final boolean inverted;
    private final double gain;

    CurveReader(Document document) {
        this.document = document;
        problems = document.problems;

        isFlat = document.limitsTiming() || document.spec.has(Key.STOPBAND) || document.spec.has(Key.MINIMIZE);
        document.refuseIf(
                !document.spec.has(Key.SAMPLE_RATE),
                Key.CURVE,
                "a curve needs a sampleRate",
                "add one, as in 'sampleRate: 48 kHz'");
        int before = problems.count();
        curve = document.spec.child(Key.CURVE);
        long ways = Stream.of(
                        curve.has(Key.NAME),
                        curve.has(Key.POINTS),
                        curve.has(Key.FILE),
                        curve.has(Key.ZEROS) || curve.has(Key.POLES) || curve.has(Key.UNITY_AT))
                .filter(given -> given)
                .count();
        document.refuseIf(
                ways != 1 && problems.count() == before,
                Key.CURVE,
                ways == 0 ? "curve does not say which curve" : "curve is given in more than one way",
                "give one of these: a name, as in { name: a-weighting }; points; a file; or zeros and poles, with unityAt");
        search = FlatSearch.read(document, document.phaseLimit.isPresent());
        tolerance = curve.read(Key.TOLERANCE, CurveReader::tolerance)
                .map(OptionalDouble::of)
                .orElse(
                        search.orders().order().isPresent() && !isFlat
                                ? OptionalDouble.empty()
                                : OptionalDouble.of(DEFAULT_TOLERANCE));
        inverted = curve.read(Key.INVERT, node -> Values.flag(Key.INVERT, node)).orElse(false);

        name = curve.read(Key.NAME, node -> Values.choice(Key.NAME, node, List.of(StandardCurve.values())));
        measured = measured(document, curve);
        gain = document.gain()
                + (inverted ? -1 : 1) * measured.map(Measured::preamp).orElse(0.0);
    }

    private static Optional<Measured> measured(Document document, Fields curve) {
        Optional<Node.Scalar> pasted =
                curve.node(Key.POINTS).filter(Node.Scalar.class::isInstance).map(Node.Scalar.class::cast);
        Optional<String> column = curve.read(
                Key.COLUMN, node -> Node.scalar(Key.COLUMN, node, "raw").text());
        if (column.isPresent() && pasted.isEmpty() && !curve.has(Key.FILE)) {
            document.problems.add(
                    curve.at(Key.COLUMN), "column is for a file, or for the text of one under points", "remove it");
        }
        return curve.node(Key.FILE)
                .flatMap(document::dataFile)
                .or(() -> pasted.flatMap(text -> document.pasted(Key.POINTS, text)))
                .flatMap(text -> Measured.read(text, column));
    }

    private void warnOfAbsoluteLevels(Curve wanted, Interval span) {
        double lowest = Math.max(span.from(), span.to() / 1000);
        double median = IntStream.rangeClosed(0, 100)
                .mapToDouble(i -> wanted.decibels(lowest * StrictMath.pow(span.to() / lowest, i / 100.0)))
                .sorted()
                .skip(50)
                .findFirst()
                .orElseThrow();
        if (Math.abs(median) > ABSOLUTE_LEVEL) {
            problems.warn(
                    curve.at(curve.has(Key.FILE) ? Key.FILE : Key.POINTS),
                    "the measurement's levels are taken as gains, so the filter's gain lies around "
                            + Math.round(median) + " dB",
                    "to bring that to 0 dB, write 'gain: " + Math.round(document.gain() - median)
                            + " dB' at the top level");
        }
    }

    @Override
    public Optional<Goal> read(Rate rate) {
        if (rate.hertz().isEmpty()) {
            return Optional.empty();
        }
        int before = problems.count();
        CurveRange range = new CurveRange(curve, rate);
        boolean isSlope = !inverted && name.equals(Optional.of(StandardCurve.DIFFERENTIATOR));
        Interval usual = range.usual(isSlope);
        Timing timing = isFlat ? search.timing(document, rate) : TimingReader.read(document, rate);
        Optional<Curve.Shape> shape = shape(rate);
        if (problems.count() > before || shape.isEmpty()) {
            return Optional.empty();
        }
        Curve wanted = new Curve(shape.get(), inverted, gain);
        Interval span = range.widened(usual, shape.get(), measured.isPresent());
        if (measured.isPresent() && span.width() > 0) {
            warnOfAbsoluteLevels(wanted, span);
        }
        CurveGoal.Reach reach = new CurveGoal.Reach(
                span,
                Optional.of(usual)
                        .filter(narrower -> !narrower.equals(span) && !MaskReader.isTooNarrow(narrower.width())),
                CurveGoal.Outside.NEAR_THE_CURVE);
        Optional<Interval> subsonic = new Interval(rate.radians(SUBSONIC_FROM), span.from())
                .intersection(Interval.ALL)
                .filter(below -> below.to() <= rate.radians(CurveRange.USUAL_FROM) * (1 + 1e-12))
                .filter(unused ->
                        !inverted && name.filter(StandardCurve::isWeighting).isPresent());
        CurveGoal goal = new CurveGoal(
                        rate.units(),
                        wanted,
                        reach,
                        tolerance,
                        timing,
                        search.orders(),
                        search.effort(),
                        wanted.zerosAtDc(),
                        subsonic)
                .with(tolerance, search.orders());
        double narrowest = 2 * Math.PI * Limits.NARROWEST_BAND;
        if (span.width() < narrowest || (span.from() > 0 && span.from() < narrowest)) {
            problems.add(
                    curve.at(Key.FROM),
                    "the curve's range, " + rate.units().span(span)
                            + ", is empty or under the limit of 1e-7 of the sample rate",
                    "give 'from' and 'to', with 'from' the lower");
        } else if (!goal.pieces().stream()
                .flatMapToDouble(piece -> DoubleStream.of(piece.from(), piece.to()))
                .allMatch(edge -> (isSlope && edge == 0) || Math.abs(shape.get().decibels(edge)) <= Limits.DECIBELS)) {
            problems.add(
                    curve.at(Key.FROM),
                    "from " + rate.units().span(span) + " the curve goes past the limit of "
                            + Units.typed(Limits.DECIBELS) + " dB",
                    "narrow the range, and start it above 0 Hz");
        } else if (measured.isPresent()
                && (shape.get().knots().get(0) > span.to()
                        || Collections.max(shape.get().knots()) <= span.from())) {
            problems.add(
                    curve.at(curve.has(Key.FILE) ? Key.FILE : Key.POINTS),
                    "the whole measurement lies outside the curve's range, "
                            + rate.units().span(span),
                    "give its frequencies in Hz, or move the range with from and to");
        }
        return isFlat ? flat(goal.on(span), rate) : Optional.of(goal);
    }

    private Optional<Goal> flat(CurveGoal fit, Rate rate) {
        return new MaskReader(document, Optional.of(rate), Family.NEARLY_LINEAR_PHASE)
                .read()
                .map(mask -> {
                    Interval followed = new Interval(
                            fit.subsonic().orElse(fit.span()).from(), fit.span().to());
                    mask.stopbands().stream()
                            .map(Band::span)
                            .filter(stopped -> MaskReader.isTooNarrow(
                                    Math.max(stopped.from() - followed.to(), followed.from() - stopped.to())))
                            .findFirst()
                            .ifPresent(stopped -> document.refuseIf(
                                    document.isSound(),
                                    Key.STOPBAND,
                                    "the stopband from " + rate.units().span(stopped) + " meets the curve's range, "
                                            + rate.units().roughly(followed),
                                    "leave a gap between them, with 'from' and 'to' inside curve"));
                    FlatCurveGoal goal = new FlatCurveGoal(fit, mask.stopbands(), search.objective());
                    document.refuseIf(
                            document.isSound() && goal.flatBands().isEmpty(),
                            Key.GROUP_DELAY,
                            "groupDelay from " + rate.units().span(fit.timing().span())
                                    + " lies outside the curve's range",
                            "move it into " + rate.units().roughly(fit.span()));
                    return goal;
                });
    }

    private Optional<Curve.Shape> shape(Rate rate) {
        if (curve.has(Key.NAME)) {
            return name.map(standard -> standard.at(rate));
        }
        if (curve.has(Key.FILE)
                || curve.node(Key.POINTS).filter(Node.Scalar.class::isInstance).isPresent()) {
            return measured.map(data -> new Curve.Points(
                    data.hertz().stream().map(rate::radiansAsTyped).toList(), data.levels()));
        }
        if (curve.has(Key.POINTS)) {
            return curve.read(Key.POINTS, node -> points(node, rate));
        }
        List<Double> zeros = corners(Key.ZEROS, rate);
        List<Double> poles = corners(Key.POLES, rate);
        double unityAt = curve.read(Key.UNITY_AT, node -> corner(Key.UNITY_AT, node, rate))
                .orElse(0.0);
        if (unityAt == 0 && (zeros.contains(0.0) || poles.contains(0.0))) {
            problems.add(
                    curve.at(Key.UNITY_AT),
                    "a curve with a root at 0 Hz cannot be 0 dB there",
                    "say where it is, as in 'unityAt: 1 kHz'");
        }
        return Optional.of(new Curve.Corners(zeros, poles, unityAt));
    }

    private List<Double> corners(Key key, Rate rate) {
        return curve.read(
                        key,
                        node -> node.oneOrMany().isEmpty()
                                ? List.<Double>of()
                                : Values.list(key, node, Limits.CORNERS).stream()
                                        .map(item -> corner(key, item, rate))
                                        .sorted()
                                        .toList())
                .orElse(List.of());
    }

    /** A frequency, or a time constant. */
    private static double corner(Key key, Node node, Rate rate) {
        if (!(node instanceof Node.Scalar)) {
            throw new BadValue(
                    node.at(),
                    "a corner under " + key + " is a frequency or a time, and has no Q",
                    "write it as in 2122 Hz or 75 us; a pair with a Q is a band of an equalizer");
        }
        Quantity typed = Quantity.of(key, node, "2122 Hz or 75 us");
        return Set.of("s", "ms", "us").contains(typed.unit()) ? 1 / rate.samples(typed, "") : rate.radians(typed);
    }

    private static Curve.Shape points(Node node, Rate rate) {
        NavigableMap<Double, Double> levels = new TreeMap<>();
        for (Node item : Values.list(Key.POINTS, node, Limits.CURVE_POINTS)) {
            if (!(item instanceof Node.Sequence pair) || pair.items().size() != 2) {
                throw new BadValue(
                        item.at(),
                        "a point must be a frequency and a level",
                        "write the points as in [[20 Hz, 6 dB], [200 Hz, 0 dB]], with decimal points");
            }
            Quantity typed = Quantity.of(Key.POINTS, pair.items().get(0), "200 Hz");
            double frequency = rate.radians(typed);
            if (frequency == 0) {
                throw typed.refuse(
                        "has no place on a logarithmic axis",
                        "start above 0 Hz: the curve stays level below its first point");
            }
            if (levels.put(
                            frequency,
                            Values.level(Key.POINTS, pair.items().get(1), "6 dB")
                                    .value())
                    != null) {
                throw typed.refuse("is listed twice", "keep one");
            }
        }
        return new Curve.Points(List.copyOf(levels.keySet()), List.copyOf(levels.values()));
    }

    private static double tolerance(Node node) {
        Quantity tolerance = Values.level(Key.TOLERANCE, node, "0.05 dB");
        if (tolerance.value() < Limits.MIN_RIPPLE || tolerance.value() > Limits.MAX_RIPPLE) {
            throw tolerance.refuse(
                    "is out of range",
                    "give from " + Units.typed(Limits.MIN_RIPPLE) + " dB to " + Units.typed(Limits.MAX_RIPPLE) + " dB");
        }
        return tolerance.value();
    }
}
