package dev.iir.design.optimize;

import com.sun.management.ThreadMXBean;
import dev.iir.benchmarks.Scratch;
import dev.iir.design.start.Starts;
import dev.iir.math.Roots;
import dev.iir.model.BandsGoal;
import dev.iir.model.ClassName;
import dev.iir.spec.SpecReader;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ojalgo.matrix.store.R064Store;
import org.ojalgo.matrix.store.RawStore;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.convex.ConvexSolver;

/** The step's solver beside ojAlgo's, on the programs of one real descent. It lives in the solver's package to reach it. */
public final class SolverBenchmark {
    private static final int ORDER = 16;
    private static final int PROGRAMS = 50;
    private static final int REPEATS = 400;
    private static final int PEER_LIMIT_MILLIS = 1000;
    private static final Strictness STAGE = new Strictness(200, 1);

    private SolverBenchmark() {}

    public static void print() throws Exception {
        BandsGoal goal = (BandsGoal) SpecReader.read(
                        Scratch.spec("Timed", Scratch.lowpass(6000, 8000) + "order: " + ORDER),
                        new ClassName("", "Timed"))
                .goals()
                .get(0);
        Problem problem = Problem.of(goal, ORDER);
        Roots start = new Starts(goal, ORDER, ORDER / 2).fresh(1).orElseThrow();
        List<QuadraticProgram> programs = programs(problem, start);

        // Where ojAlgo gives up, its time would only be the limit. So only the programs that it solves are timed.
        List<Integer> shared = IntStream.range(0, PROGRAMS)
                .filter(i -> peer(programs.get(i)).solve().getState().isOptimal())
                .boxed()
                .toList();
        double base = Scratch.median(shared.stream()
                .map(i -> peer(programs.get(i)))
                .mapToDouble(solver -> {
                    long before = System.nanoTime();
                    solver.solve();
                    return (System.nanoTime() - before) / 1e3;
                })
                .toArray());
        System.out.println("| Solver | Median time | Against ojAlgo | Solved |\n|---|---|---|---|");
        System.out.printf(
                Locale.ROOT, "| ojAlgo `ConvexSolver` | %.0f us | 1 x | %d of %d |%n", base, shared.size(), PROGRAMS);
        own("`QpSolver`, as the descent runs it", programs, shared, true, base);
        own("`QpSolver`, cold start", programs, shared, false, base);
        System.out.printf(
                Locale.ROOT,
                "%n%d unknowns and %.0f rows. A step allocates %.0f bytes.%n",
                programs.get(0).unknowns,
                programs.stream().mapToInt(program -> program.rows).average().orElseThrow(),
                bytesPerStep(problem, start));
    }

    /** The program at each of the first accepted points of a descent. */
    private static List<QuadraticProgram> programs(Problem problem, Roots start) {
        List<QuadraticProgram> programs = new ArrayList<>();
        Roots roots = start;
        double damping = Descent.FIRST_DAMPING;
        while (programs.size() < PROGRAMS) {
            Sample sample = new Sample(problem);
            sample.factors.load(roots, problem.poleRadius, 0);
            sample.measure(STAGE);
            Step step = new Step(problem);
            step.take(sample, STAGE, damping, new Factors(Unknowns.free(ORDER, ORDER)));
            programs.add(step.program);
            Candidate next = new Descent(problem).run(roots, damping, STAGE, 1, () -> {});
            roots = next.roots();
            damping = next.damping();
        }
        return programs;
    }

    private static void own(
            String name, List<QuadraticProgram> programs, List<Integer> timed, boolean warm, double base) {
        int size = programs.get(0).unknowns;
        double[][] times = new double[PROGRAMS][REPEATS];
        int solved = 0;
        for (int repeat = 0; repeat < REPEATS; repeat++) {
            QpSolver shared = new QpSolver(size);
            solved = 0;
            for (int i = 0; i < PROGRAMS; i++) {
                QpSolver solver = warm ? shared : new QpSolver(size);
                long before = System.nanoTime();
                solved += solver.solve(programs.get(i)) ? 1 : 0;
                times[i][repeat] = (System.nanoTime() - before) / 1e3;
            }
        }
        double median = Scratch.median(
                timed.stream().mapToDouble(i -> Scratch.median(times[i])).toArray());
        System.out.printf(
                Locale.ROOT, "| %s | %.0f us | %.0f x | %d of %d |%n", name, median, base / median, solved, PROGRAMS);
    }

    /** Rows are scaled to length 1, without which ojAlgo fails more often. */
    private static ConvexSolver peer(QuadraticProgram program) {
        double[][] rows = new double[program.rows][program.unknowns];
        double[] bounds = new double[program.rows];
        for (int i = 0; i < program.rows; i++) {
            int row = i;
            double length = Math.sqrt(Stream.of(program.columns)
                    .mapToDouble(column -> column[row] * column[row])
                    .sum());
            Arrays.setAll(rows[i], j -> program.columns[j][row] / length);
            bounds[i] = program.bounds[i] / length;
        }
        Optimisation.Options options = new Optimisation.Options();
        options.time_abort = PEER_LIMIT_MILLIS;
        options.time_suffice = PEER_LIMIT_MILLIS;
        options.sparse = false;
        return ConvexSolver.newBuilder()
                .objective(
                        R064Store.FACTORY.makeEye(program.unknowns, program.unknowns),
                        R064Store.wrap(
                                Arrays.stream(program.cost).map(cost -> -cost).toArray()))
                .inequalities(RawStore.wrap(rows), R064Store.wrap(bounds))
                .build(options);
    }

    private static double bytesPerStep(Problem problem, Roots start) {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        Sample sample = new Sample(problem);
        sample.factors.load(start, problem.poleRadius, 0);
        Step step = new Step(problem);
        Factors moved = new Factors(Unknowns.free(ORDER, ORDER));
        int steps = 20_000;
        long before = 0;
        for (int i = -steps; i < steps; i++) {
            before = i == 0 ? threads.getCurrentThreadAllocatedBytes() : before;
            sample.measure(STAGE);
            step.take(sample, STAGE, Descent.FIRST_DAMPING, moved);
        }
        return (threads.getCurrentThreadAllocatedBytes() - before) / (double) steps;
    }
}
