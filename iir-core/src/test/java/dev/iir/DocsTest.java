package dev.iir;

import static org.assertj.core.api.Assertions.assertThat;

import dev.iir.model.FilterSpec;
import dev.iir.model.Goal;
import dev.iir.testing.Compiled;
import dev.iir.testing.Oracle;
import dev.iir.testing.Specs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class DocsTest {
    @ParameterizedTest
    @MethodSource("dev.iir.testing.Docs#specs")
    void everySpecInTheDocsBuilds(String yaml) throws Exception {
        FilterSpec spec = Specs.read(yaml);

        assertThat(Compiled.of(spec).constant("CHANNELS")).isEqualTo(spec.channels());
        for (Goal goal : spec.goals()) {
            Oracle.assertMeets(Specs.design(goal));
        }
    }

    @ParameterizedTest
    @MethodSource("dev.iir.testing.Docs#pages")
    void everyLinkLeadsToAFile(Path page) throws IOException {
        assertThat(Pattern.compile("]\\(([^)#:]+)[)#]")
                        .matcher(Files.readString(page))
                        .results())
                .allSatisfy(
                        link -> assertThat(page.resolveSibling(link.group(1))).exists());
    }
}
