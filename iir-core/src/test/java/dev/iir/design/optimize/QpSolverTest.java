package dev.iir.design.optimize;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.sun.management.ThreadMXBean;
import dev.iir.model.BandsGoal;
import dev.iir.testing.Specs;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ojalgo.matrix.store.R064Store;
import org.ojalgo.matrix.store.RawStore;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.convex.ConvexSolver;

class QpSolverTest {
    /** One solver takes all the programs in turn, so each warm start is from rows that have nothing to do with it. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 5, 13})
    void agreesWithOjAlgo(int unknowns) {
        Random random = new Random(unknowns);
        QpSolver solver = new QpSolver(unknowns);
        for (int trial = 0; trial < 25; trial++) {
            double[] inside = random.doubles(unknowns, -1, 1).toArray();
            double[][] rows = Stream.generate(
                            () -> random.doubles(unknowns, -1, 1).toArray())
                    .limit(4L * unknowns)
                    .toArray(double[][]::new);
            double[] bounds = Stream.of(rows)
                    .mapToDouble(row -> IntStream.range(0, unknowns)
                                    .mapToDouble(j -> row[j] * inside[j])
                                    .sum()
                            + random.nextDouble())
                    .toArray();
            double[] pull = random.doubles(unknowns, -5, 5).toArray();

            assertThat(solver.solve(program(rows, bounds, pull))).isTrue();

            Optimisation.Result expected = ConvexSolver.newBuilder()
                    .objective(R064Store.FACTORY.makeEye(unknowns, unknowns), R064Store.wrap(pull))
                    .inequalities(RawStore.wrap(rows), R064Store.wrap(bounds))
                    .build()
                    .solve();
            assertThat(expected.getState().isOptimal()).isTrue();
            assertThat(solver.solution).containsExactly(expected.toRawCopy1D(), within(1e-6));
        }
    }

    @Test
    void repeatedRowsDoNoHarm() {
        QpSolver solver = new QpSolver(2);
        QuadraticProgram program = program(
                new double[][] {{1, 1}, {1, 1}, {2, 2}, {1, 0}}, new double[] {1, 1, 2, 0.5}, new double[] {3, 3});

        for (int repeat = 0; repeat < 2; repeat++) {
            assertThat(solver.solve(program)).isTrue();
            assertThat(solver.solution).containsExactly(new double[] {0.5, 0.5}, within(1e-12));
        }
    }

    @Test
    void rowsThatContradictEachOtherHaveNoSolution() {
        assertThat(new QpSolver(2)
                        .solve(program(new double[][] {{1, 1}, {-1, -1}}, new double[] {0, -1}, new double[2])))
                .isFalse();
    }

    @Test
    void aStepAllocatesNextToNothing() throws Exception {
        BandsGoal goal = Specs.bands(Specs.SPEECH + "order: 16");
        Problem problem = Problem.of(goal, 16);
        Sample sample = GradientsTest.sample(goal, problem);
        Step step = new Step(problem);
        Factors moved = new Factors(Unknowns.free(16, 16));
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long allocated = 0;
        for (int i = 0; i < 3; i++) {
            long before = threads.getCurrentThreadAllocatedBytes();
            sample.measure(new Strictness(200, 1));
            assertThat(step.take(sample, new Strictness(200, 1), Descent.FIRST_DAMPING, moved))
                    .isTrue();
            allocated = threads.getCurrentThreadAllocatedBytes() - before;
        }
        assertThat(allocated).isLessThan(1000);
    }

    private static QuadraticProgram program(double[][] rows, double[] bounds, double[] pull) {
        QuadraticProgram program = new QuadraticProgram(pull.length);
        program.clear(rows.length);
        Arrays.setAll(program.cost, j -> -pull[j]);
        for (int i = 0; i < rows.length; i++) {
            program.addRow(i, bounds[i]);
            for (int j = 0; j < pull.length; j++) {
                program.columns[j][i] = rows[i][j];
            }
        }
        return program;
    }
}
