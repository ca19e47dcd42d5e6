package dev.iir.spec;

import dev.iir.diagnostic.CompilationException;
import dev.iir.diagnostic.Diagnostic;
import dev.iir.model.Chain;
import dev.iir.model.ClassName;
import dev.iir.model.FilterSpec;
import dev.iir.model.Kernel;
import dev.iir.model.Key;
import dev.iir.model.Origin;
import dev.iir.spec.yaml.Fields;
import dev.iir.spec.yaml.Node;
import dev.iir.spec.yaml.Problems;
import dev.iir.spec.yaml.SpecFile;
import dev.iir.spec.yaml.SpecText;
import dev.iir.spec.yaml.YamlTree;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Reads one spec file, and finds all that is wrong with it in one pass. */
public final class SpecReader {

    private SpecReader() {}

    /** Reads a spec whose own folder is the folder of specs. */
    public static FilterSpec read(Path file, ClassName className) throws CompilationException {
        return read(new SpecFile(file, file.resolveSibling(""), (path, bytes) -> {}), className);
    }

    /** A filter for any rate is measured at the first of the usual rates that can hold all its frequencies. */
    static FilterSpec read(SpecFile source, ClassName className) throws CompilationException {
        Path file = source.path();
        Problems unreadable = new Problems(file);
        Optional<SpecText> text = unreadable.attempt(() -> SpecText.read(file, source.seen()));
        Optional<Node> tree = text.flatMap(read -> unreadable.attempt(() -> YamlTree.parse(read.text())));
        List<Diagnostic> fewest = unreadable.errors();
        for (double standIn : tree.isEmpty() ? List.<Double>of() : Rate.STAND_INS) {
            Problems problems = new Problems(file);
            Optional<Fields> fields =
                    problems.attempt(() -> Fields.of(tree.orElseThrow(), "a spec", Key.topLevel(), problems));
            Optional<ChainReader> chain = fields.map(keys -> new ChainReader(source, keys, problems, standIn));
            Optional<FilterSpec> spec = fields.flatMap(keys -> problems.attempt(() -> filterSpec(
                    new Document(source, keys, problems, Document.Setting.ALONE),
                    new Origin(file, source.name(), keys.places()),
                    className,
                    text.orElseThrow(),
                    chain.orElseThrow())));
            if (problems.count() == 0) {
                return spec.orElseThrow();
            }
            fewest = fewest.isEmpty() || problems.errors().size() < fewest.size() ? problems.errors() : fewest;
            if (chain.filter(ChainReader::usedStandIn).isEmpty()) {
                break;
            }
        }
        throw new CompilationException(fewest);
    }

    private static FilterSpec filterSpec(
            Document document, Origin origin, ClassName className, SpecText text, ChainReader reader) {
        Fields spec = document.spec;
        String description = spec.read(Key.DESCRIPTION, Values::description).orElse("");
        // A wrong guess at the code page cannot change a number, only the description.
        if (text.isCodePageGuessed() && description.chars().anyMatch(c -> c > '~')) {
            document.problems.warn(
                    spec.at(Key.DESCRIPTION),
                    "the file is not UTF-8, so its description was read as Windows-1252",
                    "save the file as UTF-8");
        }
        Chain chain = reader.read();
        return new FilterSpec(
                origin,
                className,
                description,
                chain,
                spec.node(Key.SAMPLE_RATE)
                        .filter(Node.Sequence.class::isInstance)
                        .isPresent(),
                FormatReader.read(document, chain.outputNames().size() > 1, reader.mixesDown()),
                document.choice(Key.KERNEL, Kernel.values()).orElse(Kernel.PORTABLE),
                spec.read(Key.IMPLEMENTS, Values::interfaces).orElse(List.of()),
                document.problems.warnings(),
                document.problems.notes());
    }
}
