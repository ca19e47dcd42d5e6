package dev.iir.emit.api;

import static java.util.stream.Collectors.joining;

import dev.iir.emit.code.Template;
import dev.iir.emit.stage.StageCode;
import dev.iir.emit.stage.Stages;
import dev.iir.measure.Design;
import dev.iir.model.FilterSpec;
import dev.iir.model.Interpolator;
import dev.iir.wording.Title;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What every kind of class has around its engines: an engine for each channel, resets, and the types of sample. */
record Frame(FilterSpec spec, List<Design> designs) {
    /** Samples converted at a time: enough to hide the cost of a pass, few enough for the first-level cache. */
    private static final int BLOCK_SAMPLES = 1024;

    private static final int LEAST_BLOCK_FRAMES = 128;

    /** {@code engines} has one for each design. */
    Template template(List<StageCode> engines) {
        return new Template()
                .using(Frame.class)
                .with("mono", spec.channels() == 1)
                .with("channels", spec.channels())
                .with("block", Math.max(LEAST_BLOCK_FRAMES, BLOCK_SAMPLES / Integer.highestOneBit(spec.channels())))
                .with("several", designs.size() > 1)
                .withRows(
                        "designs", 0, designs.size(), (row, k) -> engines.get(k).into(row, engineName(designs.get(k))))
                .with("newEngine", choice(name -> "new " + name + (isContinuous() ? "(table, up, down)" : "()")))
                .withRows(
                        "arrays",
                        List.of("float", "double", "short"),
                        (row, element) -> row.with("element", element)
                                .with("type", element + "[]")
                                .with("doubles", element.equals("double"))
                                .with("what", describe(element)))
                .withRows("buffers", List.of("$FloatBuffer", "$ShortBuffer"), (row, type) -> row.with("type", type));
    }

    Stream<Stages> emitters() {
        return designs.stream().map(design -> new Stages(design, spec.kernel()));
    }

    /** Whether its engines learn their ratio as they are made. */
    boolean isContinuous() {
        return !designs.get(0).structure().stagesOf(Interpolator.class).isEmpty();
    }

    /** An expression in the name of an engine's class. With several designs, the variable {@code design} picks. */
    String choice(UnaryOperator<String> expression) {
        return IntStream.range(0, designs.size())
                .mapToObj(k -> (k < designs.size() - 1 ? "design == " + k + " ? " : "")
                        + expression.apply(engineName(designs.get(k))))
                .collect(joining(" : "));
    }

    private static String describe(String element) {
        return switch (element) {
            case "short" -> "16-bit PCM, rounded and saturated,";
            case "double" -> "samples in double precision";
            default -> "samples";
        };
    }

    private String engineName(Design design) {
        if (designs.size() == 1) {
            return "$Engine";
        }
        String rates = Title.rates(List.of(design.goal())).replace(" to ", "To").replace(" ", "");
        return "$" + Character.toUpperCase(rates.charAt(0)) + rates.substring(1).replaceAll("\\W", "_");
    }
}
