package dev.iir.spec;

import dev.iir.diagnostic.CompilationException;
import dev.iir.diagnostic.Diagnostic;
import dev.iir.model.Choice;
import dev.iir.model.ClassName;
import dev.iir.model.Effort;
import dev.iir.model.Family;
import dev.iir.model.FilterSpec;
import dev.iir.model.GivenSection;
import dev.iir.model.Kernel;
import dev.iir.model.Key;
import dev.iir.model.Limits;
import dev.iir.model.Objective;
import dev.iir.model.Origin;
import dev.iir.model.Position;
import dev.iir.model.Requirement;
import dev.iir.model.Timing;
import dev.iir.spec.yaml.Fields;
import dev.iir.spec.yaml.Node;
import dev.iir.spec.yaml.Problems;
import dev.iir.spec.yaml.SpecText;
import dev.iir.spec.yaml.YamlTree;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/** Reads one spec file, and finds all that is wrong with it in one pass. */
public final class SpecReader {
    private final Fields spec;
    private final Fields delay;
    private final Problems problems;

    private SpecReader(Fields spec, Problems problems) {
        this.spec = spec;
        this.delay = spec.child(Key.GROUP_DELAY);
        this.problems = problems;
    }

    public static FilterSpec read(Path file, ClassName className) throws CompilationException {
        Problems problems = new Problems(file);
        Optional<FilterSpec> spec = problems.attempt(() -> {
            SpecText text = SpecText.read(file);
            Fields fields = Fields.of(YamlTree.parse(text.text()), "a spec", Key.topLevel(), problems);
            return new SpecReader(fields, problems).filterSpec(file, className, text.isCodePageGuessed());
        });
        if (problems.count() > 0) {
            throw new CompilationException(problems.errors());
        }
        return spec.orElseThrow();
    }

    private FilterSpec filterSpec(Path file, ClassName className, boolean isCodePageGuessed) {
        Map<Key, Position> keys = delay.positions();
        keys.putAll(spec.positions());
        Origin origin = new Origin(file, keys);
        String description = spec.read(Key.DESCRIPTION, Values::description).orElse("");
        List<Diagnostic> warnings = new ArrayList<>();
        // A wrong guess at the code page cannot change a number, only the description.
        if (isCodePageGuessed && description.chars().anyMatch(c -> c > '~')) {
            warnings.add(origin.diagnostic(
                    Diagnostic.Severity.WARNING,
                    List.of(Key.DESCRIPTION),
                    "the file is not UTF-8, so its description was read as Windows-1252",
                    "save the file as UTF-8"));
        }
        return new FilterSpec(
                origin,
                className,
                description,
                requirements(),
                spec.node(Key.SAMPLE_RATE)
                        .filter(Node.Sequence.class::isInstance)
                        .isPresent(),
                whole(Key.CHANNELS, 1, Limits.CHANNELS).orElse(1),
                choice(Key.KERNEL, Kernel.values()).orElse(Kernel.PORTABLE),
                spec.read(Key.IMPLEMENTS, Values::interfaces).orElse(List.of()),
                warnings);
    }

    private List<Requirement> requirements() {
        Optional<Family> namedFamily = choice(Key.FAMILY, Family.values());
        Family family = namedFamily.orElse(Family.NEARLY_LINEAR_PHASE);
        Optional<Objective> minimize = choice(Key.MINIMIZE, Objective.values());
        Objective objective = minimize.orElse(spec.has(Key.ORDER) ? Objective.DEVIATION : Objective.ORDER);
        Effort effort = choice(Key.EFFORT, Effort.values()).orElse(Effort.NORMAL);
        OptionalInt order = whole(Key.ORDER, 1, Limits.ORDER);
        OptionalInt maxOrder = whole(Key.MAX_ORDER, 1, Limits.ORDER);
        OptionalInt denominatorOrder = whole(Key.DENOMINATOR_ORDER, 0, Limits.ORDER);
        OptionalDouble maxPoleRadius = spec.read(Key.MAX_POLE_RADIUS, Values::poleRadius)
                .map(OptionalDouble::of)
                .orElse(OptionalDouble.empty());
        List<GivenSection> sections = spec.read(Key.SECTIONS, node -> SectionsReader.read(node, problems))
                .orElse(List.of());

        KeyRules rules = new KeyRules(spec, delay, problems);
        rules.checkOrders(order, maxOrder, denominatorOrder);
        boolean optimized = !spec.has(Key.SECTIONS)
                && !(spec.has(Key.FAMILY) && namedFamily.orElse(null) != Family.NEARLY_LINEAR_PHASE);
        if (spec.has(Key.SECTIONS)) {
            rules.checkGivenSections();
        } else if (optimized) {
            rules.checkOptimized(minimize);
        } else {
            namedFamily.ifPresent(classic -> rules.checkClassic(classic, minimize));
        }
        boolean limited = optimized && (objective == Objective.ORDER || objective == Objective.DELAY);

        List<Rate> rates = spec.has(Key.SAMPLE_RATE)
                ? spec.read(Key.SAMPLE_RATE, Rate::listed).orElse(List.of())
                : List.of(Rate.NONE);
        if (rates.isEmpty()) {
            new MaskReader(spec, Optional.empty(), family, problems).read();
        }
        List<Requirement> requirements = new ArrayList<>();
        for (Rate rate : rates) {
            Timing goal = DelayReader.read(delay, rate, limited, problems);
            new MaskReader(spec, Optional.of(rate), family, problems)
                    .read()
                    .map(mask -> new Requirement(
                            rate.units(),
                            mask,
                            goal,
                            family,
                            order,
                            order.isPresent() ? Limits.DEFAULT_MAX_ORDER : maxOrder.orElse(Limits.DEFAULT_MAX_ORDER),
                            denominatorOrder.equals(order) ? OptionalInt.empty() : denominatorOrder,
                            maxPoleRadius,
                            objective,
                            effort,
                            sections))
                    .ifPresent(requirements::add);
        }
        // A misspelt or missing band would make the rest look like another shape.
        if (problems.count() == 0) {
            requirements.forEach(rules::checkBands);
        }
        return requirements;
    }

    private OptionalInt whole(Key key, int least, int most) {
        return spec.read(key, node -> Values.whole(key, node, least, most))
                .map(OptionalInt::of)
                .orElse(OptionalInt.empty());
    }

    private <E extends Choice> Optional<E> choice(Key key, E[] choices) {
        return spec.read(key, node -> Values.choice(key, node, List.of(choices)));
    }
}
