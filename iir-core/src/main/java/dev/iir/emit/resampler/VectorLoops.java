package dev.iir.emit.resampler;

import dev.iir.emit.text.Template;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The loops of a {@link FractionsForm} with a term in each lane. The lanes are doubles, since the terms are up to a
 * hundred times their sum. The code is written out for four lanes, and the JIT drops the vectors that eight leave empty.
 */
record VectorLoops(int terms, boolean goesUp) {
    private static final int MOST_LANES = 8;
    private static final int FEWEST_LANES = 4;

    /** More than this in one method outgrow what the JIT will inline. */
    private static final int VECTORS_PER_PASS = 5;

    private static final String SPECIES = """
            static final VectorSpecies<Double> SPECIES =
                    DoubleVector.SPECIES_PREFERRED.length() <= 8 ? DoubleVector.SPECIES_PREFERRED : DoubleVector.SPECIES_512;
            static final int LANES = SPECIES.length();

            static DoubleVector load(double[] values, int at) {
                return DoubleVector.fromArray(SPECIES, values, at);
            }
            """;

    private static final String UP_INPUT = """
            DoubleVector next = near${k}.fma(p${k}, far${k}.fma(q${k}, input));
            q${k} = p${k};
            p${k} = next;
            """;

    private static final String UP_OUTPUT =
            "sum = load(TAPS, row + ${at}).fma(p${k}, load(TAPS, row + WIDTH + ${at})${onto});";

    private static final String DOWN_INPUT = """
            p${k} = load(TAPS, row + ${at}).fma(input, p${k});
            q${k} = load(TAPS, row + WIDTH + ${at}).fma(input, q${k});
            """;

    private static final String DOWN_OUTPUT = """
            sum = ${added};
            DoubleVector next = near${k}.fma(p${k}, q${k});
            q${k} = far${k}.mul(p${k});
            p${k} = next;
            """;

    private static final String LOAD = """
            p${k} = load(state, ${at});
            q${k} = load(state, WIDTH + ${at});
            near${k} = load(NEAR, ${at});
            far${k} = load(FAR, ${at});
            """;

    private static final String STORE = """
            p${k}.intoArray(state, ${at});
            q${k}.intoArray(state, WIDTH + ${at});
            """;

    static int padded(int terms) {
        return (terms + MOST_LANES - 1) / MOST_LANES * MOST_LANES;
    }

    /** Two lanes do not pay, so with those the scalar loops run. */
    String around(ScalarLoops scalar) {
        int vectors = (terms + FEWEST_LANES - 1) / FEWEST_LANES;
        StringBuilder calls = new StringBuilder(
                "if (LANES < " + FEWEST_LANES + ") {\n    advanceScalar" + Loop.ARGUMENTS + "\n    return;\n}\n");
        StringJoiner passes = new StringJoiner("\n");
        for (int from = 0; from < vectors; from += VECTORS_PER_PASS) {
            String name = "vectorsFrom" + from;
            calls.append(from == 0 ? name + Loop.ARGUMENTS + "\n" : ifUsed(from, name + Loop.ARGUMENTS));
            passes.add(pass(name, from, Math.min(vectors, from + VECTORS_PER_PASS)));
        }
        return String.join(
                "\n",
                SPECIES,
                Loop.method("advance", calls.toString()),
                passes.toString(),
                scalar.named("advanceScalar"));
    }

    private String pass(String name, int from, int to) {
        String locals = IntStream.range(from, to)
                .mapToObj(k -> new Template()
                        .with("k", k)
                        .fill("DoubleVector p${k} = zero, q${k} = zero, near${k} = zero, far${k} = zero;"))
                .collect(Collectors.joining());
        String output = "out[at] = sum.reduceLanes(jdk.incubator.vector.VectorOperators.ADD) + "
                + (from == 0 ? "TAPS[row + 2 * WIDTH] * x;" : "out[at];");
        return Loop.of(
                name,
                goesUp,
                new Template()
                        .with(
                                "load",
                                "DoubleVector zero = DoubleVector.zero(SPECIES);\n" + locals + each(from, to, LOAD))
                        .with(
                                "input",
                                "DoubleVector input = DoubleVector.broadcast(SPECIES, x);\n"
                                        + each(from, to, goesUp ? UP_INPUT : DOWN_INPUT))
                        .with(
                                "output",
                                "DoubleVector sum = zero;\n" + each(from, to, goesUp ? UP_OUTPUT : DOWN_OUTPUT)
                                        + output)
                        .with("store", each(from, to, STORE)));
    }

    private String each(int from, int to, String statements) {
        return IntStream.range(from, to)
                .mapToObj(k -> ifUsed(
                        k,
                        new Template()
                                .with("k", k)
                                .with("at", k + " * LANES")
                                .with("onto", k == from ? ".mul(q" + k + ")" : ".fma(q" + k + ", sum)")
                                .with("added", k == from ? "p" + k : "sum.add(p" + k + ")")
                                .fill(statements)))
                .collect(Collectors.joining());
    }

    private String ifUsed(int vector, String statements) {
        return "if (" + vector + " * LANES < " + terms + ") {\n" + statements.indent(4) + "}\n";
    }
}
