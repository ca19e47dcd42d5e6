package dev.iir.emit.api;

import dev.iir.emit.code.Template;
import dev.iir.measure.ChainDesign;
import dev.iir.model.Units;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * A figure of each design: a constant in a class with one design, and a method in a class that picks one.
 *
 * @param name of the method
 * @param meaning a noun phrase for the Javadoc, with a capital
 * @param value what the method returns
 */
record Figure(String type, String name, String meaning, String unit, List<String> literals, String value) {
    static Figure rate(String name, List<Double> rates) {
        return of(
                "double", name, "The rate of the " + (name.equals("sampleRate") ? "input" : "output"), "in Hz", rates);
    }

    static Figure order(List<Integer> orders) {
        return of("int", "order", "The size of the filter", "in poles", orders);
    }

    static Figure groupDelay(ChainDesign whole, List<Double> delays) {
        boolean varies = whole.designs().stream()
                .allMatch(design -> design.measurement().flatDelays().isEmpty());
        String meaning = !whole.chain().isPlain()
                ? "The sum of the delays of the steps that all channels and outputs share"
                : varies ? "The mean of a delay that varies with frequency" : "The latency to compensate";
        return of("double", "groupDelay", meaning, "in input samples", delays);
    }

    /** Its method reads the table, if there are several values. */
    static Figure of(String type, String name, String meaning, String unit, List<? extends Number> values) {
        List<String> literals = values.stream()
                .map(value ->
                        value instanceof Double exact ? Units.exact(exact) : value + (type.equals("long") ? "L" : ""))
                .toList();
        return new Figure(
                type,
                name,
                meaning,
                unit,
                literals,
                values.size() == 1 ? literals.get(0) : constant(name) + "S[design]");
    }

    static void into(Template row, Figure figure) {
        row.with("type", figure.type)
                .with("name", figure.name)
                .with("NAME", constant(figure.name))
                .with("meaning", figure.meaning)
                .with("unit", figure.unit)
                .with("literal", figure.literals.get(0))
                .with("literals", String.join(", ", figure.literals))
                .with("value", figure.value);
    }

    /** The rates for the side "sample" or "output". */
    static void listInto(Template row, Map.Entry<String, List<Double>> rates) {
        row.with("side", rates.getKey()).with("rates", rates.getValue().stream().mapToDouble(Double::doubleValue));
    }

    Figure returning(String expression) {
        return new Figure(type, name, meaning, unit, literals, expression);
    }

    static String constant(String name) {
        return name.replaceAll("[A-Z]", "_$0").toUpperCase(Locale.ROOT);
    }
}
