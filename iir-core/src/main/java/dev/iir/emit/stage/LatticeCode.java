package dev.iir.emit.stage;

import dev.iir.emit.code.Arithmetic;
import dev.iir.emit.code.Expr;
import dev.iir.emit.code.Template;
import dev.iir.form.Lattice;
import dev.iir.model.Units;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;

/** One sample through a {@link Lattice}. The same statements are printed for the class, and run here to judge it. */
record LatticeCode(Lattice lattice) {
    private static final String MEMBERS = """
            /**
             * The filter as a chain of lossless lattices, whose states bear rounding well. Each row holds the sine and
             * cosine of an inner and an outer rotation, and the output taps on the inner and the outer state.
             */
            ${table}

            static double stepLattice(double[] state, double x) {
                double output = ${direct} * x;
                for (int k = 0; k < LATTICE.length; k++) {
                    double[] c = LATTICE[k];
                    double inner = state[2 * k], outer = state[2 * k + 1];
                    ${step}
                }
                return output;
            }
            """;

    /** What the loop sets for each stage: its row, and its two states. */
    private static final List<String> NAMES = List.of("c[0]", "c[1]", "c[2]", "c[3]", "c[4]", "c[5]", "inner", "outer");

    private static final List<Expr.Assignment> STEP = List.of(
            product(3, "x").minus(product(2, "outer")).declaring("between"),
            Expr.of("output")
                    .plus(product(4, "inner").plus(product(5, "outer")))
                    .into("output"),
            product(1, "between").minus(product(0, "inner")).into("state[2 * k]"),
            product(0, "between").plus(product(1, "inner")).into("state[2 * k + 1]"),
            product(2, "x").plus(product(3, "outer")).into("x"));

    String members() {
        return new Template()
                .with(
                        "table",
                        Template.table("LATTICE", lattice.stages().stream().map(Lattice.Stage::row)))
                .with("direct", Units.exact(lattice.direct()))
                .with("step", Arithmetic.PLAIN.print(STEP))
                .fill(MEMBERS);
    }

    double step(double[] state, double input) {
        Map<String, Double> values = new HashMap<>(Map.of("x", input, "output", lattice.direct() * input));
        ToDoubleFunction<String> variables = name -> Objects.requireNonNull(values.get(name));
        for (int k = 0; k < lattice.stages().size(); k++) {
            double[] row = lattice.stages().get(k).row();
            for (int i = 0; i < row.length + 2; i++) {
                values.put(NAMES.get(i), i < row.length ? row[i] : state[2 * k + i - row.length]);
            }
            STEP.forEach(
                    statement -> values.put(statement.target(), statement.expr().value(variables)));
            state[2 * k] = variables.applyAsDouble("state[2 * k]");
            state[2 * k + 1] = variables.applyAsDouble("state[2 * k + 1]");
        }
        return variables.applyAsDouble("output");
    }

    private static Expr product(int coefficient, String variable) {
        return Expr.of(NAMES.get(coefficient)).times(Expr.of(variable));
    }
}
