package dev.iir;

import dev.iir.design.Bounds;
import dev.iir.design.delayline.DelayLineDesigner;
import dev.iir.diagnostic.CompilationException;
import dev.iir.diagnostic.Diagnostic;
import dev.iir.measure.Cost;
import dev.iir.measure.Design;
import dev.iir.measure.Judge;
import dev.iir.model.BandsGoal;
import dev.iir.model.BankGoal;
import dev.iir.model.CrossoverGoal;
import dev.iir.model.CurveGoal;
import dev.iir.model.DeviationLimit;
import dev.iir.model.Effort;
import dev.iir.model.EqualizerGoal;
import dev.iir.model.FilterSpec;
import dev.iir.model.FlatGoal;
import dev.iir.model.Goal;
import dev.iir.model.Key;
import dev.iir.model.Limits;
import dev.iir.model.LinkwitzRileyGoal;
import dev.iir.model.Objective;
import dev.iir.model.OrderLimits;
import dev.iir.model.ResamplerGoal;
import dev.iir.model.Step;
import dev.iir.model.Structure;
import dev.iir.model.StructureChoice;
import dev.iir.model.Timing;
import dev.iir.model.TunedGoal;
import dev.iir.model.Units;
import dev.iir.wording.Summary;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The table of what each order buys for one step. */
record Exploration(Run run, FilterSpec spec, Step step, Listener listener) implements Goal.Defaults<Exploration.Table> {
    interface Table {
        void print() throws CompilationException, InterruptedException;
    }

    private interface Trial {
        Optional<Design> at(int order) throws CompilationException, InterruptedException;
    }

    private interface Columns {
        void row(String... cells);
    }

    private record Column(String title, Function<Design, String> cell) {}

    private static final Column DEVIATION =
            new Column("deviation", design -> Summary.deviation(design).replaceFirst("^$", "-"));
    private static final Column PHASE_ERROR = new Column(
            "phase error",
            design -> Units.degrees(design.measurement().phaseError().orElseThrow()));

    private static final int LEAST_WIDTH = 28;

    /** The table goes on for two sections past the first order that meets the limits, or past the spec's own. */
    private static final int ORDERS_BEYOND = 4;

    void tabulate() throws CompilationException, InterruptedException {
        for (Goal goal : step.goals()) {
            goal.match(this).print();
        }
        run.warnOfCacheFault(spec);
    }

    @Override
    public Table otherwise(Goal goal) {
        return goal.mask().transitionBands().isEmpty()
                ? withoutBands("add them, with their edges and levels")
                : () -> tabulateBands(goal);
    }

    @Override
    public Table equalizer(EqualizerGoal goal) {
        return withoutBands("an equalizer has no order to choose: see its report instead");
    }

    @Override
    public Table resampler(ResamplerGoal goal) {
        return goal.copies() ? () -> listener.info(Run.label(spec, step, goal) + ": a plain copy") : otherwise(goal);
    }

    @Override
    public Table curve(CurveGoal goal) {
        return () -> tabulateCurve(goal);
    }

    @Override
    public Table crossover(CrossoverGoal goal) {
        return () -> tabulateDelayLine(goal, goal.lowest(), order -> goal.at(order, Objective.DELAY));
    }

    @Override
    public Table linkwitzRiley(LinkwitzRileyGoal goal) {
        return closedForm(Key.CROSSOVER);
    }

    @Override
    public Table bank(BankGoal goal) {
        return closedForm(Key.BANK);
    }

    @Override
    public Table tuned(TunedGoal goal) {
        return goal.start().match(this);
    }

    @Override
    public Table flat(FlatGoal goal) {
        return () -> tabulateFlat(goal);
    }

    @Override
    public Table bands(BandsGoal goal) {
        return otherwise(goal);
    }

    private Table closedForm(Key key) {
        return () -> refuse(
                List.of(key),
                "these bands have a closed form, so there is nothing to explore",
                "see their report instead");
    }

    private Table withoutBands(String cure) {
        return () -> refuse(
                List.of(Key.SECTIONS, Key.B, Key.EQUALIZER, Key.FAMILY),
                "there is nothing to explore without both a passband and a stopband",
                cure);
    }

    private void tabulateBands(Goal goal) throws CompilationException, InterruptedException {
        BandsGoal bands = goal.ofFilter() instanceof BandsGoal asked
                ? asked
                : new BandsGoal(
                        goal.units(),
                        goal.mask().centredOnUnity(),
                        goal.timing().withLimit(goal.timing().limit()),
                        OrderLimits.upTo(Limits.DEFAULT_MAX_ORDER),
                        Objective.ORDER,
                        Effort.NORMAL,
                        StructureChoice.AUTO);
        Timing limited = bands.timing().phaseLimit().isPresent()
                ? bands.timing()
                : bands.timing().withLimit(bands.timing().limit().or(() -> Optional.of(DeviationLimit.DEFAULT)));
        BandsGoal line = bands.lowest(limited).as(StructureChoice.DELAY_LINE);
        boolean mayBeLine =
                goal.conversion().isEmpty() && bands.allowsDelayLine() && DelayLineDesigner.suits(bands.mask());
        boolean isLine = bands.structure() == StructureChoice.DELAY_LINE
                || (mayBeLine
                        && run.attempt(spec, step, bands)
                                .filter(design -> design.structure().storedFrames() > 0)
                                .isPresent());
        if (isLine) {
            tabulateDelayLine(
                    goal, line, order -> line.at(order, Objective.DELAY, limited.withTarget(OptionalDouble.empty())));
            return;
        }
        tabulateCascade(goal, bands, limited);
        if (goal.conversion().isPresent() && bands.orders().order().isEmpty()) {
            // A given order means one stage, and a limit on each image alone.
            run.attempt(spec, step, goal).ifPresent(design -> listener.info("With no order: " + Summary.line(design)));
        }
        if (mayBeLine) {
            run.attempt(spec, step, line)
                    .ifPresent(design -> listener.info("With 'structure: delay-line': " + Summary.line(design) + ", "
                            + Cost.text(Cost.of(design)) + " multiplications"));
        }
    }

    private void tabulateCascade(Goal whole, BandsGoal goal, Timing limited)
            throws InterruptedException, CompilationException {
        Units units = goal.units();
        int first = run.ellipticPeer(goal)
                .map(peer -> peer.structure().order())
                .orElseGet(() -> Bounds.leastOrder(goal.mask()));
        if (first > Limits.ORDER) {
            refuse(
                    List.of(Key.STOPBAND),
                    "even an elliptic filter needs order " + first + " or more for these bands",
                    "widen the transition");
        }
        boolean byPhase = goal.followsPhase();
        // A limit on the figure that is minimised would only blank the rows that miss it.
        Timing unlimited = byPhase
                ? goal.timing().withPhaseLimit(OptionalDouble.empty())
                : goal.timing().withLimit(Optional.empty());
        int own = goal.orders().order().orElse(0);
        int last = Math.min(Limits.ORDER, Math.max(goal.orders().maxOrder(), Math.max(first, own) + ORDERS_BEYOND));
        String limits = Stream.concat(
                        limited.limit().map(units::deviation).stream(),
                        limited.phaseLimit().stream().mapToObj(Units::degrees))
                .collect(Collectors.joining(" and "));
        Columns columns = heading(goal);
        columns.row(
                "order",
                byPhase ? "phase error" : "deviation",
                "its delay",
                "shortest delay within " + limits,
                "multiplications");
        for (int order = first; order <= last; order++) {
            Optional<Design> flattest = cascade(whole, goal.at(order, goal.flatness(), unlimited));
            boolean meets = flattest.filter(design -> Judge.measure(
                                    goal.at(order(design), Objective.DELAY, limited),
                                    design.structure().allSections())
                            .meetsGoal())
                    .isPresent();
            // With a target, a miss says nothing about other delays.
            boolean mayMeet = meets
                    || limited.target().isPresent()
                    || limited.limit()
                            .filter(limit -> !limit.relative() || byPhase)
                            .isPresent();
            Optional<Design> fastest = mayMeet
                    ? cascade(whole, goal.at(order, Objective.DELAY, limited.withTarget(OptionalDouble.empty())))
                    : Optional.empty();
            columns.row(
                    String.valueOf(order),
                    flattest.map(design -> byPhase
                                    ? Units.degrees(
                                            design.measurement().phaseError().orElseThrow())
                                    : Summary.deviation(design))
                            .orElse("none found"),
                    flattest.map(Exploration::delay).orElse("-"),
                    fastest.map(Exploration::delay).orElse("-"),
                    flattest.map(design -> Cost.text(Cost.of(design))).orElse("-"));
            if (meets || fastest.isPresent()) {
                last = Math.min(last, Math.max(order, own) + ORDERS_BEYOND);
            }
        }
    }

    private void tabulateDelayLine(Goal goal, Goal lowest, IntFunction<Goal> fastestAt)
            throws CompilationException, InterruptedException {
        Optional<Design> first = run.attempt(spec, step, lowest);
        if (first.isEmpty()) {
            refuse(
                    List.of(Key.STOPBAND, Key.CROSSOVER),
                    "no delay line up to order " + lowest.orders().highest() + " meets these bands",
                    "widen the transition");
        }
        int from = order(first.orElseThrow());
        printRows(
                goal,
                from,
                Math.max(from, goal.orders().order().orElse(0)) + ORDERS_BEYOND,
                order -> order == from
                                && goal.timing().target().isEmpty()
                                && goal.outputs().size() <= 2
                        ? first
                        : run.attempt(spec, step, fastestAt.apply(order)),
                List.of(DEVIATION, PHASE_ERROR, new Column("shortest delay line", Exploration::delay)));
    }

    private void tabulateCurve(CurveGoal goal) throws CompilationException, InterruptedException {
        int own = run.attempt(spec, step, goal)
                .map(Exploration::order)
                .orElse(goal.orders().order().orElse(ORDERS_BEYOND));
        printRows(
                goal,
                Math.max(1, own - ORDERS_BEYOND),
                own + ORDERS_BEYOND,
                order -> run.attempt(spec, step, goal.at(order)),
                List.of(
                        new Column(
                                "error",
                                design -> Units.number(
                                                design.measurement()
                                                        .curveError()
                                                        .orElseThrow(),
                                                3) + " dB"),
                        new Column("mean delay", Exploration::delay),
                        new Column(
                                "peak gain",
                                design -> Units.decibels(
                                        design.measurement().peakGain().orElseThrow()))));
    }

    /** The flattest of each order around the spec's own. The limit on that figure would only blank the rows that miss it. */
    private void tabulateFlat(FlatGoal goal) throws CompilationException, InterruptedException {
        int own = run.attempt(spec, step, goal)
                .map(design -> design.structure().order())
                .orElse(goal.orders().highest());
        Timing unlimited = goal.followsPhase()
                ? goal.timing().withPhaseLimit(OptionalDouble.of(Math.PI))
                : goal.timing().withLimit(Optional.empty());
        printRows(
                goal,
                Math.min(own, Math.max(1, own - ORDERS_BEYOND)),
                own == 0 ? 0 : own + ORDERS_BEYOND,
                order -> run.attempt(spec, step, order == 0 ? goal : goal.at(order, goal.flatness(), unlimited)),
                List.of(PHASE_ERROR, DEVIATION, new Column("delay", Exploration::delay)));
    }

    /** One design for each order, with three figures and its cost. */
    private void printRows(Goal goal, int from, int to, Trial trial, List<Column> figures)
            throws CompilationException, InterruptedException {
        Columns columns = heading(goal);
        columns.row("order", figures.get(0).title, figures.get(1).title, figures.get(2).title, "multiplications");
        for (int order = from; order <= Math.min(Limits.ORDER, to); order++) {
            Optional<Design> best = trial.at(order);
            columns.row(
                    String.valueOf(order),
                    best.map(figures.get(0).cell).orElse("none found"),
                    best.map(figures.get(1).cell).orElse("-"),
                    best.map(figures.get(2).cell).orElse("-"),
                    best.map(design -> Cost.text(Cost.of(design))).orElse("-"));
        }
    }

    private Optional<Design> cascade(Goal whole, BandsGoal filter) throws CompilationException, InterruptedException {
        return run.attempt(spec, step, whole.around(filter))
                .filter(design -> design.structure().storedFrames() == 0);
    }

    /** As the key {@code order} counts it. */
    private static int order(Design design) {
        return design.structure().parts().stream()
                .mapToInt(Structure::order)
                .max()
                .orElseThrow();
    }

    private static String delay(Design design) {
        return design.goal().units().delay(design.measurement().delay());
    }

    /** The wide columns have room for a delay in the goal's units. */
    private Columns heading(Goal goal) {
        listener.info(Run.label(spec, step, goal) + ": what each order buys");
        String wide = "%-" + Math.max(LEAST_WIDTH, goal.units().delay(Math.PI).length()) + "s";
        return cells -> listener.info(
                String.format(Locale.ROOT, "%5s  %12s  " + wide + "  " + wide + "  %s", (Object[]) cells));
    }

    private void refuse(List<Key> keys, String problem, String cure) throws CompilationException {
        run.errors.add(step.origin().diagnostic(Diagnostic.Severity.ERROR, keys, problem, cure));
        run.errors.throwIfAny();
    }
}
