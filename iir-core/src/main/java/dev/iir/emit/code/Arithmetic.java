package dev.iir.emit.code;

import dev.iir.model.Kernel;
import java.util.List;
import java.util.stream.Collectors;

/** How a kernel writes an {@link Expr}. */
public enum Arithmetic {
    PLAIN("double"),
    FUSED("double"),
    /** Every variable is a vector. */
    LANES("$DoubleVector");

    private final String type;

    Arithmetic(String type) {
        this.type = type;
    }

    public static Arithmetic ofScalars(Kernel kernel) {
        return kernel == Kernel.PORTABLE ? PLAIN : FUSED;
    }

    public String print(List<Expr.Assignment> statements) {
        return statements.stream()
                .map(each -> (each.declares() ? type + " " : "") + each.target() + " = " + print(each.expr()) + ";\n")
                .collect(Collectors.joining());
    }

    public String print(Expr expr) {
        if (expr instanceof Expr.Product product) {
            return this == LANES
                    ? print(product.factor()) + ".mul(" + print(product.other()) + ")"
                    : operand(product.factor()) + " * " + operand(product.other());
        }
        if (expr instanceof Expr.Sum sum) {
            return print(sum);
        }
        return expr instanceof Expr.Constant constant ? constant.text() : ((Expr.Variable) expr).text();
    }

    /** Of two products the right one is fused, since a recursion puts there what the next sample waits for. */
    private String print(Expr.Sum sum) {
        if (sum.left().equals(Expr.zero())) {
            return this == LANES ? print(sum.right()) + ".neg()" : "-" + operand(sum.right());
        }
        if (this != PLAIN && sum.right() instanceof Expr.Product product) {
            return fused(
                    sum.subtracts() ? Expr.zero().minus(product.factor()) : product.factor(),
                    product.other(),
                    sum.left());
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
