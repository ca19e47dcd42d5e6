package dev.iir.emit;

import dev.iir.emit.text.Template;
import dev.iir.measure.Design;
import dev.iir.model.FilterSpec;
import dev.iir.model.Units;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The members that depend on the sample rate: constants for one rate, and a choice by {@code forSampleRate} for a list. */
final class Rates {
    private static final String CONSTANT = """
            /** Holds ${meaning}. */
            public static final ${type} ${constant} = ${value};

            """;

    private static final String CONSTRUCTOR = """
            private final ${Engine} engine = new ${Engine}();

            /** Creates a ${noun} at rest. */
            public ${name}() {}
            """;

    private static final String FACTORY = """
            ${fields}
            private final ${Engine} engine;

            ${signature}
                ${assignments}
                this.engine = engine;
            }

            /**
             * Creates a ${noun} at rest for one of the {@link #sampleRates()}, and throws for any other.
             *
             * @param sampleRate of the input, in Hz
             * @return a new ${noun}
             */
            public static ${name} forSampleRate(double sampleRate) {
                ${choices}
                throw new IllegalArgumentException(
                        "${name} has no design for " + sampleRate + " Hz, only for ${known} Hz");
            }

            /**
             * Lists the sample rates that have a design.
             *
             * @return the rates in Hz
             */
            public static double[] sampleRates() {
                return SAMPLE_RATES.clone();
            }
            ${accessors}
            """;

    private static final String ACCESSOR = """

            /**
             * Returns ${meaning}.
             *
             * @return that figure at this ${noun}'s sample rate
             */
            public ${type} ${method}() {
                return ${method};
            }
            """;

    private static final String CHOICE = """
            if (sampleRate == ${rate}) {
                return new ${name}(${arguments}, new ${own}());
            }
            """;

    private static final String BASE = """
            /** The design for one sample rate, with its state. */
            private abstract static class ${Engine} {
                ${engineMethods}

                abstract void rewind();

                abstract double reset(int channel, double level);

                abstract boolean isSpoilt(int channel);
            }
            """;

    private static final String SUBCLASS = """
            private static final class ${own} extends ${Engine} {
                ${members}
            }
            """;

    private static final String ONLY_CLASS = """
            /** The coefficients, the state and the inner loop. */
            private static final class ${Engine} {
                ${members}
            }
            """;

    private final List<Design> designs;
    private final ClassShape shape;
    private final boolean listed;
    private final List<Property> properties = new ArrayList<>();

    Rates(FilterSpec spec, List<Design> designs, ClassShape shape) {
        this.designs = designs;
        this.shape = shape;
        listed = spec.listsRates();
        if (designs.get(0).goal().units().sampleRate().isPresent()) {
            properties.add(Property.SAMPLE_RATE);
        }
        properties.add(Property.ORDER);
        properties.addAll(shape.properties());
    }

    boolean areListed() {
        return listed;
    }

    String engineType() {
        return shape.options().nestedName("Engine");
    }

    /** The modifier of a method that needs the design, but no instance's state. */
    String modifier() {
        return listed ? "" : "static ";
    }

    /** Inside such a method, a new instance for the same design. */
    String newInstance() {
        return listed
                ? "forSampleRate(sampleRate)"
                : "new " + shape.options().outer().simpleName() + "()";
    }

    String constants() {
        return listed
                ? Template.wrap(
                        "private static final double[] SAMPLE_RATES = {",
                        designs.stream().map(Property.SAMPLE_RATE.literal()).toList(),
                        ", ",
                        "};\n\n")
                : forEachProperty(CONSTANT);
    }

    String construction() {
        if (!listed) {
            return template().fill(CONSTRUCTOR);
        }
        StringBuilder choices = new StringBuilder();
        for (Design design : designs) {
            choices.append(template()
                    .with("rate", Property.SAMPLE_RATE.literal().apply(design))
                    .with(
                            "arguments",
                            properties.stream()
                                    .map(property -> property.literal().apply(design))
                                    .collect(Collectors.joining(", ")))
                    .with("own", engineName(design))
                    .fill(CHOICE));
        }
        List<String> parameters = Stream.concat(
                        properties.stream().map(property -> property.type() + " " + property.method()),
                        Stream.of(engineType() + " engine"))
                .toList();
        return template()
                .with("fields", forEachProperty("private final ${type} ${method};"))
                .with(
                        "signature",
                        Template.wrap("private " + shape.options().outer().simpleName() + "(", parameters, ", ", ") {"))
                .with("assignments", forEachProperty("this.${method} = ${method};"))
                .with("choices", choices)
                .with(
                        "known",
                        designs.stream()
                                .map(design -> Units.typed(
                                        design.goal().units().sampleRate().orElseThrow()))
                                .collect(Collectors.joining(", ")))
                .with("accessors", forEachProperty(ACCESSOR))
                .fill(FACTORY);
    }

    String engines() {
        if (!listed) {
            return template().with("members", shape.engine(0)).fill(ONLY_CLASS);
        }
        StringJoiner classes = new StringJoiner("\n")
                .add(template().with("engineMethods", shape.engineMethods()).fill(BASE));
        for (int i = 0; i < designs.size(); i++) {
            classes.add(template()
                    .with("own", engineName(designs.get(i)))
                    .with("members", shape.engine(i))
                    .fill(SUBCLASS));
        }
        return classes.toString();
    }

    private String engineName(Design design) {
        return shape.options()
                .nestedName("At"
                        + Property.SAMPLE_RATE
                                .literal()
                                .apply(design)
                                .replaceAll("\\.0$", "")
                                .replaceAll("\\W", "_"));
    }

    private String forEachProperty(String text) {
        return properties.stream()
                .map(property -> template()
                        .with("type", property.type())
                        .with("constant", property.constant())
                        .with("method", property.method())
                        .with("meaning", property.meaning())
                        .with("value", property.literal().apply(designs.get(0)))
                        .fill(text))
                .collect(Collectors.joining());
    }

    private Template template() {
        return new Template()
                .with("name", shape.options().outer().simpleName())
                .with("noun", shape.noun())
                .with("Engine", engineType());
    }
}
