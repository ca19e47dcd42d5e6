package dev.iir.emit.kernel;

import dev.iir.emit.text.Template;
import dev.iir.form.Lattice;
import dev.iir.model.Units;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** A {@link Lattice} as source: its table, and the method that takes one sample through it. */
public final class LatticeCode {
    public static final String STEP = """
            static double stepLattice(double[] state, double input) {
                double output = DIRECT_TAP * input;
                double x = input;
                for (int k = 0; k < LATTICE.length; k++) {
                    double[] c = LATTICE[k];
                    double inner = state[2 * k], outer = state[2 * k + 1];
                    double between = c[3] * x - c[2] * outer;
                    output += c[4] * inner + c[5] * outer;
                    state[2 * k] = c[1] * between - c[0] * inner;
                    state[2 * k + 1] = c[0] * between + c[1] * inner;
                    x = c[2] * x + c[3] * outer;
                }
                return output;
            }
            """;

    private static final String TABLE = """
            /**
             * The filter as a chain of lossless lattices, whose states bear rounding well. Each row holds the sine and
             * cosine of an inner and an outer rotation, and the output taps on the inner and the outer state.
             */
            static final double[][] LATTICE = {
                ${rows}
            };

            static final double DIRECT_TAP = ${direct};
            """;

    private LatticeCode() {}

    public static String table(Lattice lattice) {
        return new Template()
                .with("rows", lattice.stages().stream().map(LatticeCode::row).collect(Collectors.joining("\n")))
                .with("direct", Units.exact(lattice.direct()))
                .fill(TABLE);
    }

    private static String row(Lattice.Stage stage) {
        List<String> numbers = Arrays.stream(stage.row()).mapToObj(Units::exact).toList();
        return "{" + String.join(", ", numbers.subList(0, 4)) + ",\n    " + String.join(", ", numbers.subList(4, 6))
                + "},";
    }
}
