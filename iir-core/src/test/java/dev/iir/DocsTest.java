package dev.iir;

import static org.assertj.core.api.Assertions.assertThat;

import dev.iir.measure.Design;
import dev.iir.model.BandsGoal;
import dev.iir.model.FilterSpec;
import dev.iir.model.FlatGoal;
import dev.iir.model.Goal;
import dev.iir.model.Key;
import dev.iir.spec.SpecFolder;
import dev.iir.testing.Compiled;
import dev.iir.testing.Docs;
import dev.iir.testing.Oracle;
import dev.iir.testing.PhaseCheck;
import dev.iir.testing.Specs;
import dev.iir.testing.Spectrum;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class DocsTest {
    private static final Pattern LOCAL_LINK = Pattern.compile("]\\(([^)#:]*)(?:#([^)]+))?\\)");

    @Tag("sweep")
    @ParameterizedTest
    @MethodSource("dev.iir.testing.Docs#specs")
    void everySpecInTheDocsBuilds(String yaml) throws Exception {
        FilterSpec spec = Specs.read(yaml);

        assertThat(Compiled.of(spec).type().getSimpleName())
                .isEqualTo(spec.className().simpleName());
        for (Goal goal : spec.goals()) {
            Design design = Specs.design(goal);
            assertThat(design.meetsGoal()).isTrue();
            if (goal instanceof FlatGoal
                    && !(goal instanceof BandsGoal)
                    && spec.chain().isPlain()) {
                PhaseCheck.assertHolds(yaml);
            } else if (design.structure().asCascade().isPresent()) {
                Oracle.assertMeets(design);
            } else if (design.structure().storedFrames() > 0
                    && !design.structure().isSplit()) {
                new Spectrum(Compiled.of(yaml).impulseResponse(design)).assertWithin(goal.mask());
            }
        }
    }

    @ParameterizedTest
    @MethodSource("dev.iir.testing.Docs#pages")
    void everyLinkLeadsToAFileAndAHeading(Path page) throws IOException {
        for (MatchResult link :
                LOCAL_LINK.matcher(Files.readString(page)).results().toList()) {
            Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));

            assertThat(target).exists();
            if (link.group(2) != null) {
                assertThat(anchorsOf(target)).as(link.group()).contains(link.group(2));
            }
        }
    }

    /** As GitHub makes them. */
    private static List<String> anchorsOf(Path page) throws IOException {
        return Files.readAllLines(page).stream()
                .filter(line -> line.matches("#+ .*"))
                .map(line -> line.replaceFirst("#+ ", "")
                        .toLowerCase(Locale.ROOT)
                        .replaceAll("[^a-z0-9 -]", "")
                        .replace(' ', '-'))
                .toList();
    }

    @Test
    void theReferenceListsEveryKeyAndNoOther() throws IOException {
        Set<String> listed = Pattern.compile("(?m)^\\| (`[^|]*)")
                .matcher(Files.readString(Docs.ROOT.resolve("docs/reference/keys.md")))
                .results()
                .flatMap(cell -> Stream.of(cell.group(1).replaceAll("[` ]", "").split(",", -1)))
                .flatMap(path -> Stream.of(path, path.replaceAll("\\..*", "")))
                .collect(Collectors.toSet());
        assertThat(listed)
                .containsExactlyInAnyOrderElementsOf(Key.topLevel().stream()
                        .flatMap(key -> Stream.concat(
                                Stream.of(key.toString()),
                                key.children().stream().map(child -> key + "." + child)))
                        .toList());
    }

    @Test
    void theIndexLeadsToEveryPage() throws IOException {
        Path docs = Docs.ROOT.resolve("docs");
        assertThat(docs.resolve("README.md"))
                .content()
                .contains(SpecFolder.find(docs, ".md").stream()
                        .filter(page -> !page.endsWith("README.md"))
                        .map(page -> "(" + page.getParent().getFileName() + "/" + page.getFileName() + ")")
                        .toList());
    }
}
