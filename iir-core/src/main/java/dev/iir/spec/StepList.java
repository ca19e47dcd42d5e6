package dev.iir.spec;

import dev.iir.model.Key;
import dev.iir.model.Limits;
import dev.iir.model.Position;
import dev.iir.spec.yaml.BadValue;
import dev.iir.spec.yaml.Fields;
import dev.iir.spec.yaml.Node;
import dev.iir.spec.yaml.Problems;
import dev.iir.spec.yaml.SpecFile;
import dev.iir.spec.yaml.SpecText;
import dev.iir.spec.yaml.YamlTree;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Lists the steps of a spec, with each {@code include} replaced by the steps that it names. It numbers them as it goes. */
final class StepList {
    private final SpecFile root;
    private final Problems problems;
    private final Deque<SpecFile> open = new ArrayDeque<>();
    private int count;

    StepList(SpecFile root, Problems problems) {
        this.root = root;
        this.problems = problems;
        open.push(root);
    }

    /** Those of {@code chain}, or else the spec's own keys as one step. */
    List<StepText> shared(Fields spec) {
        return spec.has(Key.CHAIN) || spec.has(Key.OUTPUTS) || spec.has(Key.INCLUDE)
                ? ofSpec(spec, root, "")
                : List.of(new StepText("", ++count, name(spec), root, spec, problems));
    }

    /** Those of an output. */
    List<StepText> of(Node steps, String output) {
        return steps instanceof Node.Scalar scalar && scalar.text().isBlank()
                ? List.of()
                : ofList(steps.oneOrMany(), root, output);
    }

    private List<StepText> ofSpec(Fields spec, SpecFile file, String output) {
        Problems own = problems.in(file.path());
        Predicate<Key> isOfAStep = key -> !isOfTheSpec(key);
        List<Key> loose =
                Key.topLevel().stream().filter(isOfAStep.and(spec::has)).toList();
        if (!spec.has(Key.CHAIN)) {
            return loose.isEmpty() && spec.has(Key.OUTPUTS)
                    ? List.of()
                    : ofStep(partProblems -> spec.only(isOfAStep, partProblems), file, output);
        }
        loose.forEach(
                key -> own.add(spec.at(key), key + " does not go beside chain", "move it into a step of the chain"));
        return ofList(
                spec.read(Key.CHAIN, node -> Values.list(Key.CHAIN, node, Limits.VALUES))
                        .orElse(List.of()),
                file,
                output);
    }

    private List<StepText> ofList(List<Node> items, SpecFile file, String output) {
        List<StepText> steps = new ArrayList<>();
        for (int i = 0; i < items.size() && count <= Limits.STEPS; i++) {
            Node item = items.get(i);
            steps.addAll(ofStep(own -> keysOfStep(item, own), file, output));
        }
        return steps;
    }

    private static Fields keysOfStep(Node item, Problems problems) {
        if (item instanceof Node.Scalar typed && typed.text().matches("(?i)[^:]+\\.ya?ml| *")) {
            throw typed.text().isBlank()
                    ? new BadValue(item.at(), "the step is empty", "give it keys, as in '- gain: -6 dB', or remove it")
                    : new BadValue(
                            item.at(), "a file's name alone is no step", "write 'include: " + typed.text() + "'");
        }
        List<Key> offered =
                Key.topLevel().stream().filter(key -> !isOfTheSpec(key)).toList();
        return Fields.of(item, "a step", Key.topLevel(), offered, problems);
    }

    private List<StepText> ofStep(Function<Problems, Fields> keys, SpecFile file, String output) {
        // The label holds the name, so that is read first, and its problems are left for the second reading.
        Problems ignored = new Problems(file.path());
        String name = ignored.attempt(() -> name(keys.apply(ignored))).orElse("");
        String label = "step " + (count + 1) + (name.isEmpty() ? "" : " (" + name + ")")
                + (output.isEmpty() ? "" : " for " + output);
        Problems own =
                problems.in(file.path()).part("in " + label + (file.equals(root) ? "" : " of " + root.name()) + ", ");
        Optional<Fields> fields = own.attempt(() -> keys.apply(own));
        Optional<List<StepText>> included = fields.filter(step -> step.has(Key.INCLUDE))
                .flatMap(step -> own.attempt(() -> included(step, file, own, output)));
        if (included.isPresent()) {
            return included.get();
        }
        if (++count > Limits.STEPS) {
            own.add(
                    fields.map(step -> step.at(Key.CHAIN)).orElse(Position.START),
                    "the spec is over the limit of " + Limits.STEPS + " steps",
                    "merge some, as with a list of bands in one equalizer");
        }
        return fields
                .filter(step -> !step.has(Key.INCLUDE))
                .map(step -> {
                    Key.topLevel().stream()
                            .filter(key -> isOfTheSpec(key) && step.has(key))
                            .forEach(key -> own.add(
                                    step.at(key),
                                    key + " is for the whole class, and not for a step",
                                    key == Key.CHAIN
                                            ? "list its steps in its place"
                                            : key == Key.CHANNELS
                                                    ? "move it to the top level, or write channel to choose some"
                                                    : "move it to the top level, or remove it"));
                    return new StepText(label, count, name(step), file, step.only(key -> !isOfTheSpec(key), own), own);
                })
                .stream()
                .toList();
    }

    private List<StepText> included(Fields step, SpecFile file, Problems own, String output) {
        Key.topLevel().stream()
                .filter(key -> key != Key.INCLUDE && step.has(key))
                .forEach(key -> own.add(
                        step.at(key),
                        key + " does not go with include, which stands in place of all other keys",
                        "remove it, or give it to a step of its own"));
        Node node = step.node(Key.INCLUDE)
                .orElseThrow(() -> new BadValue(
                        step.at(Key.INCLUDE), "include names no file", "write it as in 'include: Rumble.yaml'"));
        SpecFile other = file.sibling(Key.INCLUDE, node);
        if (open.stream().anyMatch(other::isSameAs)) {
            throw new BadValue(
                    node.at(),
                    "the includes form a cycle: "
                            + Stream.concat(open.stream(), Stream.of(other))
                                    .map(SpecFile::name)
                                    .collect(Collectors.joining(" includes ")),
                    "remove this step");
        }
        Problems inOther = problems.in(other.path());
        Fields spec = inOther.attempt(() -> Fields.of(
                        YamlTree.parse(SpecText.read(other.path(), other.seen()).text()),
                        "a spec",
                        Key.topLevel(),
                        inOther))
                .orElseThrow(() -> new BadValue(
                        node.at(),
                        other.name() + " cannot be read as a spec",
                        "mend it, or for a preset write 'equalizer: { file: ... }'"));
        if (spec.has(Key.OUTPUTS)) {
            throw new BadValue(
                    node.at(),
                    other.name() + " has outputs, so it cannot stand for steps in series",
                    "move its shared steps to a spec of their own, and include that");
        }
        open.addLast(other);
        int before = count;
        List<StepText> steps = ofSpec(spec, other, output);
        open.removeLast();
        // A spec that gave no step counts as one, so that the limit ends any flood of includes.
        count = Math.max(count, before + 1);
        return steps;
    }

    private static boolean isOfTheSpec(Key key) {
        return Kind.OF_THE_CLASS.contains(key) || key == Key.CHAIN || key == Key.OUTPUTS;
    }

    private static String name(Fields step) {
        return step.read(Key.NAME, Values::name).orElse("");
    }
}
