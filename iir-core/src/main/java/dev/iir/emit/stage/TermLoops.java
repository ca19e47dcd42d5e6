package dev.iir.emit.stage;

import dev.iir.emit.code.Arithmetic;
import dev.iir.emit.code.Expr;
import dev.iir.emit.code.Template;
import dev.iir.model.Kernel;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The loops of a filter in partial fractions, unrolled over a few terms at a time. Term k has the states p(k) and q(k),
 * which advance by the factors in the arrays {@code near} and {@code far}, and a tap for each in a row of {@code taps}.
 *
 * <p>In vectors each term has a lane. The lanes are doubles, since the terms are up to a hundred times their sum. The code
 * is written out for four lanes, and the JIT drops the vectors that eight leave empty.
 *
 * @param isPair for each term, whether it has a second state
 * @param areStatic whether the arrays are constants, named in capitals
 */
record TermLoops(List<Boolean> isPair, Kernel kernel, boolean areStatic, String parameters) {
    /** What the taps do. */
    enum Taps {
        /** The state follows the input, and each output reads it through a row. */
        READ,
        /** The same between two rows, a {@code share} of the way to the second. */
        READ_BETWEEN,
        /** The transpose: each input enters through a row, and the state advances at each output. */
        WRITE
    }

    /** With more terms than this in one loop, the JIT spills from the sixteen registers of AVX2. */
    private static final int TERMS_PER_PASS = 4;

    /** More than this in one method outgrow what the JIT will inline. */
    private static final int VECTORS_PER_PASS = 5;

    private static final int MOST_LANES = 8;
    private static final int FEWEST_LANES = 4;

    static final String SPECIES = """
            static final $VectorSpecies<$Double> SPECIES = $DoubleVector.SPECIES_PREFERRED.length() <= 8 ? $DoubleVector.SPECIES_PREFERRED : $DoubleVector.SPECIES_512;
            static final int LANES = SPECIES.length();

            static $DoubleVector load(double[] values, int at) {
                return $DoubleVector.fromArray(SPECIES, values, at);
            }
            """;

    /** The distance between a term's two states, and between its two taps. */
    int width() {
        return hasLanes() ? (isPair.size() + MOST_LANES - 1) / MOST_LANES * MOST_LANES : Math.max(1, isPair.size());
    }

    State state(double fastestDecay) {
        return new State(width(), "k", "WIDTH + k", "$SILENCE", fastestDecay);
    }

    /** What all its loops need. */
    String constants() {
        return (hasLanes() ? SPECIES + "\n" : "")
                + (areStatic && !isPair.isEmpty()
                        ? "// As constants, these need no registers.\n"
                                + Template.each(
                                        0,
                                        isPair.size(),
                                        k -> "static final double NEAR_" + k + " = NEAR[" + k + "]"
                                                + (isPair.get(k) ? ", FAR_" + k + " = FAR[" + k + "]" : "") + ";\n")
                        : "");
    }

    /**
     * A method that runs all the terms, and its passes. The first pass sets each output, and the others add to it.
     *
     * @param loop for scalars or not, a text with holes for the statements that take an {@code input} and give an {@code output}
     * @param direct what each output starts from
     */
    String method(String name, Taps taps, Function<Boolean, String> loop, Expr direct) {
        String arguments = "(" + parameters.replaceAll("[\\w\\[\\]]+ (?=\\w)", "") + ");\n";
        int count = Math.max(1, (isPair.size() + TERMS_PER_PASS - 1) / TERMS_PER_PASS);
        IntFunction<String> nameOf = pass -> count == 1 && !hasLanes() ? name : name + "Terms" + (pass + 1);
        String calls = Template.each(0, count, pass -> nameOf.apply(pass) + arguments);
        String passes = Template.each(
                0,
                count,
                pass -> declared(
                        nameOf.apply(pass),
                        new Pass(
                                        this,
                                        taps,
                                        Arithmetic.ofScalars(kernel),
                                        pass * isPair.size() / count,
                                        (pass + 1) * isPair.size() / count)
                                .body(loop.apply(true), direct)));
        if (!hasLanes()) {
            return (count == 1 ? "" : declared(name, calls)) + passes;
        }
        int vectors = (isPair.size() + FEWEST_LANES - 1) / FEWEST_LANES;
        int vectorPasses = (vectors + VECTORS_PER_PASS - 1) / VECTORS_PER_PASS;
        String vectorCalls = Template.each(
                0, vectorPasses, pass -> ifUsed(pass * VECTORS_PER_PASS, 0, name + "Vectors" + (pass + 1) + arguments));
        return declared(
                        name,
                        "// Two lanes are no faster than scalars.\nif (LANES < " + FEWEST_LANES
                                + (areStatic ? "" : " || from == to") + ") {\n" + calls.indent(4)
                                + Template.block("} else", vectorCalls))
                + Template.each(
                        0,
                        vectorPasses,
                        pass -> declared(
                                name + "Vectors" + (pass + 1),
                                new Pass(
                                                this,
                                                taps,
                                                Arithmetic.LANES,
                                                pass * VECTORS_PER_PASS,
                                                Math.min(vectors, (pass + 1) * VECTORS_PER_PASS))
                                        .body(loop.apply(false), direct)))
                + passes;
    }

    private boolean hasLanes() {
        return kernel == Kernel.VECTOR && !isPair.isEmpty();
    }

    private String declared(String name, String body) {
        return Template.block("void " + name + "(" + parameters + ")", body) + "\n";
    }

    private String ifUsed(int vector, int surelyUsed, String statements) {
        return vector == surelyUsed
                ? statements
                : Template.block("if (" + vector + " * LANES < " + isPair.size() + ")", statements);
    }

    /** One loop over a range of terms, or of vectors of them. */
    private record Pass(TermLoops all, Taps taps, Arithmetic arithmetic, int from, int to) {
        String body(String loop, Expr direct) {
            Expr before = from == 0 ? direct : Expr.of("out[at]");
            Expr sum = taps == Taps.READ_BETWEEN && !inLanes()
                    ? Expr.of("y").plus(Expr.of("share").times(Expr.of("z").minus(Expr.of("y"))))
                    : Expr.of("y").plus(hasSecondSum() ? Expr.of("z") : Expr.zero());
            String output = inLanes()
                    ? (taps == Taps.READ_BETWEEN
                                    ? "z.sub(y).fma($DoubleVector.broadcast(SPECIES, share), y)"
                                    : arithmetic.print(sum))
                            + ".reduceLanes($VectorOperators.ADD)"
                    : arithmetic.print(sum);
            Expr total = from == to ? before : Expr.of(output).plus(before);
            return (inLanes() ? vectorLoads() : scalarLoads())
                    + new Template()
                            .with(
                                    "input",
                                    (inLanes() ? "$DoubleVector input = $DoubleVector.broadcast(SPECIES, x);\n" : "")
                                            + each(k -> arithmetic.print(input(k))))
                            .with(
                                    "output",
                                    each(k -> arithmetic.print(output(k))) + "out[at] = "
                                            + Arithmetic.PLAIN.print(total) + ";")
                            .fill(loop)
                    + each(k -> inLanes()
                            ? "p" + k + ".intoArray(state, " + index(k, false) + ");\nq" + k + ".intoArray(state, "
                                    + index(k, true) + ");\n"
                            : "state[" + k + "] = p" + k + ";\n"
                                    + (isPair(k) ? "state[" + index(k, true) + "] = q" + k + ";\n" : ""));
        }

        private List<Expr.Assignment> input(int k) {
            Expr x = Expr.of(inLanes() ? "input" : "x");
            if (taps == Taps.WRITE) {
                return both(
                        k,
                        p(k).plus(tap(k, false, "row").times(x)).into("p" + k),
                        q(k).plus(tap(k, true, "row").times(x)).into("q" + k));
            }
            return advance(k, x.plus(isPair(k) ? factor("far", k).times(q(k)) : Expr.zero()), p(k));
        }

        /** Two sums, so that the additions need not all wait for each other. */
        private List<Expr.Assignment> output(int k) {
            Expr near = tap(k, false, "row").times(p(k));
            Expr far = tap(k, true, "row").times(q(k));
            return switch (taps) {
                case WRITE ->
                    Stream.concat(
                                    Stream.of(add("y", k == from, p(k))),
                                    advance(k, q(k), factor("far", k).times(p(k))).stream())
                            .toList();
                case READ ->
                    both(
                            k,
                            add("y", k == from, near),
                            add("z", IntStream.range(from, k).noneMatch(this::isPair), far));
                case READ_BETWEEN ->
                    Stream.of(
                                    both(k, add("y", k == from, near), add("y", false, far)),
                                    both(
                                            k,
                                            add(
                                                    "z",
                                                    k == from,
                                                    tap(k, false, "row + ROW").times(p(k))),
                                            add(
                                                    "z",
                                                    false,
                                                    tap(k, true, "row + ROW").times(q(k)))))
                            .flatMap(List::stream)
                            .toList();
            };
        }

        /** The first state becomes {@code rest} plus its near factor times itself, and the second becomes {@code second}. */
        private List<Expr.Assignment> advance(int k, Expr rest, Expr second) {
            Expr next = rest.plus(factor("near", k).times(p(k)));
            return isPair(k)
                    ? List.of(
                            next.declaring("next" + k),
                            second.into("q" + k),
                            Expr.of("next" + k).into("p" + k))
                    : List.of(next.into("p" + k));
        }

        private String scalarLoads() {
            return each(k -> "double p" + k + " = state[" + k + "]"
                    + (isPair(k) ? ", q" + k + " = state[" + index(k, true) + "]" : "")
                    + (all.areStatic
                            ? ""
                            : ", near" + k + " = near[" + k + "]"
                                    + (isPair(k) ? ", far" + k + " = far[" + k + "]" : ""))
                    + ";\n");
        }

        private String vectorLoads() {
            return "$DoubleVector zero = $DoubleVector.zero(SPECIES);\n"
                    + Template.each(
                            from,
                            to,
                            k -> "$DoubleVector p# = zero, q# = zero, near# = zero, far# = zero;\n"
                                    .replace("#", String.valueOf(k)))
                    + each(k -> "p" + k + " = load(state, " + index(k, false) + ");\nq" + k + " = load(state, "
                            + index(k, true) + ");\nnear" + k + " = load(" + array("near") + ", " + index(k, false)
                            + ");\nfar" + k + " = load(" + array("far") + ", " + index(k, false) + ");\n");
        }

        private boolean hasSecondSum() {
            return taps == Taps.READ && IntStream.range(from, to).anyMatch(this::isPair);
        }

        private static Expr.Assignment add(String sum, boolean isFirst, Expr term) {
            return isFirst ? term.declaring(sum) : Expr.of(sum).plus(term).into(sum);
        }

        private List<Expr.Assignment> both(int k, Expr.Assignment first, Expr.Assignment second) {
            return isPair(k) ? List.of(first, second) : List.of(first);
        }

        private Expr tap(int k, boolean second, String row) {
            String at = row + " + " + index(k, second);
            return Expr.of(inLanes() ? "load(" + array("taps") + ", " + at + ")" : array("taps") + "[" + at + "]");
        }

        private Expr factor(String name, int k) {
            return Expr.of(all.areStatic && !inLanes() ? array(name) + "_" + k : name + k);
        }

        private String array(String name) {
            return all.areStatic ? name.toUpperCase(Locale.ROOT) : name;
        }

        private String index(int k, boolean second) {
            return (second ? "WIDTH + " : "") + k + (inLanes() && k > 0 ? " * LANES" : "");
        }

        private Expr p(int k) {
            return Expr.of("p" + k);
        }

        private Expr q(int k) {
            return isPair(k) ? Expr.of("q" + k) : Expr.zero();
        }

        private boolean isPair(int k) {
            return inLanes() || all.isPair.get(k);
        }

        private boolean inLanes() {
            return arithmetic == Arithmetic.LANES;
        }

        private String each(IntFunction<String> statements) {
            return Template.each(
                    from, to, k -> inLanes() ? all.ifUsed(k, from, statements.apply(k)) : statements.apply(k));
        }
    }
}
