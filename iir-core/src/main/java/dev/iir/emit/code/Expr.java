package dev.iir.emit.code;

import java.util.function.ToDoubleFunction;

/** Arithmetic as a tree, which simplifies itself as it is built. {@link Arithmetic} prints it. */
public sealed interface Expr {
    static Expr zero() {
        return new Constant("0", 0);
    }

    /** A local, or an entry of an array. */
    record Variable(String text) implements Expr {
        @Override
        public double value(ToDoubleFunction<String> variables) {
            return variables.applyAsDouble(text);
        }
    }

    /** A constant by its name. One of 0, 1 or -1 costs no multiplication. */
    record Constant(String text, double number) implements Expr {
        @Override
        public double value(ToDoubleFunction<String> variables) {
            return number;
        }
    }

    record Product(Expr factor, Expr other) implements Expr {
        @Override
        public double value(ToDoubleFunction<String> variables) {
            return factor.value(variables) * other.value(variables);
        }
    }

    /** A sum, or a difference. */
    record Sum(Expr left, boolean subtracts, Expr right) implements Expr {
        @Override
        public double value(ToDoubleFunction<String> variables) {
            return left.value(variables) + (subtracts ? -1 : 1) * right.value(variables);
        }
    }

    /** Sets a variable, which it may also declare. */
    record Assignment(boolean declares, String target, Expr expr) {}

    double value(ToDoubleFunction<String> variables);

    static Expr of(String variable) {
        return variable.matches("0|-?1(\\.0)?")
                ? new Constant(variable, Double.parseDouble(variable))
                : new Variable(variable);
    }

    default Expr times(Expr other) {
        if (this instanceof Constant constant && (constant.number == 0 || Math.abs(constant.number) == 1)) {
            return constant.number == 0 ? zero() : constant.number == 1 ? other : zero().minus(other);
        }
        return new Product(this, other);
    }

    default Expr plus(Expr other) {
        return equals(zero()) ? other : join(false, other);
    }

    default Expr minus(Expr other) {
        return join(true, other);
    }

    default Assignment declaring(String variable) {
        return new Assignment(true, variable, this);
    }

    default Assignment into(String variable) {
        return new Assignment(false, variable, this);
    }

    private Expr join(boolean subtracts, Expr other) {
        if (other instanceof Sum negative && negative.left.equals(zero())) {
            return subtracts ? plus(negative.right) : minus(negative.right);
        }
        return other.equals(zero()) ? this : new Sum(this, subtracts, other);
    }
}
