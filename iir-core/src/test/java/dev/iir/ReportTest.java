package dev.iir;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.iir.spec.SpecFolder;
import dev.iir.testing.Specs;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReportTest {
    private Project project;

    @BeforeEach
    void setUp(@TempDir Path root) throws IOException {
        project = new Project(root);
    }

    @Test
    void pagesAreSelfContainedAndKeepTextAsText() throws Exception {
        project.write("Sub.yaml", Specs.SUBWOOFER + "description: <script src=\"x\">alert(1)</script>");
        project.write(
                "Rates.yaml",
                "sampleRate: [8k, 16k]\nfamily: chebyshev2\norder: 4\nstopband: { from: 1k, to: 2k, attenuation: 40 }");
        project.write("Gain.yaml", "sections: [2, 0, 0, 1, 0, 0]");

        Path index = project.compiler().build().report(project.output);

        assertThat(index).content().contains("filters/app.Sub.html", "&lt;script");
        for (Path page : SpecFolder.find(project.output, ".html")) {
            String html = Files.readString(page);
            assertThat(html).doesNotContain("<script", "http", "url(", "NaN", "Infinity");
            Pattern.compile("href=\"([^:\"]+)\"")
                    .matcher(html)
                    .results()
                    .forEach(link ->
                            assertThat(page.resolveSibling(link.group(1))).exists());
            for (var figure : Pattern.compile("(?s)<figure>.*?</figure>")
                    .matcher(html)
                    .results()
                    .toList()) {
                assertThat(DocumentBuilderFactory.newInstance()
                                .newDocumentBuilder()
                                .parse(new ByteArrayInputStream(figure.group().getBytes(StandardCharsets.UTF_8)))
                                .getElementsByTagName("polyline")
                                .getLength())
                        .isPositive();
            }
        }
        assertThat(file("app.Sub.html"))
                .content()
                .contains(
                        "Magnitude",
                        "Passband",
                        "Group delay, close up",
                        "Poles and zeros, close up",
                        "Impulse response",
                        "Step response",
                        "Frequency (Hz)",
                        "Delay (ms)",
                        "<td data-heading=\"Filter\">Elliptic",
                        "Estimate for");
        assertThat(file("app.Rates-16000.json")).exists();

        Files.delete(project.specs.resolve("Sub.yaml"));
        project.generate();
        project.compiler().build().report(project.output);
        assertThat(file("app.Sub.html")).doesNotExist();
        assertThat(project.source("Gain")).as("a class in the report's folder").exists();
    }

    @Test
    void headroomIsThatOfTheImpulseResponse() throws Exception {
        // 1, -0.5, 0.25, ...: a step peaks at 1, and the sizes add up to 2, as does the gain at Nyquist.
        project.write("Ring.yaml", "sections: [1, 0, 0, 1, 0.5, 0]");

        project.compiler().build().report(project.output);

        assertThat(Files.readString(file("app.Ring.html"))
                        .replaceAll("<[^>]+>", " ")
                        .replaceAll(" +", " "))
                .contains(
                        "The worst sine 2 6.03 dB", "A step from silence 1 0 dB", "The worst signal of all 2 6.03 dB");
    }

    @Test
    void exportsHoldTheCoefficientsWithEachToolsSigns() throws Exception {
        project.write("LowShelf.yaml", "sections: [[0.1, 0.2, 0.3, 1, -0.5, 0.25]]");

        project.compiler().build().report(project.output);

        assertThat(new ObjectMapper().readValue(file("app.LowShelf.json").toFile(), double[][].class))
                .isDeepEqualTo(new double[][] {{0.1, 0.2, 0.3, 1, -0.5, 0.25}});
        assertThat(file("app.LowShelf.csv")).hasContent("b0,b1,b2,a0,a1,a2\n0.1,0.2,0.3,1.0,-0.5,0.25");
        assertThat(file("app.LowShelf.h"))
                .content()
                .contains(
                        "#define LOW_SHELF_NUM_STAGES 1",
                        "0.1, 0.2, 0.3, 0.5, -0.25,",
                        "5.00000000e-01f, -2.50000000e-01f,");
    }

    @Tag("sweep")
    @Test
    void exploreTabulatesFromTheEllipticOrderAndUsesTheCache() throws Exception {
        project.write("sub-woofer.yaml", Specs.SUBWOOFER);
        project.write("Broken.yaml", "[");

        project.compiler().build().explore("SubWoofer");

        List<String[]> rows = project.log.stream()
                .filter(line -> line.matches(" +\\d.*"))
                .map(line -> line.strip().split(" {2,}", -1))
                .toList();
        assertThat(rows).extracting(row -> row[0]).containsExactly("4", "5", "6", "7", "8", "9", "10", "11");
        assertThat(rows)
                .extracting(row -> Double.parseDouble(row[1].replace(" %", "")))
                .isSortedAccordingTo(Comparator.reverseOrder());
        assertThat(rows.get(2)[3]).isEqualTo("-");
        assertThat(rows.subList(3, 8))
                .extracting(row -> Double.parseDouble(row[3].replaceFirst(" .*", "")))
                .isSortedAccordingTo(Comparator.reverseOrder());
        assertThat(rows.get(4)[4]).isEqualTo("17");

        project.write("sub-woofer.yaml", Specs.SUBWOOFER + "order: 9");
        Files.delete(project.specs.resolve("Broken.yaml"));
        project.generate();
        assertThat(project.origins()).containsExactly("cached");
        assertThatThrownBy(() -> project.compiler().build().explore("Sub"))
                .hasMessageContaining("choose one of app.SubWoofer");
    }

    private Path file(String name) {
        return project.output.resolve("filters").resolve(name);
    }

    @ParameterizedTest
    @ValueSource(strings = {"index.html", "filters/app.Gain.html", "filters/app.Gain.csv"})
    void aUsersFileInTheReportsFolderIsKept(String path) throws Exception {
        project.write("Gain.yaml", "sections: [2, 0, 0, 1, 0, 0]");
        Files.createDirectories(project.output.resolve("filters"));
        Path own = Files.writeString(project.output.resolve(path), "<!DOCTYPE html>mine");
        assertThatThrownBy(() -> project.compiler().build().report(project.output))
                .hasMessageContainingAll(own.toString(), "did not write");
        assertThat(own).hasContent("<!DOCTYPE html>mine");
        assertThat(file("app.Gain.json")).doesNotExist();
    }

    @Test
    void exploreShowsWhereADelayLineIsCheaper() throws Exception {
        project.write(
                "Treble.yaml",
                "passband: { from: 0.3 pi, ripple: 1 }\nstopband: { to: 0.1 pi, attenuation: 25 }\neffort: quick");
        project.write("Rumble.yaml", Specs.ofCase("waveform/FlatRumble"));
        project.write("Alpha.yaml", Specs.ofCase("waveform/AlphaWave") + "effort: quick\nstructure: cascade");
        project.compiler().build().explore("Treble");
        assertThat(project.log).last().asString().startsWith("With 'structure: delay-line': order ");
        project.compiler().build().explore("Rumble");
        assertThat(project.log)
                .filteredOn(line -> line.matches(" +\\d.*ms\\).*"))
                .hasSize(5);
        project.compiler().build().explore("Alpha");
        assertThat(project.log).anyMatch(line -> line.matches("order +phase error.*within 1 deg.*"));
    }

    @Test
    void aDelayLineHasPlotsButNoExports() throws Exception {
        project.write("Mains.yaml", Specs.ofCase("waveform/Mains"));
        project.write("Split.yaml", Specs.ofCase("waveform/SubCrossover"));
        project.compiler().build().report(project.output);
        assertThat(project.output.resolve("filters").toFile().list())
                .containsExactlyInAnyOrder("app.Mains.html", "app.Split.html");
        assertThat(file("app.Mains.html"))
                .content()
                .contains("Phase against a pure delay", "There are no exports")
                .doesNotContain("NaN");
        assertThat(file("app.Split.html"))
                .content()
                .contains("The low output", "The high output")
                .doesNotContain("NaN");
    }

    @Test
    void aCurveAndAResamplerHavePlotsOfTheirOwn() throws Exception {
        project.write("Riaa.yaml", Specs.ofCase("shape/Riaa"));
        project.write(
                "Down.yaml",
                "sampleRate: [16k, 44.1k]\noutputRate: 16k\npassband: { to: 4k, ripple: 1 }\nstopband: { attenuation: 50 }\neffort: quick");
        project.compiler().build().report(project.output);
        assertThat(file("app.Riaa.html"))
                .content()
                .contains("The curve and its fit", "Fit less curve", "app.Riaa.json");
        assertThat(file("app.Down.html"))
                .content()
                .contains("from 44.1 kHz to 16 kHz", "Aliases", "a polyphase FIR filter", "There are no exports")
                .doesNotContain("NaN");
        project.compiler().build().explore("Riaa");
        assertThat(project.log).anyMatch(line -> line.matches(" +3 +0.011\\d* dB.*"));
        project.compiler().build().explore("Down");
        assertThat(project.log)
                .anyMatch(line -> line.contains("a plain copy"))
                .anyMatch(line -> line.contains("input samples"));
        List<String> table = project.log.stream()
                .dropWhile(line -> !line.contains("a plain copy"))
                .filter(line -> line.matches("order .*| +\\d+ .*"))
                .toList();
        assertThat(table.stream().map(line -> line.lastIndexOf(' ')).distinct())
                .as("where the last column starts")
                .hasSize(1);
    }

    @Test
    void bandsChainsAndAnyRateHaveTheirPages() throws Exception {
        for (String name : List.of("bands/Octaves", "bands/LiveThreeWay", "stages/Doubler")) {
            project.write(name.replaceFirst(".*/", "") + ".yaml", Specs.ofCase(name));
        }
        project.write("Any.yaml", "sampleRate: any\noutputRate: any\nfamily: elliptic");

        project.compiler().build().report(project.output);

        Map.of(
                        "Octaves",
                        "Against class 1",
                        "LiveThreeWay",
                        "their plain sum",
                        "Doubler",
                        "an FIR half-band",
                        "Any",
                        "a bound for every ratio")
                .forEach((name, words) -> assertThat(file("app." + name + ".html"))
                        .content()
                        .contains(words)
                        .doesNotContain("NaN", "Infinity"));
        assertThatThrownBy(() -> project.compiler().build().explore("Octaves"))
                .hasMessageContaining("nothing to explore");
    }

    @Test
    void headersOfClassesWithOneNameShareNoSymbol() throws Exception {
        for (String path : List.of("left/Bass.yaml", "right/Bass.yaml", "right/LowPass.yaml", "right/Low_Pass.yaml")) {
            Files.createDirectories(project.specs.resolve(path).getParent());
            project.write(path, "sections: [2, 0, 1, 0]");
        }
        project.compiler().build().report(project.output);
        List<String> symbols = new ArrayList<>();
        for (Path header : SpecFolder.find(project.output, ".h")) {
            Pattern.compile("(?:#define|float|double) (\\w+)")
                    .matcher(Files.readString(header))
                    .results()
                    .forEach(found -> symbols.add(found.group(1)));
        }
        assertThat(symbols).hasSize(16).doesNotHaveDuplicates().contains("LEFT_BASS_H", "right_bass_coeffs_f32");
    }
}
