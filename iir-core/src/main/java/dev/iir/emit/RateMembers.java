package dev.iir.emit;

import dev.iir.emit.text.Template;
import dev.iir.math.Section;
import dev.iir.measure.Design;
import dev.iir.model.Cascade;
import dev.iir.model.FilterSpec;
import dev.iir.model.Units;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The members that depend on the sample rate: constants for one rate, and a choice by {@code forSampleRate} for a list. */
final class RateMembers {
    private static final String SAMPLE_RATE = """
            /** The sample rate in Hz. */
            public static final double SAMPLE_RATE = ${rate};

            """;

    private static final String CONSTANTS = """
            ${sampleRate}
            /** The order of the filter. */
            public static final int ORDER = ${order};

            /** The delay in samples: the latency to compensate. */
            public static final double GROUP_DELAY = ${delay};
            """;

    private static final String CONSTRUCTOR = """
            private final ${cascade} cascade = new ${cascade}();

            /** Creates a filter at rest. */
            public ${name}() {}
            """;

    private static final String FACTORY = """
            private final double sampleRate;
            private final int order;
            private final double groupDelay;
            private final ${cascade} cascade;

            private ${name}(double sampleRate, int order, double groupDelay, ${cascade} cascade) {
                this.sampleRate = sampleRate;
                this.order = order;
                this.groupDelay = groupDelay;
                this.cascade = cascade;
            }

            /** Creates a filter at rest for one of the {@link #sampleRates()}, in Hz, and throws for any other. */
            public static ${name} forSampleRate(double sampleRate) {
                ${choices}
                throw new IllegalArgumentException(
                        "${name} has no design for " + sampleRate + " Hz, only for ${known} Hz");
            }

            /** Returns the sample rates that have a design, in Hz. */
            public static double[] sampleRates() {
                return SAMPLE_RATES.clone();
            }

            /** Returns this filter's sample rate in Hz. */
            public double sampleRate() {
                return sampleRate;
            }

            /** Returns this filter's order. */
            public int order() {
                return order;
            }

            /** Returns the delay in samples: the latency to compensate. */
            public double groupDelay() {
                return groupDelay;
            }
            """;

    private static final String CHOICE = """
            if (sampleRate == ${rate}) {
                return new ${name}(sampleRate, ${order}, ${delay}, new ${own}());
            }
            """;

    private static final String BASE = """
            /** The design for one sample rate, with its state. */
            private abstract static class ${cascade} {
                final double[][] sections;

                /** The frames that SciPy's {@code sosfiltfilt} adds at each end. */
                final int padding;

                ${cascade}(double[][] sections, int padding) {
                    this.sections = sections;
                    this.padding = padding;
                }

                abstract void run(${lane}[] samples, int offset, int frames);

                abstract void reset(int channel, double level);

                abstract void recover();
            }
            """;

    private static final String SUBCLASS = """
            private static final class ${own} extends ${cascade} {
                ${coefficients}

                ${own}() {
                    super(SECTIONS, ${padding});
                }

                ${kernel}
            }
            """;

    private static final String ONLY_CLASS = """
            /** The coefficients, the state and the inner loop. */
            private static final class ${cascade} {
                ${coefficients}

                ${kernel}
            }
            """;

    private RateMembers() {}

    static void addTo(Template template, FilterSpec spec, List<Design> designs, Function<Cascade, String> kernel) {
        String cascade = nestedName("Cascade", spec);
        template.with("cascade", cascade);
        if (!spec.listsRates()) {
            Design design = designs.get(0);
            describe(template, design, kernel.apply(design.cascade()).replace("@Override\n", ""));
            template.with(
                            "sampleRate",
                            design.goal().units().sampleRate().isPresent() ? template.fill(SAMPLE_RATE) : "")
                    .with("constants", template.fill(CONSTANTS))
                    .with("construction", template.fill(CONSTRUCTOR))
                    .with("cascades", template.fill(ONLY_CLASS))
                    .with("static", "static ")
                    .with("newCascade", "new " + cascade + "()")
                    .with("sections", cascade + ".SECTIONS");
            return;
        }
        StringBuilder choices = new StringBuilder();
        StringJoiner classes = new StringJoiner("\n").add(template.fill(BASE));
        for (Design design : designs) {
            describe(template, design, kernel.apply(design.cascade()));
            template.with(
                    "own",
                    nestedName(
                            "At"
                                    + Units.exact(rate(design))
                                            .replaceAll("\\.0$", "")
                                            .replaceAll("\\W", "_"),
                            spec));
            choices.append(template.fill(CHOICE));
            classes.add(template.fill(SUBCLASS));
        }
        List<String> rates =
                designs.stream().map(design -> Units.exact(rate(design))).toList();
        template.with("choices", choices)
                .with(
                        "known",
                        designs.stream()
                                .map(design -> Units.typed(rate(design)))
                                .collect(Collectors.joining(", ")))
                .with("constants", Template.wrap("private static final double[] SAMPLE_RATES = {", rates, ", ", "};"))
                .with("construction", template.fill(FACTORY))
                .with("cascades", classes)
                .with("static", "")
                .with("padding", "cascade.padding")
                .with("newCascade", "forSampleRate(sampleRate).cascade")
                .with("sections", "cascade.sections");
    }

    private static void describe(Template template, Design design, String kernel) {
        template.with("rate", Units.exact(rate(design)))
                .with("order", design.cascade().order())
                .with("delay", Units.exact(design.measurement().delay()))
                .with("padding", padding(design.cascade()))
                .with("coefficients", coefficients(design.cascade()))
                .with("kernel", kernel);
    }

    private static double rate(Design design) {
        return design.goal().units().sampleRate().orElse(0);
    }

    /** Java forbids a nested class the name of the class around it. */
    private static String nestedName(String wanted, FilterSpec spec) {
        return wanted.equals(spec.className().simpleName()) ? wanted + "State" : wanted;
    }

    /** SciPy's default: three times the length of the filter's longer polynomial. */
    private static int padding(Cascade cascade) {
        List<Section> sections = cascade.sections();
        long unused = Math.min(
                sections.stream().filter(section -> section.b2() == 0).count(),
                sections.stream().filter(section -> section.a2() == 0).count());
        return 3 * (2 * sections.size() + 1 - (int) unused);
    }

    private static String coefficients(Cascade cascade) {
        StringBuilder constants =
                new StringBuilder("// Section k is (B0_k + B1_k / z + B2_k / z^2) / (1 + A1_k / z + A2_k / z^2).\n");
        StringBuilder rows = new StringBuilder("static final double[][] SECTIONS = {\n");
        for (int k = 1; k <= cascade.sections().size(); k++) {
            Section section = cascade.sections().get(k - 1);
            Template values = new Template()
                    .with("k", k)
                    .with("b0", Units.exact(section.b0()))
                    .with("b1", Units.exact(section.b1()))
                    .with("b2", Units.exact(section.b2()))
                    .with("a1", Units.exact(section.a1()))
                    .with("a2", Units.exact(section.a2()));
            constants
                    .append(values.fill("static final double B0_${k} = ${b0}, B1_${k} = ${b1}, B2_${k} = ${b2};"))
                    .append(values.fill("static final double A1_${k} = ${a1}, A2_${k} = ${a2};"));
            rows.append(values.fill("    {B0_${k}, B1_${k}, B2_${k}, 1, A1_${k}, A2_${k}},"));
        }
        return constants + "\n" + rows + "};";
    }
}
