package dev.iir.emit.code;

import static java.util.stream.Collectors.joining;

import dev.iir.model.Kernel;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** How a kernel writes an {@link Expr}. */
public enum Arithmetic {
    PLAIN("double"),
    FUSED("double"),
    /** Every variable is a vector. */
    LANES("$DoubleVector");

    private static final Pattern ENTRY = Pattern.compile("^(\\w+)\\[(.*)]$");

    private final String type;

    Arithmetic(String type) {
        this.type = type;
    }

    public static Arithmetic ofScalars(Kernel kernel) {
        return kernel == Kernel.PORTABLE ? PLAIN : FUSED;
    }

    /** Writes a line of {@linkplain Statement statements} on doubles for this kernel. */
    String print(String line) {
        return print(line, UnaryOperator.identity());
    }

    /** The same, with each operand on the right written anew. */
    String print(String line, UnaryOperator<String> operand) {
        return Statement.parse(line).stream()
                .map(statement -> print(
                        new Statement(statement.target(), statement.value().map(operand))))
                .collect(joining(", ", line.startsWith("double ") ? type + " " : "", ";"));
    }

    private String print(Statement statement) {
        Expr value = statement.value();
        Matcher entry = ENTRY.matcher(statement.target());
        if (this == LANES && entry.matches()) {
            return print(value) + entry.replaceAll(".intoArray($1, $2)");
        }
        String printed = print(value);
        return value instanceof Expr.Sum sum
                        && sum.left().is(statement.target())
                        && printed.startsWith(statement.target() + " ")
                ? statement.target() + (sum.subtracts() ? " -= " : " += ") + print(sum.right())
                : statement.target() + " = " + printed;
    }

    private String print(Expr expr) {
        if (expr instanceof Expr.Product product) {
            return this == LANES
                    ? print(product.factor()) + ".mul(" + print(product.other()) + ")"
                    : operand(product.factor()) + " * " + operand(product.other());
        }
        if (expr instanceof Expr.Sum sum) {
            return print(sum);
        }
        String text = ((Expr.Operand) expr).text();
        return this == LANES ? ENTRY.matcher(text).replaceAll("load($1, $2)") : text;
    }

    /** Of two products the right one is fused, since a recursion puts there what the next sample waits for. */
    private String print(Expr.Sum sum) {
        if (sum.left().is("0")) {
            return this == LANES ? print(sum.right()) + ".neg()" : "-" + operand(sum.right());
        }
        if (this != PLAIN && sum.right() instanceof Expr.Product product) {
            return fused(sum.subtracts() ? product.factor().negated() : product.factor(), product.other(), sum.left());
        }
        if (this != PLAIN && !sum.subtracts() && sum.left() instanceof Expr.Product product) {
            return fused(product.factor(), product.other(), sum.right());
        }
        return this == LANES
                ? print(sum.left()) + (sum.subtracts() ? ".sub(" : ".add(") + print(sum.right()) + ")"
                : print(sum.left()) + (sum.subtracts() ? " - " : " + ") + operand(sum.right());
    }

    private String fused(Expr factor, Expr other, Expr term) {
        return (this == LANES ? print(factor) + ".fma(" : "$Math.fma(" + print(factor) + ", ") + print(other) + ", "
                + print(term) + ")";
    }

    private String operand(Expr expr) {
        return expr instanceof Expr.Sum ? "(" + print(expr) + ")" : print(expr);
    }
}
