package dev.iir.spec;

import dev.iir.diagnostic.CompilationException;
import dev.iir.model.ClassName;
import dev.iir.model.Family;
import dev.iir.model.FilterSpec;
import dev.iir.model.Goal;
import dev.iir.model.Kernel;
import dev.iir.model.Key;
import dev.iir.model.Origin;
import dev.iir.spec.yaml.Fields;
import dev.iir.spec.yaml.Node;
import dev.iir.spec.yaml.Problems;
import dev.iir.spec.yaml.SpecText;
import dev.iir.spec.yaml.YamlTree;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Reads one spec file, and finds all that is wrong with it in one pass. */
public final class SpecReader {
    /** Beside one of these, {@code outputRate} is a mistake that its reader names. */
    private static final List<Key> KINDS_WITHOUT_BANDS =
            List.of(Key.CROSSOVER, Key.BANK, Key.EQUALIZER, Key.CURVE, Key.HILBERT, Key.SECTIONS, Key.B, Key.A);

    private SpecReader() {}

    /** Reads a spec whose own folder is the folder of specs. */
    public static FilterSpec read(Path file, ClassName className) throws CompilationException {
        return read(new SpecFile(file, file.resolveSibling(""), opened -> {}), className);
    }

    static FilterSpec read(SpecFile source, ClassName className) throws CompilationException {
        Path file = source.path();
        Problems problems = new Problems(file);
        Optional<FilterSpec> spec = problems.attempt(() -> {
            SpecText text = SpecText.read(file);
            Fields fields = Fields.of(YamlTree.parse(text.text()), "a spec", Key.topLevel(), problems);
            return filterSpec(
                    new Document(source, fields, problems),
                    new Origin(file, source.name(), fields.places()),
                    className,
                    text);
        });
        if (problems.count() > 0) {
            throw new CompilationException(problems.errors());
        }
        return spec.orElseThrow();
    }

    private static FilterSpec filterSpec(Document document, Origin origin, ClassName className, SpecText text) {
        Fields spec = document.spec;
        String description = spec.read(Key.DESCRIPTION, Values::description).orElse("");
        // A wrong guess at the code page cannot change a number, only the description.
        if (text.isCodePageGuessed() && description.chars().anyMatch(c -> c > '~')) {
            document.problems.warn(
                    spec.at(Key.DESCRIPTION),
                    "the file is not UTF-8, so its description was read as Windows-1252",
                    "save the file as UTF-8");
        }
        List<Goal> goals = goals(document);
        return new FilterSpec(
                origin,
                className,
                description,
                goals,
                spec.node(Key.SAMPLE_RATE)
                        .filter(Node.Sequence.class::isInstance)
                        .isPresent(),
                FormatReader.read(
                        document, goals.stream().anyMatch(goal -> goal.outputs().size() > 1)),
                document.choice(Key.KERNEL, Kernel.values()).orElse(Kernel.PORTABLE),
                spec.read(Key.IMPLEMENTS, Values::interfaces).orElse(List.of()),
                document.problems.warnings(),
                document.problems.notes());
    }

    private static List<Goal> goals(Document document) {
        Fields spec = document.spec;
        boolean isResampler =
                spec.has(Key.OUTPUT_RATE) && KINDS_WITHOUT_BANDS.stream().noneMatch(spec::has);
        if (isResampler) {
            for (Key key : List.of(Key.CUTOFF, Key.GLIDE)) {
                document.refuseIf(
                        spec.has(key),
                        key,
                        "a resampler has no knob, so " + key + " cannot apply",
                        "remove it; to move the ratio, give a drift");
            }
            document.refuseIf(
                    spec.has(Key.ALLPASS),
                    Key.ALLPASS,
                    "a resampler takes no allpass",
                    "remove it, and any family: with neither, the delay is flat");
            return new ResamplerReader(document, maskReaderFor(document)).read();
        }
        TuningReader reader = new TuningReader(document, withAllpass(document, readerFor(document)));
        List<Rate> rates = spec.has(Key.SAMPLE_RATE)
                ? spec.read(
                                Key.SAMPLE_RATE,
                                node -> !Rate.isAny(node)
                                        ? Rate.listed(node)
                                        : reader.allowsAnyRate() ? List.of(Rate.ANY) : List.<Rate>of())
                        .orElse(List.of())
                : List.of(Rate.NONE);
        if (rates.isEmpty()) {
            reader.checkWithoutRate();
        }
        return rates.stream().flatMap(rate -> reader.read(rate).stream()).toList();
    }

    private static GoalReader withAllpass(Document document, GoalReader reader) {
        boolean asks = document.spec.has(Key.ALLPASS);
        document.refuseIf(
                asks && reader instanceof BandsReader,
                Key.ALLPASS,
                "allpass is for a classic family, an equalizer or given coefficients, and a filter that is designed from bands has a flat delay without one",
                "remove it, or name a family");
        boolean isFixed =
                reader instanceof ClassicReader || reader instanceof EqualizerReader || reader instanceof GivenReader;
        return asks && isFixed ? new AllpassReader(document, reader) : reader;
    }

    /** For the kinds of goal that have one rate. */
    private static GoalReader readerFor(Document document) {
        if (document.spec.has(Key.CROSSOVER)) {
            Family family = document.choice(
                            Key.FAMILY, new Family[] {Family.NEARLY_LINEAR_PHASE, Family.LINKWITZ_RILEY})
                    .orElse(Family.NEARLY_LINEAR_PHASE);
            return family == Family.LINKWITZ_RILEY ? new LinkwitzRileyReader(document) : new CrossoverReader(document);
        }
        if (document.spec.has(Key.BANK)) {
            return new BankReader(document);
        }
        if (document.spec.has(Key.EQUALIZER)) {
            return new EqualizerReader(document);
        }
        if (document.spec.has(Key.HILBERT)) {
            return new HilbertReader(document);
        }
        if (document.spec.has(Key.CURVE)) {
            return new CurveReader(document);
        }

        if (document.spec.has(Key.SECTIONS) || document.spec.has(Key.B) || document.spec.has(Key.A)) {
            return new GivenReader(document);
        }
        for (Key key : List.of(Key.DRIFT, Key.QUALITY)) {
            document.refuseIf(
                    document.spec.has(key),
                    key,
                    key + " is for a resampler",
                    "add an outputRate, " + (key == Key.DRIFT ? "which may be the same rate" : "or remove it"));
        }
        return document.isPlainDelay() ? new DelayReader(document) : maskReaderFor(document);
    }

    private static GoalReader maskReaderFor(Document document) {
        Optional<Family> family = document.choice(Key.FAMILY, Family.values());
        if (family.isEmpty() && document.spec.has(Key.FAMILY)) {
            // What else the spec needs depends on the family.
            return rate -> Optional.empty();
        }
        return family.filter(named -> named != Family.NEARLY_LINEAR_PHASE)
                .<GoalReader>map(classic -> new ClassicReader(document, classic))
                .orElseGet(() -> new BandsReader(document));
    }
}
