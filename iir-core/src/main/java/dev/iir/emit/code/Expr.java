package dev.iir.emit.code;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;

/** Arithmetic as a tree, which drops a factor of 0, 1 or -1 as it is built. {@link Arithmetic} prints it. */
public sealed interface Expr {
    /** A number, a name, or an entry of an array. */
    record Operand(String text) implements Expr {
        @Override
        public double value(ToDoubleFunction<String> operands) {
            return operands.applyAsDouble(text);
        }
    }

    record Product(Expr factor, Expr other) implements Expr {
        @Override
        public double value(ToDoubleFunction<String> operands) {
            return factor.value(operands) * other.value(operands);
        }
    }

    /** A sum, or a difference. */
    record Sum(Expr left, boolean subtracts, Expr right) implements Expr {
        @Override
        public double value(ToDoubleFunction<String> operands) {
            return left.value(operands) + (subtracts ? -1 : 1) * right.value(operands);
        }
    }

    double value(ToDoubleFunction<String> operands);

    static Expr of(String operand) {
        return new Operand(List.of("0.0", "1.0", "-1.0").contains(operand) ? operand.replace(".0", "") : operand);
    }

    /** The same tree with other operands. */
    default Expr map(UnaryOperator<String> operand) {
        if (this instanceof Product product) {
            return new Product(product.factor.map(operand), product.other.map(operand));
        }
        if (this instanceof Sum sum) {
            return new Sum(sum.left.is("0") ? sum.left : sum.left.map(operand), sum.subtracts, sum.right.map(operand));
        }
        return new Operand(operand.apply(((Operand) this).text));
    }

    default boolean is(String operand) {
        return equals(new Operand(operand));
    }

    default Expr times(Expr other) {
        return is("0") ? this : is("1") ? other : is("-1") ? other.negated() : new Product(this, other);
    }

    default Expr negated() {
        return of("0").plus(true, this);
    }

    default Expr plus(boolean subtracts, Expr other) {
        if (other instanceof Sum negative && negative.left.is("0")) {
            return plus(!subtracts, negative.right);
        }
        return other.is("0") ? this : is("0") && !subtracts ? other : new Sum(this, subtracts, other);
    }
}
