package dev.iir.emit.api;

import dev.iir.emit.code.Template;
import dev.iir.measure.Design;
import dev.iir.measure.SignalPath;
import dev.iir.model.Conversion;
import dev.iir.model.Goal;
import dev.iir.model.Interpolator;
import dev.iir.model.Limits;
import dev.iir.model.Outline;
import dev.iir.model.Ratio;
import dev.iir.model.Region;
import dev.iir.model.ResamplerGoal;
import dev.iir.model.Units;
import dev.iir.wording.Title;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The figures and the construction of a resampler, for the pairs of rates that its designs serve. */
final class RatePairs {
    private static final String CONSTRUCTOR = """
            ${head} {
                ${assignments}
                ${ratio}
                longestRun = (int) $Math.max(1, $Math.min(BLOCK, (double) BLOCK * down / up));
                ${outputs} = new double${perChannel}[(int) ((longestRun + 3.0) * up / down${drifted}) + 4];
                ${table}
                ${engines}
            }

            ${fixedRatio}

            /**
             * Makes one that starts from silence.
             *
             * @param sampleRate of the input, in Hz
             * @param outputRate in Hz
             * @return a resampler between the two
             * @throws $IllegalArgumentException for rates that its spec does not cover
             */
            public static $Self forRates(double sampleRate, double outputRate) {
                ${choices}
                throw new $IllegalArgumentException("$Self cannot take " + sampleRate + " Hz to " + outputRate + " Hz: it converts${covered}");
            }

            ${forSampleRate}
            """;

    private static final String FIXED_RATIO = """
            /** Starts from silence. It needs no rates, so {@link #sampleRate()} and {@link #outputRate()} are NaN. */
            public $Self() {
                this($Double.NaN, $Double.NaN);
            }
            """;

    private static final String FOR_SAMPLE_RATE = """
            /**
             * Makes one that starts from silence, with the output rate that its spec gives.
             *
             * @param sampleRate of the input, in Hz
             * @return a resampler from that rate
             * @throws $IllegalArgumentException for a rate that its spec does not cover
             */
            public static $Self forSampleRate(double sampleRate) {
                return forRates(sampleRate, ${outputRate});
            }
            """;

    private static final String COVERS = """
            private static boolean isInRange(double sampleRate, double outputRate) {
                double lower = $Math.min(sampleRate, outputRate), higher = $Math.max(sampleRate, outputRate);
                return lower >= ${lowest} && higher <= ${highest} && higher <= ${ratio} * lower;
            }
            """;

    private static final String RATIO_OF = """
            /** The ratio {up, down} in lowest terms, by Euclid's algorithm. For whole rates it is exact. */
            private static long[] ratioOf(double sampleRate, double outputRate) {
                double up = 1, down = 0, lastUp = 0, lastDown = 1, noise = 1e-15 * $Math.max(sampleRate, outputRate);
                for (double larger = outputRate, smaller = sampleRate; smaller > noise; ) {
                    double rest = larger % smaller, times = $Math.rint((larger - rest) / smaller);
                    double nextUp = times * up + lastUp, nextDown = times * down + lastDown;
                    if ($Math.max(nextUp, nextDown) > 1L << 50) {
                        break;
                    }
                    lastUp = up;
                    lastDown = down;
                    up = nextUp;
                    down = nextDown;
                    larger = smaller;
                    smaller = rest;
                }
                return new long[] {(long) up, (long) down};
            }
            """;

    private static final String DELAY_IN_INPUT = """
            /** The design's delays are in samples of the lower rate. */
            private double inInputSamples(double delay) {
                return ${unlessCopy}delay * $Math.max(1, sampleRate() / outputRate());
            }
            """;

    private static final Figure OUTPUT_RATE =
            new Figure("double", "OUTPUT_RATE", "outputRate", "The rate of the output, in Hz", design -> 0);

    private final Frame frame;
    private final List<ResamplerGoal> goals;
    private final List<Double> inputs;
    private final List<Double> outputs;
    private final Conversion first;

    /** Whether one design has one ratio, so that its figures are constants. */
    private final boolean isFixed;

    private final boolean fixesBothRates;

    RatePairs(Frame frame) {
        this.frame = frame;
        goals = frame.designs().stream()
                .map(design -> ResamplerGoal.class.cast(design.goal()))
                .toList();
        inputs = goals.stream()
                .flatMap(goal -> goal.rates().inputs().stream())
                .distinct()
                .sorted()
                .toList();
        outputs = goals.stream()
                .flatMap(goal -> goal.rates().outputs().stream())
                .distinct()
                .sorted()
                .toList();
        first = goals.get(0).rates();
        isFixed = goals.size() == 1 && first.ratio().isPresent();
        fixesBothRates = isFixed && inputs.size() == 1 && !frame.spec().listsRates();
    }

    double drift() {
        return first.drift();
    }

    boolean isContinuous() {
        return goals.get(0).continuous();
    }

    /** The modifier of {@code resample}, which for a list has always needed an instance. */
    String modifier() {
        return isFixed && !(frame.spec().listsRates() && !outputs.isEmpty()) ? "static " : "";
    }

    /** A new instance for the same rates. */
    String twin() {
        return modifier().isEmpty() ? "forRates(sampleRate, outputRate)" : "new $Self()";
    }

    /** The greatest ratio of any pair, if that is known. It is exact wherever each design has one ratio. */
    Optional<Conversion> steepest() {
        return goals.stream()
                .map(ResamplerGoal::rates)
                .max(Comparator.comparingDouble(rates -> rates.ratios().max()))
                .filter(rates -> rates.ratio().isPresent()
                        || !(rates.inputs().isEmpty() || rates.outputs().isEmpty()));
    }

    String usage() {
        return "$Self resampler = "
                + (modifier().isEmpty() ? "$Self.forRates(sampleRate, outputRate);" : "new $Self();")
                + "\nint written = resampler.process(in, out);";
    }

    String declarations() {
        return (fixesBothRates ? Figure.SAMPLE_RATE.asConstant(Units.exact(inputs.get(0))) : "")
                + (outputs.size() == 1 ? OUTPUT_RATE.asConstant(Units.exact(outputs.get(0))) : "")
                + (isFixed
                        ? Stream.of(Figure.ORDER, delay())
                                .map(figure -> figure.asConstant(
                                        figure.literal(frame.designs().get(0))))
                                .collect(Collectors.joining())
                        : "")
                + frame.constants() + "\n"
                + (goals.size() > 1 ? tables() + "\nprivate final int design;\n" : "")
                + (fixesBothRates ? "" : "private final double sampleRate, outputRate;\n") + frame.engineField() + "\n";
    }

    String construction() {
        String parameters = (goals.size() > 1 ? "int design, " : "") + "double sampleRate, double outputRate";
        String outputRate = outputs.size() == 1
                ? "OUTPUT_RATE"
                : first.ratio()
                        .filter(unused -> goals.stream()
                                .allMatch(goal -> goal.rates().ratio().equals(first.ratio())))
                        .map(ratio -> "sampleRate * " + ratio.up() + "L / " + ratio.down() + "L")
                        .orElse("");
        return new Template()
                        .with(
                                "head",
                                fixesBothRates
                                        ? "/** Starts from silence. */ public $Self()"
                                        : "private $Self(" + parameters + ")")
                        .with(
                                "assignments",
                                (goals.size() > 1 ? "this.design = design;\n" : "")
                                        + (fixesBothRates
                                                ? ""
                                                : "this.sampleRate = sampleRate;\nthis.outputRate = outputRate;"))
                        .with("ratio", ratio())
                        .with("outputs", frame.isMono() ? "output" : "outputs")
                        .with("perChannel", frame.isMono() ? "" : "[CHANNELS]")
                        .with("drifted", drift() > 0 ? " * (1 + DRIFT)" : "")
                        .with(
                                "table",
                                isContinuous()
                                        ? "double[][] table = " + frame.choice(name -> name + ".table(up, down)") + ";"
                                        : "")
                        .with("engines", frame.newEngines(isContinuous() ? "table, up, down" : ""))
                        .with(
                                "fixedRatio",
                                isFixed && !fixesBothRates && !modifier().isEmpty() ? FIXED_RATIO : "")
                        .with("choices", Template.each(0, goals.size(), this::choice))
                        .with(
                                "covered",
                                Title.rates(List.copyOf(goals))
                                        + (takesAnyRate()
                                                ? ", with rates from 1e-6 to 1e12 Hz, and at most " + Limits.RATIO
                                                        + " times apart"
                                                : ""))
                        .with(
                                "forSampleRate",
                                outputRate.isEmpty()
                                        ? ""
                                        : new Template()
                                                .with("outputRate", outputRate)
                                                .fill(FOR_SAMPLE_RATE))
                        .fill(CONSTRUCTOR)
                        .replace("*/ public", "*/\npublic")
                + "\n" + (frame.spec().listsRates() && !inputs.isEmpty() ? list("sample", inputs) : "")
                + (outputs.size() > 1 ? list("output", outputs) : "")
                + Figure.SAMPLE_RATE.asAccessor(fixesBothRates ? "SAMPLE_RATE" : "sampleRate")
                + OUTPUT_RATE.asAccessor(fixesBothRates ? "OUTPUT_RATE" : "outputRate")
                + Figure.ORDER.asAccessor(isFixed ? "ORDER" : unlessCopy() + value(Figure.ORDER))
                + delay().asAccessor(isFixed ? "GROUP_DELAY" : inInputSamples(delay()));
    }

    /** The delay that {@code resample} takes out, in input samples. */
    String alignment() {
        return hasOwnAlignment() ? inInputSamples(alignmentFigure()) : "groupDelay()";
    }

    String helpers() {
        Template template = new Template()
                .with("lowest", Units.exact(Limits.MIN_SAMPLE_RATE))
                .with("highest", "1e12")
                .with("ratio", Limits.RATIO)
                .with("unlessCopy", unlessCopy());
        return template.fill((takesAnyRate() ? COVERS + "\n" : "")
                + (isContinuous() && !isFixed ? RATIO_OF + "\n" + DELAY_IN_INPUT : ""));
    }

    private String ratio() {
        boolean atRunTime = isContinuous() && !isFixed;
        String up = atRunTime ? "ratio[0]" : value(term("UP", Ratio::up));
        String down = atRunTime ? "ratio[1]" : value(term("DOWN", Ratio::down));
        return (atRunTime ? "long[] ratio = ratioOf(sampleRate, outputRate);\n" : "")
                + (drift() > 0
                        ? "// Fine ticks let adjustRate move the ratio by very little.\nlong scale = (1L << 50) / $Math.max("
                                + up + ", " + down + ");\nup = scale * " + up + ";\ndown = scale * " + down
                                + ";\nnominalDown = down;"
                        : "up = " + up + ";\ndown = " + down + ";");
    }

    private String choice(int design) {
        Conversion rates = goals.get(design).rates();
        List<String> tests = new ArrayList<>(takesAnyRate() ? List.of("isInRange(sampleRate, outputRate)") : List.of());
        oneOf("sampleRate", rates.inputs()).ifPresent(tests::add);
        oneOf("outputRate", rates.outputs())
                .or(() -> rates.ratio()
                        .map(ratio ->
                                "$Math.abs(outputRate / sampleRate / " + Units.exact(ratio.value()) + " - 1) < 1e-12"))
                .ifPresent(tests::add);
        return Template.block(
                "if (" + String.join(" && ", tests) + ")",
                "return new $Self(" + (goals.size() > 1 ? design + ", " : "")
                        + (fixesBothRates ? "" : "sampleRate, outputRate") + ");");
    }

    private static Optional<String> oneOf(String variable, List<Double> rates) {
        return rates.stream()
                .map(rate -> variable + " == " + Units.exact(rate))
                .reduce((first, second) -> first + " || " + second)
                .map(tests -> rates.size() > 1 ? "(" + tests + ")" : tests);
    }

    private boolean takesAnyRate() {
        return inputs.isEmpty() || (outputs.isEmpty() && first.ratio().isEmpty());
    }

    private String tables() {
        return Stream.of(
                        isContinuous()
                                ? Stream.<Figure>of()
                                : Stream.of(term("UP", Ratio::up), term("DOWN", Ratio::down)),
                        Stream.of(Figure.ORDER, delay()),
                        Stream.of(alignmentFigure()).filter(unused -> hasOwnAlignment()))
                .flatMap(Function.identity())
                .map(figure -> figure.asTable(frame.designs()))
                .collect(Collectors.joining());
    }

    private String value(Figure figure) {
        return goals.size() > 1
                ? figure.fromTable()
                : figure.literal(frame.designs().get(0));
    }

    private String inInputSamples(Figure delay) {
        return isContinuous() && !isFixed ? "inInputSamples(" + value(delay) + ")" : value(delay);
    }

    private String unlessCopy() {
        return isContinuous() && drift() == 0 ? "up == down ? 0 : " : "";
    }

    private Figure delay() {
        Figure usual = Figure.groupDelay(frame.designs());
        return new Figure(
                usual.type(),
                usual.constant(),
                usual.method(),
                usual.meaning(),
                design -> inOwnUnits(design, design.measurement().delay()));
    }

    /** A classic filter's mean delay is drawn up by its band edge, where little of a signal lies. */
    private boolean hasOwnAlignment() {
        return goals.stream().anyMatch(RatePairs::isAlignedAtDc);
    }

    private static boolean isAlignedAtDc(Goal goal) {
        return !goal.isNearlyLinearPhase()
                && goal.mask().regions().stream().limit(1).anyMatch(lowest -> lowest.kind() != Region.Kind.STOPBAND)
                && Outline.of(goal.mask())
                        .filter(outline -> outline.shape() == Outline.Shape.LOWPASS)
                        .isPresent();
    }

    private Figure alignmentFigure() {
        return new Figure(
                "double",
                "LOW_FREQUENCY_DELAY",
                "",
                "",
                design -> inOwnUnits(
                        design,
                        isAlignedAtDc(design.goal())
                                ? SignalPath.of(design.goal(), design.structure())
                                        .get(0)
                                        .response()
                                        .delay(0, 1)
                                : design.measurement().delay()));
    }

    private double inOwnUnits(Design design, double delay) {
        return isContinuous() && !isFixed
                ? delay / Interpolator.TICKS
                : design.goal().units().inInputSamples(delay);
    }

    private Figure term(String name, ToLongFunction<Ratio> term) {
        return new Figure(
                "long",
                name,
                "",
                "",
                design -> term.applyAsLong(goals.get(frame.designs().indexOf(design))
                        .rates()
                        .ratio()
                        .orElseThrow()));
    }

    private static String list(String name, List<Double> rates) {
        return OneRate.listOfRates(
                name,
                "new double[] "
                        + Template.array(
                                rates.stream().mapToDouble(Double::doubleValue).toArray()));
    }
}
