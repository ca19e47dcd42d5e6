package dev.iir.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The command line's jar must name each library that it bundles. */
class NoticesTest {
    @Test
    void theyListThePomsLibraries() throws IOException {
        String pom = Files.readString(Path.of("pom.xml"));
        Stream<String> direct = Pattern.compile("<groupId>(.*)</groupId>\\s*<artifactId>(.*)</artifactId>")
                .matcher(pom.substring(pom.indexOf("<dependencies>"), pom.indexOf("</dependencies>")))
                .results()
                .map(library -> library.group(1) + ":" + library.group(2));
        List<String> listed = Files.readAllLines(Path.of("src/main/notices/THIRD-PARTY.txt")).stream()
                .filter(line -> line.matches("  \\S+:\\S+"))
                .map(String::strip)
                .toList();

        assertThat(listed).containsAll(direct.toList());
    }
}
