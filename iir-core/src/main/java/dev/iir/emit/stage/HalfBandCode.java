package dev.iir.emit.stage;

import dev.iir.emit.code.Arithmetic;
import dev.iir.emit.code.Expr;
import dev.iir.emit.code.Template;
import dev.iir.math.Section;
import dev.iir.model.Cascade;
import dev.iir.model.HalfBand;
import dev.iir.model.Structure;
import dev.iir.model.Units;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * A half-band's two allpasses, in direct form I. Each signal in an allpass is the output of one section and the input of the
 * next, and its last two values are a pair of the state. The even allpass has the signals e0, e1 and so on, and the odd one o0.
 */
record HalfBandCode(HalfBand stage, Arithmetic arithmetic) {
    /** One allpass, and the index of its first pair. */
    private record Branch(String name, List<Section> sections, int firstPair, int slot) {}

    /** With more sections than this, each allpass keeps the processor busy in a loop of its own, which spills less. */
    private static final int SECTIONS_TOGETHER = 6;

    private static final String MEMBERS = """
            // Section k of an allpass is (A2_k + A1_k / z + 1 / z^2) / (1 + A1_k / z + A2_k / z^2), or the same of first order.
            ${constants}

            ${fields}
            ${run}

            ${passes}

            double reset(double level) {
                $Arrays.fill(state, level);
                return level;
            }

            ${methods}
            """;

    private static final String UP = """

            int run(double[] in, int frames, double[] out, int at) {
                ${loop}
                return at + 2 * frames;
            }

            void rewind() {
                untilFlush = FLUSH_INTERVAL;
            }
            """;

    private static final String DOWN = """

            /** An output takes an odd sample and the even one after it. The odd one may wait here for the next call. */
            final double[] pair = new double[2];

            boolean waiting = true;

            int run(double[] in, int frames, double[] out, int at) {
                if (frames == 0) {
                    return at;
                }
                int start = waiting ? 1 : 0, pairs = (frames - start) / 2;
                if (waiting) {
                    pair[0] = state[${late}];
                    pair[1] = in[0];
                    runPairs(pair, 0, 1, out, at++);
                }
                runPairs(in, start, pairs, out, at);
                waiting = start + 2 * pairs < frames;
                state[${late}] = in[frames - 1];
                state[${late} + 1] = 0;
                return at + pairs;
            }

            void runPairs(double[] in, int start, int frames, double[] out, int at) {
                ${loop}
            }

            void rewind() {
                untilFlush = FLUSH_INTERVAL;
                waiting = true;
            }
            """;

    private static final String PASS = """
            static void ${name}(double[] state, double[] in, ${start}int from, int to, double[] out, int at) {
                ${loads}
                for (int i = from; i < to; i++) {
                    ${steps}
                }
                ${stores}
            }

            """;

    StageCode code() {
        Branch even = new Branch("e", sectionsOf(stage.even()), 0, 0);
        Branch odd = new Branch("o", sectionsOf(stage.odd()), even.sections.size() + 1, 1);
        int pairs = odd.firstPair + odd.sections.size() + 1;
        State state = State.of(
                pairs + (stage.goesUp() ? 0 : 1),
                "$SILENCE",
                State.fastestDecay(Structure.of(stage).allSections()));
        Map<String, List<Branch>> passes = new LinkedHashMap<>();
        if (stage.sections() <= SECTIONS_TOGETHER) {
            passes.put("runAllpasses", List.of(even, odd));
        } else {
            passes.put("runEven", List.of(even));
            passes.put("runOdd", List.of(odd));
        }
        String arguments = "(state, in, " + (stage.goesUp() ? "" : "start, ") + "from, to, out, at);\n";
        Template template = new Template()
                .with("late", 2 * pairs)
                .with(
                        "loop",
                        State.loop(passes.keySet().stream()
                                .map(name -> name + arguments)
                                .collect(Collectors.joining())));
        return new StageCode(
                (stage.goesUp() ? "Doubles" : "Halves")
                        + " the rate with two allpasses, for the even and the odd samples of one channel.",
                template.with("constants", constants(even) + constants(odd))
                        .with("fields", state.fields())
                        .with("run", template.fill(stage.goesUp() ? UP : DOWN))
                        .with(
                                "passes",
                                passes.entrySet().stream()
                                        .map(pass -> pass(pass.getKey(), pass.getValue()))
                                        .collect(Collectors.joining()))
                        .with("methods", state.methods())
                        .fill(MEMBERS));
    }

    private String pass(String name, List<Branch> branches) {
        StringBuilder loads = new StringBuilder();
        StringBuilder stores = new StringBuilder();
        List<Expr.Assignment> steps = new ArrayList<>();
        for (Branch branch : branches) {
            int count = branch.sections.size();
            steps.add(
                    Expr.of(stage.goesUp() ? "in[i]" : branch.slot == 0 ? "in[start + 2 * i + 1]" : "in[start + 2 * i]")
                            .declaring(signal(branch, 0)));
            for (int k = 1; k <= count; k++) {
                steps.add(section(branch, k).declaring(signal(branch, k)));
            }
            for (int k = 0; count > 0 && k <= count; k++) {
                String signal = signal(branch, k);
                int cell = 2 * (branch.firstPair + k);
                loads.append("double " + signal + "Last = state[" + cell + "], " + signal + "Before = state["
                        + (cell + 1) + "];\n");
                steps.addAll(List.of(
                        Expr.of(signal + "Last").into(signal + "Before"),
                        Expr.of(signal).into(signal + "Last")));
                stores.append("state[" + cell + "] = " + signal + "Last;\nstate[" + (cell + 1) + "] = " + signal
                        + "Before;\n");
            }
            Expr output = Expr.of(signal(branch, count));
            if (stage.goesUp()) {
                steps.add(output.into("out[at + 2 * i" + (branch.slot == 0 ? "]" : " + 1]")));
            } else if (branch.slot == 1) {
                Expr other = Expr.of(
                        branches.size() == 1
                                ? "out[at + i]"
                                : signal(
                                        branches.get(0),
                                        branches.get(0).sections.size()));
                steps.add(Expr.of("0.5").times(other.plus(output)).into("out[at + i]"));
            } else if (branches.size() == 1) {
                steps.add(output.into("out[at + i]"));
            }
        }
        return new Template()
                .with("name", name)
                .with("start", stage.goesUp() ? "" : "int start, ")
                .with("loads", loads)
                .with("steps", arithmetic.print(steps))
                .with("stores", stores)
                .fill(PASS);
    }

    private Expr section(Branch branch, int k) {
        String in = signal(branch, k - 1);
        String out = signal(branch, k);
        Expr x = Expr.of(in);
        Expr xLast = Expr.of(in + "Last");
        Expr xBefore = Expr.of(in + "Before");
        Expr yLast = Expr.of(out + "Last");
        Expr yBefore = Expr.of(out + "Before");
        String name = coefficient(branch, 1, k);
        Expr a1 = Expr.of(name);
        boolean isSecondOrder = branch.sections.get(k - 1).a2() != 0;
        Expr rest =
                isSecondOrder ? xBefore.plus(Expr.of(coefficient(branch, 2, k)).times(x.minus(yBefore))) : xLast;
        Expr paired = isSecondOrder ? xLast : x;
        return switch (stage.recursion()) {
            case FEWEST_PRODUCTS -> rest.plus(a1.times(paired.minus(yLast)));
            case SHORT_WAIT -> rest.plus(a1.times(paired)).minus(a1.times(yLast));
            // Numerator and denominator are both multiplied by 1 - A1 / z.
            case EVERY_OTHER ->
                a1.times(x.minus(xBefore))
                        .plus(Expr.of("(1 - " + name + " * " + name + ")").times(xLast))
                        .plus(Expr.of(name + " * " + name).times(yBefore));
        };
    }

    private static String constants(Branch branch) {
        return Template.each(1, branch.sections.size() + 1, k -> {
            Section section = branch.sections.get(k - 1);
            return "static final double " + coefficient(branch, 1, k) + " = " + Units.exact(section.a1())
                    + (section.a2() == 0 ? "" : ", " + coefficient(branch, 2, k) + " = " + Units.exact(section.a2()))
                    + ";\n";
        });
    }

    private static String coefficient(Branch branch, int which, int k) {
        return (branch.slot == 0 ? "EVEN_A" : "ODD_A") + which + "_" + k;
    }

    private static String signal(Branch branch, int k) {
        return branch.name + k;
    }

    private static List<Section> sectionsOf(Cascade allpass) {
        return allpass.sections().stream()
                .filter(section -> section.denominator().degree() > 0)
                .toList();
    }
}
