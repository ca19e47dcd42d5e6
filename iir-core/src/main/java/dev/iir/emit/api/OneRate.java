package dev.iir.emit.api;

import dev.iir.emit.code.Template;
import dev.iir.model.Units;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The figures and the construction of a class whose input and output have the same rate: one rate, or one from a list. */
record OneRate(Frame frame, List<Figure> others) {
    private static final String CONSTRUCTOR = """
            /** Starts from silence. */
            public $Self() {
                ${newEngines}
            }
            """;

    private static final String FACTORY = """
            private $Self(int design) {
                this.design = design;
                ${newEngines}
            }

            /**
             * Makes one that starts from silence.
             *
             * @param sampleRate one of the {@link #sampleRates()}
             * @return an instance with the design for that rate
             * @throws $IllegalArgumentException for any other rate
             */
            public static $Self forSampleRate(double sampleRate) {
                int design = $Arrays.binarySearch(SAMPLE_RATES, sampleRate);
                if (design < 0) {
                    throw new $IllegalArgumentException("$Self has no design for " + sampleRate + " Hz, only for ${known} Hz");
                }
                return new $Self(design);
            }

            ${list}

            ${accessors}
            """;

    /** For {@code name} "sample" or "output". */
    static String listOfRates(String name, String array) {
        return "/**\n * Lists the " + name
                + " rates that it has a design for.\n *\n * @return in Hz, lowest first\n */\n"
                + Template.block("public static double[] " + name + "Rates()", "return " + array + ";") + "\n";
    }

    boolean isListed() {
        return frame.spec().listsRates();
    }

    /** The modifier of a method that needs the design, but no instance's state. */
    String modifier() {
        return isListed() ? "" : "static ";
    }

    /** A new instance for the same design. */
    String twin() {
        return isListed() ? "new $Self(design)" : "new $Self()";
    }

    String usage(String variable, String call) {
        String rate = frame.designs().get(frame.designs().size() - 1).goal().units().sampleRate().stream()
                .mapToObj(Units::typed)
                .collect(Collectors.joining());
        return "$Self " + variable + " = " + (isListed() ? "$Self.forSampleRate(" + rate + ");\n" : "new $Self();\n")
                + variable + "." + call;
    }

    /** Its constants, and then its fields. */
    String declarations(String constants, String fields) {
        return (isListed()
                        ? ""
                        : each(figure ->
                                figure.asConstant(figure.literal(frame.designs().get(0))))) + constants
                + frame.constants() + "\n"
                + (isListed() ? each(figure -> figure.asTable(frame.designs())) + "\nprivate final int design;\n" : "")
                + frame.engineField() + "\n" + fields;
    }

    String construction() {
        return new Template()
                .with("newEngines", frame.newEngines(""))
                .with(
                        "known",
                        isListed()
                                ? frame.designs().stream()
                                        .map(design -> Units.typed(
                                                Figure.SAMPLE_RATE.value().applyAsDouble(design)))
                                        .collect(Collectors.joining(", "))
                                : "")
                .with("list", listOfRates("sample", "SAMPLE_RATES.clone()"))
                .with("accessors", each(figure -> figure.asAccessor(figure.fromTable())))
                .fill(isListed() ? FACTORY : CONSTRUCTOR);
    }

    private String each(Function<Figure, String> text) {
        return Stream.of(
                        frame.designs().get(0).goal().units().sampleRate().stream()
                                .mapToObj(unused -> Figure.SAMPLE_RATE),
                        Stream.of(Figure.ORDER, Figure.groupDelay(frame.designs())),
                        others.stream())
                .flatMap(Function.identity())
                .map(text)
                .collect(Collectors.joining());
    }
}
