package dev.iir.testing;

import dev.iir.spec.SpecFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The manual's pages. */
public final class Docs {
    public static final Path ROOT = Path.of("..");

    private static final Pattern YAML_BLOCK = Pattern.compile("```yaml\n(.*?)```", Pattern.DOTALL);

    private Docs() {}

    public static List<Path> pages() throws IOException {
        return Stream.concat(
                        Stream.of(ROOT.resolve("README.md")), SpecFolder.find(ROOT.resolve("docs"), ".md").stream())
                .toList();
    }

    /** Every block of YAML is a whole spec. One that the guide shows being refused is left out. */
    public static List<String> specs() throws IOException {
        List<String> specs = new ArrayList<>();
        for (Path page : pages()) {
            YAML_BLOCK
                    .matcher(Files.readString(page))
                    .results()
                    .map(block -> block.group(1))
                    .filter(yaml -> !yaml.startsWith("# This cannot be met"))
                    .forEach(specs::add);
        }
        return specs;
    }
}
