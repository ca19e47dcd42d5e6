package dev.iir.emit.code;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Builds a loop from a stage's step: for one channel, for two side by side, or for a channel in each lane of a vector.
 *
 * <p>A line {@code @ name = place} says where a variable of the step lives. The loop takes it into a local before, and
 * puts it back after if the step has changed it. With {@code @ name = place if condition}, it is zero unless the condition
 * holds.
 *
 * @param arrays those that each channel has its own of
 * @param lines as the template gives them, with the statements not yet printed
 */
record Loop(List<String> arrays, List<String> lines, Arithmetic arithmetic) {
    private record Variable(String name, String place, String guard) {}

    private static final Pattern VARIABLE = Pattern.compile("@ (\\w+) = (.+?)(?: if (.+))?");
    private static final Pattern LOCAL = Pattern.compile("(?:\\bdouble |, )(\\w+) = ");
    private static final Pattern ENTRY = Pattern.compile("(\\w+)\\[([^\\]]*)]");
    private static final Pattern WORD = Pattern.compile("\\b[a-z]\\w*");

    /** Added to an index, it is 0 for the left channel and 1 for the right. */
    private static final String SIDE = " + side";

    /** Side by side, each name of a channel's own ends in Left or Right. The two then wait for their feedback at once. */
    String inLocals(boolean sideBySide) {
        List<Variable> variables = variables();
        List<String> code = new ArrayList<>(loads(variables));
        code.addAll(step());
        code.addAll(stores(variables));
        return printed(sideBySide ? doubled(code, variables) : code.stream());
    }

    /**
     * With a channel in each lane. Each entry of a channel's own arrays becomes a vector, as does all that follows from
     * one. What the channels share stays a scalar until it is used.
     */
    String acrossChannels() {
        List<Variable> variables = variables();
        Map<Boolean, List<Variable>> byOwn =
                variables.stream().collect(Collectors.partitioningBy(variable -> isOwn(variable.place)));
        Set<String> vectors = new HashSet<>(
                byOwn.getOrDefault(true, List.of()).stream().map(Variable::name).toList());
        List<String> code = new ArrayList<>(printed(loads(byOwn.getOrDefault(false, List.of())).stream())
                .lines()
                .filter(line -> !line.isEmpty())
                .toList());
        Stream.of(loads(byOwn.getOrDefault(true, List.of())), step(), stores(variables))
                .flatMap(List::stream)
                .forEach(line -> {
                    String spread = ENTRY.matcher(line)
                            .replaceAll(entry -> isOwn(entry.group())
                                    ? Matcher.quoteReplacement(entry.group(1) + "[" + timesLanes(entry.group(2)) + "]")
                                    : "$0");
                    if (!line.startsWith("~ ")) {
                        code.add(line);
                        return;
                    }
                    LOCAL.matcher(line).results().forEach(local -> vectors.add(local.group(1)));
                    code.add(Arithmetic.LANES.print(
                            spread.substring(2),
                            operand -> vectors.contains(operand)
                                    ? operand
                                    : isOwn(operand)
                                            ? ENTRY.matcher(operand)
                                                    .replaceAll("\\$DoubleVector.fromArray(\\$Lanes.SPECIES, $1, $2)")
                                            : "$DoubleVector.broadcast($Lanes.SPECIES, " + operand + ")"));
                });
        return String.join("\n", code).replaceAll("(broadcast\\(\\S+ )([^()]+\\))\\.neg\\(\\)", "$1-$2") + "\n";
    }

    private static String timesLanes(String index) {
        return switch (index) {
            case "0" -> "0";
            case "1" -> "$Lanes.COUNT";
            default -> (index.contains(" ") ? "(" + index + ")" : index) + " * $Lanes.COUNT";
        };
    }

    private boolean isOwn(String place) {
        return arrays.stream().anyMatch(array -> place.startsWith(array + "["));
    }

    private List<String> stores(List<Variable> variables) {
        return guarded(
                variables.stream().filter(this::isChanged).toList(),
                variable -> "~ " + variable.place + " = " + variable.name + ";");
    }

    /** For a single step, which would not repay taking the state into locals. */
    String inPlace() {
        Map<String, String> places = variables().stream().collect(Collectors.toMap(Variable::name, Variable::place));
        return printed(step().stream().map(line -> renamed(line, word -> places.getOrDefault(word, word))));
    }

    private List<Variable> variables() {
        return lines.stream()
                .filter(line -> line.startsWith("@"))
                .map(Loop::variable)
                .toList();
    }

    private static Variable variable(String line) {
        Matcher parts = VARIABLE.matcher(line);
        if (!parts.matches()) {
            throw new IllegalArgumentException("write " + line + " as @ name = place");
        }
        return new Variable(parts.group(1), parts.group(2), Objects.requireNonNullElse(parts.group(3), ""));
    }

    private List<String> step() {
        return lines.stream().filter(line -> !line.startsWith("@")).toList();
    }

    private boolean isChanged(Variable variable) {
        return step().stream()
                .map(line -> line.startsWith("~ ") ? line.substring(2) : line)
                .anyMatch(line ->
                        Stream.of(" = ", " += ", " -= ").anyMatch(sign -> line.startsWith(variable.name + sign)));
    }

    private List<String> loads(List<Variable> variables) {
        List<String> loads = new ArrayList<>();
        List<Variable> always =
                variables.stream().filter(each -> each.guard.isEmpty()).toList();
        List<Variable> perhaps =
                variables.stream().filter(each -> !each.guard.isEmpty()).toList();
        for (int i = 0; i < always.size(); i += 2) {
            loads.add(always.subList(i, Math.min(i + 2, always.size())).stream()
                    .map(each -> each.name + " = " + each.place)
                    .collect(Collectors.joining(", ", "~ double ", ";")));
        }
        if (!perhaps.isEmpty()) {
            loads.add("$DoubleVector zero = $DoubleVector.zero(SPECIES);");
            loads.add(perhaps.stream()
                    .map(each -> each.name + " = zero")
                    .collect(Collectors.joining(", ", "$DoubleVector ", ";")));
            loads.addAll(guarded(perhaps, each -> "~ " + each.name + " = " + each.place + ";"));
        }
        return loads;
    }

    private static List<String> guarded(List<Variable> variables, Function<Variable, String> line) {
        List<String> code = new ArrayList<>();
        variables.stream()
                .collect(Collectors.groupingBy(Variable::guard, LinkedHashMap::new, Collectors.toList()))
                .forEach((guard, group) -> {
                    code.addAll(guard.isEmpty() ? List.of() : List.of("if (" + guard + ") {"));
                    group.stream().map(line).forEach(code::add);
                    code.addAll(guard.isEmpty() ? List.of() : List.of("}"));
                });
        return code;
    }

    private Stream<String> doubled(List<String> code, List<Variable> variables) {
        Set<String> own = new HashSet<>(arrays);
        step().forEach(line -> LOCAL.matcher(line).results().forEach(local -> own.add(local.group(1))));
        variables.stream().filter(variable -> isOwn(variable.place)).forEach(variable -> own.add(variable.name));
        // A line that declares one variable of a channel's own and one that both share would declare the second twice.
        return code.stream()
                .flatMap(line -> line.startsWith("~ double ")
                                && LOCAL.matcher(line)
                                                .results()
                                                .map(local -> own.contains(local.group(1)))
                                                .distinct()
                                                .count()
                                        > 1
                        ? Stream.of(line.replace(", ", ";\n~ double ").split("\n", -1))
                        : Stream.of(line))
                .flatMap(line -> Stream.of(
                                renamed(line, word -> own.contains(word) ? word + "Left" : word)
                                        .replace(SIDE, ""),
                                renamed(line, word -> own.contains(word) ? word + "Right" : word)
                                        .replace(SIDE, " + 1"))
                        .distinct());
    }

    private static String renamed(String line, UnaryOperator<String> name) {
        return line.startsWith("//")
                ? line
                : WORD.matcher(line).replaceAll(word -> Matcher.quoteReplacement(name.apply(word.group())));
    }

    private String printed(Stream<String> code) {
        return code.map(line -> line.replace(SIDE, ""))
                .map(line -> line.startsWith("~ ") ? arithmetic.print(line.substring(2)) : line)
                .collect(Collectors.joining("\n", "", "\n"));
    }
}
