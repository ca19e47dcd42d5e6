package dev.iir.emit.code;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** An assignment of a sum of products, as a template states it. */
public record Statement(String target, Expr value) {
    /** A bracket, an operator or an operand. A call, and a quotient of two constants, each count as one operand. */
    private static final Pattern TOKEN = Pattern.compile("[()]|[^ ()\\[]+(?:\\[[^\\]]*]|\\(\\w+\\))*(?: / \\w+)?");

    /** Reads a line of Java with one assignment, or with several between commas. Operators stand between spaces. */
    public static List<Statement> parse(String line) {
        return Stream.of(line.replaceAll("^double |;$", "").split(", "))
                .map(Statement::of)
                .toList();
    }

    private static Statement of(String text) {
        Deque<String> tokens = new ArrayDeque<>(
                TOKEN.matcher(text).results().map(MatchResult::group).toList());
        String target = next(tokens);
        String operator = next(tokens);
        if (!List.of("=", "+=", "-=").contains(operator)) {
            throw new IllegalArgumentException("a statement takes =, += or -=, and not " + operator);
        }
        if (tokens.stream()
                        .mapToInt(token -> token.equals("(") ? 1 : token.equals(")") ? -1 : 0)
                        .sum()
                != 0) {
            throw new IllegalArgumentException("the brackets of " + text + " do not match");
        }
        Expr value = sum(tokens);
        return new Statement(
                target, operator.equals("=") ? value : Expr.of(target).plus(operator.equals("-="), value));
    }

    private static String next(Deque<String> tokens) {
        if (tokens.isEmpty()) {
            throw new IllegalArgumentException("the statement ends too soon");
        }
        return tokens.pop();
    }

    /** Takes the closing bracket too. */
    private static Expr sum(Deque<String> tokens) {
        Expr sum = product(tokens);
        for (String sign = tokens.poll(); sign != null && !sign.equals(")"); sign = tokens.poll()) {
            if (!sign.matches("[-+]")) {
                throw new IllegalArgumentException("a statement has +, - and * alone, and not " + sign);
            }
            sum = sum.plus(sign.equals("-"), product(tokens));
        }
        return sum;
    }

    private static Expr product(Deque<String> tokens) {
        String token = next(tokens);
        Expr factor = token.equals("(") ? sum(tokens) : Expr.of(token);
        if (!"*".equals(tokens.peek())) {
            return factor;
        }
        tokens.pop();
        return factor.times(product(tokens));
    }
}
