package dev.iir.emit.stage;

import dev.iir.emit.code.Statement;
import dev.iir.emit.code.Template;
import dev.iir.form.Lattice;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** One sample through a {@link Lattice}. The same statements are printed for the class, and run here to judge it. */
record LatticeCode(Lattice lattice) {
    private static final List<Statement> STEP = new Template()
            .using(LatticeCode.class)
            .part("step")
            .lines()
            .flatMap(line -> Statement.parse(line).stream())
            .toList();

    private static final List<String> ROW = List.of("c[0]", "c[1]", "c[2]", "c[3]", "c[4]", "c[5]");
    private static final List<String> STATES = List.of("state[2 * k]", "state[2 * k + 1]");

    String members() {
        return new Template()
                .using(LatticeCode.class)
                .with("table", lattice.stages().stream().map(Lattice.Stage::row))
                .with("direct", lattice.direct())
                .part("members");
    }

    double step(double[] state, double input) {
        Map<String, Double> values = new HashMap<>(Map.of("x", input, "output", lattice.direct() * input));
        ToDoubleFunction<String> variables = name -> Objects.requireNonNull(values.get(name));
        for (int k = 0; k < state.length / 2; k++) {
            double[] row = lattice.stages().get(k).row();
            IntStream.range(0, row.length).forEach(i -> values.put(ROW.get(i), row[i]));
            values.putAll(Map.of(STATES.get(0), state[2 * k], STATES.get(1), state[2 * k + 1]));
            STEP.forEach(statement ->
                    values.put(statement.target(), statement.value().value(variables)));
            state[2 * k] = variables.applyAsDouble(STATES.get(0));
            state[2 * k + 1] = variables.applyAsDouble(STATES.get(1));
        }
        return variables.applyAsDouble("output");
    }
}
