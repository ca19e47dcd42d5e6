package dev.iir.store;

import dev.iir.model.AllpassGoal;
import dev.iir.model.BandsGoal;
import dev.iir.model.BankGoal;
import dev.iir.model.Cascade;
import dev.iir.model.ClassicGoal;
import dev.iir.model.Conversion;
import dev.iir.model.CrossoverGoal;
import dev.iir.model.Curve;
import dev.iir.model.CurveGoal;
import dev.iir.model.DelayGoal;
import dev.iir.model.Effort;
import dev.iir.model.EqualizerGoal;
import dev.iir.model.Family;
import dev.iir.model.FlatCurveGoal;
import dev.iir.model.FlatGoal;
import dev.iir.model.GivenGoal;
import dev.iir.model.Goal;
import dev.iir.model.HilbertGoal;
import dev.iir.model.Limits;
import dev.iir.model.LinkwitzRileyGoal;
import dev.iir.model.Mask;
import dev.iir.model.Objective;
import dev.iir.model.OrderLimits;
import dev.iir.model.ResamplerGoal;
import dev.iir.model.StructureChoice;
import dev.iir.model.Timing;
import dev.iir.model.TunedGoal;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;

/**
 * The text of a goal that is hashed. {@code SpecHashTest} changes every field of every kind of goal, and fails if the
 * text stays the same.
 *
 * <p>Lock files hold the hash, so this text is a stored format. A new key may add a line only when it is not at its
 * default.
 */
final class CanonicalText implements Goal.Cases<CanonicalText>, Curve.Cases<CanonicalText> {
    private final StringBuilder text = new StringBuilder();

    private CanonicalText() {}

    static String of(Goal goal) {
        return goal.match(new CanonicalText()).text.toString();
    }

    @Override
    public CanonicalText bands(BandsGoal goal) {
        limits(goal, goal.orders()).method(Family.NEARLY_LINEAR_PHASE, goal.objective(), goal.effort());
        return goal.structure() == StructureChoice.AUTO
                ? this
                : line("structure " + goal.structure().spelling());
    }

    @Override
    public CanonicalText crossover(CrossoverGoal goal) {
        goal.splits()
                .forEach(split ->
                        line("crossover", split.span().from(), split.span().to(), split.attenuation(), goal.maxGain()));
        return timing(goal.timing())
                .orders(goal.orders())
                .method(Family.NEARLY_LINEAR_PHASE, goal.objective(), goal.effort());
    }

    @Override
    public CanonicalText linkwitzRiley(LinkwitzRileyGoal goal) {
        return line("linkwitz-riley", goal.corners()).line("order", goal.order());
    }

    @Override
    public CanonicalText bank(BankGoal goal) {
        return line("bank", goal.kilohertz(), goal.perOctave(), goal.first(), goal.count());
    }

    @Override
    public CanonicalText classic(ClassicGoal goal) {
        Objective objective = goal.orders().order().isPresent() ? Objective.DEVIATION : Objective.ORDER;
        return limits(goal, goal.orders()).method(goal.family(), objective, goal.effort());
    }

    /** Format version 1 wrote the defaults of the keys that given coefficients cannot have. */
    @Override
    public CanonicalText given(GivenGoal goal) {
        limits(
                goal,
                new OrderLimits(
                        OptionalInt.empty(), Limits.DEFAULT_MAX_ORDER, OptionalInt.empty(), goal.maxPoleRadius()));
        return sections(goal.cascade()).method(Family.NEARLY_LINEAR_PHASE, Objective.ORDER, Effort.NORMAL);
    }

    @Override
    public CanonicalText resampler(ResamplerGoal goal) {
        Conversion rates = goal.rates();
        List<Double> terms = rates.ratio()
                .map(ratio -> List.of((double) ratio.up(), (double) ratio.down()))
                .orElse(List.of());
        line(
                "resampler",
                Stream.concat(rates.outputs().stream(), terms.stream()).toList());
        // One pair's input rate follows from the line above.
        if (goal.continuous() || rates.outputs().isEmpty() || rates.drift() > 0) {
            line(goal.continuous() ? "continuous" : "factor", rates.outputs().size(), rates.drift())
                    .line("inputs", rates.inputs());
        }
        rates.speed().ifPresent(speed -> line("speed", speed.min(), speed.max()));
        if (goal.together() || goal.mayChain()) {
            line("together, in stages", goal.together() ? 1 : 0, goal.mayChain() ? 1 : 0);
        }
        return goal.lowpass().match(this);
    }

    @Override
    public CanonicalText equalizer(EqualizerGoal goal) {
        line("equalizer", goal.gain());
        goal.bands()
                .forEach(band -> line(
                        (band.firstOrder() ? "first-order " : "") + band.type().spelling(),
                        band.frequency(),
                        band.gain(),
                        band.q()));
        goal.bands().forEach(band -> band.target().ifPresent(target -> line("target", target.frequency(), target.q())));
        return goal.timing().counts() ? timing(goal.timing()) : this;
    }

    @Override
    public CanonicalText curve(CurveGoal goal) {
        Curve curve = goal.curve();
        line(
                curve.inverted() ? "inverted curve" : "curve",
                goal.span().from(),
                goal.span().to(),
                curve.gain());
        curve.shape().match(this);
        if (goal.zerosAtDc() > 0) {
            line("zerosAtDc", goal.zerosAtDc());
        }
        goal.subsonic().ifPresent(span -> line("subsonic", span.from(), span.to()));
        goal.reach().usual().ifPresent(span -> line("else", span.from(), span.to()));
        if (goal.reach().outside() == CurveGoal.Outside.NEAR_THE_CURVE) {
            line("near the curve outside");
        }
        if (goal.timing().counts()) {
            timing(goal.timing());
        }
        goal.tolerance().ifPresent(tolerance -> line("tolerance", tolerance));
        return orders(goal.orders()).line("effort " + goal.effort().spelling());
    }

    @Override
    public CanonicalText tuned(TunedGoal goal) {
        line(goal.anyRate() ? "tuned at any rate" : "tuned");
        goal.cutoff()
                .ifPresent(knob -> line(
                        "cutoff",
                        goal.units().radians(knob.min()),
                        goal.units().radians(knob.max()),
                        goal.units().radians(knob.start())));
        return goal.start().match(this);
    }

    @Override
    public CanonicalText delay(DelayGoal goal) {
        goal.passbands().forEach(band -> line("delayed", band.from(), band.to()));
        return search(goal);
    }

    @Override
    public CanonicalText flatCurve(FlatCurveGoal goal) {
        goal.stopbands()
                .forEach(
                        band -> line("stopband", band.span().from(), band.span().to(), band.level()));
        return curve(goal.fit()).line("minimize " + goal.objective().spelling());
    }

    @Override
    public CanonicalText allpass(AllpassGoal goal) {
        return goal.filter()
                .match(this)
                .line(goal.alone() ? "allpass only" : "allpass add")
                .search(goal);
    }

    @Override
    public CanonicalText hilbert(HilbertGoal goal) {
        return line(
                        goal.hasFlatDelay() ? "flat hilbert" : "hilbert",
                        goal.span().from(),
                        goal.span().to())
                .search(goal);
    }

    @Override
    public CanonicalText corners(Curve.Corners corners) {
        return line("zeros", corners.zeros()).line("poles", corners.poles()).line("unity", corners.unityAt());
    }

    @Override
    public CanonicalText points(Curve.Points points) {
        return line("frequencies", points.frequencies()).line("levels", points.levels());
    }

    @Override
    public CanonicalText digital(Curve.Digital digital) {
        return sections(digital.cascade()).line("ratio", digital.rateRatio());
    }

    @Override
    public CanonicalText pink(Curve.Pink pink) {
        return line("pink", pink.unityAt());
    }

    private CanonicalText line(String name, List<Double> values) {
        return line(name, values.stream().mapToDouble(Double::doubleValue).toArray());
    }

    private CanonicalText limits(Goal goal, OrderLimits orders) {
        Mask mask = goal.mask();
        mask.passbands()
                .forEach(
                        band -> line("passband", band.span().from(), band.span().to(), band.level()));
        mask.stopbands()
                .forEach(
                        band -> line("stopband", band.span().from(), band.span().to(), band.level()));
        mask.edgelessAttenuation().ifPresent(level -> line("attenuation", level));
        return line("transition", mask.transitionGain()).timing(goal.timing()).orders(orders);
    }

    private CanonicalText search(FlatGoal goal) {
        return timing(goal.timing())
                .orders(goal.orders())
                .method(Family.NEARLY_LINEAR_PHASE, goal.objective(), goal.effort());
    }

    private CanonicalText timing(Timing timing) {
        line("flat", timing.span().from(), timing.span().to());
        timing.target().ifPresent(target -> line("target", target));
        if (timing.isWhole()) {
            line("whole");
        }
        timing.limit()
                .ifPresent(limit -> line(limit.relative() ? "deviationShare" : "deviationSamples", limit.value()));
        timing.phaseLimit().ifPresent(limit -> line("phase", limit));
        return this;
    }

    private CanonicalText orders(OrderLimits orders) {
        orders.order().ifPresent(order -> line("order", order));
        line("maxOrder", orders.maxOrder());
        orders.denominatorOrder().ifPresent(order -> line("denominatorOrder", order));
        orders.maxPoleRadius().ifPresent(radius -> line("maxPoleRadius", radius));
        return this;
    }

    private CanonicalText sections(Cascade cascade) {
        cascade.sections().forEach(row -> line("section", row.b0(), row.b1(), row.b2(), row.a1(), row.a2()));
        return this;
    }

    private CanonicalText method(Family family, Objective objective, Effort effort) {
        return line("family " + family.spelling())
                .line("minimize " + objective.spelling())
                .line("effort " + effort.spelling());
    }

    private CanonicalText line(String name, double... values) {
        text.append(name);
        for (double value : values) {
            text.append(' ').append(Long.toHexString(Double.doubleToLongBits(value + 0.0)));
        }
        text.append('\n');
        return this;
    }
}
