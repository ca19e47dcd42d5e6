package dev.iir.emit.api;

import dev.iir.emit.code.Template;
import dev.iir.measure.Design;
import dev.iir.model.Units;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/**
 * A figure of a design: a constant in a class with one design, and a method in a class for a list of rates.
 *
 * @param meaning a noun phrase for the Javadoc, with a capital
 */
record Figure(String type, String constant, String method, String meaning, ToDoubleFunction<Design> value) {
    private static final String ACCESSOR = """
            /**
             * ${meaning}.
             *
             * @return ${unit}
             */
            public ${type} ${method}() {
                return ${value};
            }

            """;

    static final Figure SAMPLE_RATE = new Figure(
            "double",
            "SAMPLE_RATE",
            "sampleRate",
            "The rate of the input, in Hz",
            design -> design.goal().units().sampleRate().orElseThrow());

    static final Figure ORDER = new Figure(
            "int",
            "ORDER",
            "order",
            "The size of the filter, in poles",
            design -> design.structure().order());

    static final Figure DELAY_LINE = new Figure(
            "int",
            "DELAY_LINE",
            "delayLine",
            "The length of all delay lines together, in frames",
            design -> design.structure().storedFrames());

    static Figure groupDelay(List<Design> designs) {
        return new Figure(
                "double",
                "GROUP_DELAY",
                "groupDelay",
                designs.stream()
                                .allMatch(design ->
                                        design.measurement().flatDelays().isEmpty())
                        ? "The mean of a delay that varies with frequency, in input samples"
                        : "The latency to compensate, in input samples",
                design -> design.goal()
                        .units()
                        .inInputSamples(design.measurement().delay()));
    }

    String literal(Design design) {
        double number = value.applyAsDouble(design);
        return type.equals("double") ? Units.exact(number) : (long) number + (number > Integer.MAX_VALUE ? "L" : "");
    }

    String asConstant(String literal) {
        return "/** " + meaning + ". */\npublic static final " + type + " " + constant + " = " + literal + ";\n\n";
    }

    String asAccessor(String expression) {
        int comma = meaning.lastIndexOf(", in ");
        return new Template()
                .with("meaning", meaning.substring(0, comma))
                .with("unit", meaning.substring(comma + ", ".length()))
                .with("type", type)
                .with("method", method)
                .with("value", expression)
                .fill(ACCESSOR);
    }

    /** Its values for all designs, of which an instance picks its own. */
    String asTable(List<Design> designs) {
        return "private static final " + type + "[] " + constant + "S = "
                + designs.stream().map(this::literal).collect(Collectors.joining(", ", "{", "};\n"));
    }

    String fromTable() {
        return constant + "S[design]";
    }
}
