package dev.iir.spec;

import dev.iir.math.Interval;
import dev.iir.model.Band;
import dev.iir.model.Cascade;
import dev.iir.model.Conversion;
import dev.iir.model.GivenGoal;
import dev.iir.model.Goal;
import dev.iir.model.Key;
import dev.iir.model.Limits;
import dev.iir.model.Mask;
import dev.iir.model.Quality;
import dev.iir.model.ResamplerGoal;
import dev.iir.model.ResamplerGoal.AliasLimit;
import dev.iir.model.ResamplerGoal.Staging;
import dev.iir.model.ResamplerGoal.Timebase;
import dev.iir.model.StructureChoice;
import dev.iir.model.Timing;
import dev.iir.model.Units;
import dev.iir.spec.yaml.Fields;
import dev.iir.spec.yaml.Node;
import dev.iir.spec.yaml.Spelling;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;

/** Reads a resampler: its rates, and through another reader the lowpass of each design. */
record ResamplerReader(Document document, GoalReader lowpass) {
    /** With any of these a spec asks for one certain filter, so it gets no chain. */
    private static final List<Key> OF_ONE_STAGE =
            List.of(Key.ORDER, Key.MINIMIZE, Key.DENOMINATOR_ORDER, Key.MAX_POLE_RADIUS);

    List<Goal> read() {
        List<RatePlan.Group> groups = RatePlan.read(document)
                .map(plan -> plan.groups(edgesAreRelative()))
                .orElse(List.of());
        if (groups.isEmpty()) {
            lowpass.checkWithoutRate();
        }
        return groups.stream()
                .flatMap(group -> goal(group, groups.size() == 1).stream())
                .toList();
    }

    private Optional<Goal> goal(RatePlan.Group group, boolean isAlone) {
        Conversion rates = group.rates();
        if (!group.continuous() && rates.ratios().max() == 1) {
            // In a list the other pairs check the bands, which need not suit this one.
            if (isAlone) {
                lowpass.read(group.rate());
            }
            Units units = new Rate(group.rate().hertz(), Optional.empty()).units();
            return Optional.of(new ResamplerGoal(
                    rates,
                    Timebase.EXACT,
                    new GivenGoal(units, Mask.NONE, Timing.NONE, OptionalDouble.empty(), Cascade.WIRE),
                    AliasLimit.EACH_ALONE,
                    Staging.ONE_STAGE));
        }
        Fields spec = document.spec;
        document.refuseIf(
                group.continuous() && spec.has(Key.DENOMINATOR_ORDER),
                Key.DENOMINATOR_ORDER,
                "a lowpass for any ratio has as many poles as zeros, so denominatorOrder cannot apply",
                "remove it");
        return lowpass.read(group.rate()).map(filter -> {
            Timebase timebase = group.continuous() ? Timebase.CONTINUOUS : Timebase.EXACT;
            ResamplerGoal plain =
                    new ResamplerGoal(rates, timebase, filter, AliasLimit.EACH_ALONE, Staging.ONE_STAGE).around(filter);
            checkStopband(plain);
            document.refuseIf(
                    filter.timing().isWhole() && (rates.ratio().isEmpty() || rates.moves()),
                    Key.TARGET,
                    "target: whole needs a fixed ratio of rates",
                    "remove it, or give outputRate as a factor or both rates as numbers, with no drift and no speed");
            boolean searches = filter.isNearlyLinearPhase() && !spec.has(Key.ORDER);
            boolean mayChain = searches
                    && !group.continuous()
                    && filter.timing().target().isEmpty()
                    && OF_ONE_STAGE.stream().noneMatch(spec::has)
                    && document.choice(Key.STRUCTURE, StructureChoice.values()).orElse(StructureChoice.AUTO)
                            == StructureChoice.AUTO;
            return new ResamplerGoal(
                    rates,
                    timebase,
                    withFlatBandOfQuality(plain, group.rate()),
                    searches && filter.orders().maxOrder() == Limits.ORDER
                            ? AliasLimit.ALL_TOGETHER
                            : AliasLimit.EACH_ALONE,
                    mayChain ? Staging.MAY_CHAIN : Staging.ONE_STAGE);
        });
    }

    /** With no such key the delay is flat on the whole passband, however wide. */
    private Goal withFlatBandOfQuality(ResamplerGoal goal, Rate rate) {
        Interval flat = new Interval(goal.timing().span().from(), rate.ofLowerNyquist(Quality.FLAT_END));
        boolean narrows = document.spec.has(Key.QUALITY)
                && !document.groupDelay.has(Key.TO)
                && goal.passEdge() > flat.to()
                && goal.flatBands().stream().anyMatch(band -> band.from() < flat.to());
        return goal.bands()
                .filter(unused -> narrows)
                .<Goal>map(bands -> bands.with(bands.timing().within(flat)))
                .orElse(goal.lowpass());
    }

    /** Whether the bands and the timing mean the same at every pair of rates. */
    private boolean edgesAreRelative() {
        Set<String> absolute = Set.of("from", "to", "target", "maxdeviation");
        return Stream.of(Key.PASSBAND, Key.STOPBAND, Key.GROUP_DELAY)
                .flatMap(key -> document.spec.node(key).stream())
                .flatMap(node -> node.oneOrMany().stream())
                .flatMap(node -> node instanceof Node.Mapping mapping ? mapping.entries().stream() : Stream.empty())
                .filter(entry -> absolute.contains(Spelling.fold(entry.key().text()))
                        || entry.key().text().equals("<<"))
                .allMatch(entry -> entry.value() instanceof Node.Scalar value
                        && (value.text().strip().endsWith("%") || TimingReader.isWhole(value)));
    }

    /** What lies at f comes out at the lower rate less f too, so the stopband must start by the passband's mirror image. */
    private void checkStopband(ResamplerGoal goal) {
        Mask mask = goal.mask();
        if (mask.stopbands().isEmpty()) {
            return;
        }
        double mirror = 2 * goal.lowerNyquist() - goal.passEdge();
        List<Interval> open = new Interval(Math.min(Math.PI, mirror * (1 + 1e-12)), Math.PI)
                .without(mask.stopbands().stream().map(Band::span).toList());
        if (!open.isEmpty()) {
            Units units = goal.units();
            boolean startsLate = open.get(0).from() < mirror * (1 + 1e-9);
            document.refuseIf(
                    true,
                    Key.STOPBAND,
                    "no stopband covers " + units.span(open.get(0))
                            + ", from where aliases or images would reach the passband",
                    startsLate
                            ? "start it lower, as with 'from: " + units.frequency(mirror) + "', or remove 'from'"
                            : "let the stopbands touch, and give the last no 'to'");
        }
    }
}
