package dev.iir.emit.code;

import static org.assertj.core.api.Assertions.assertThat;

import dev.iir.FilterCompiler;
import dev.iir.emit.JavaSource;
import dev.iir.measure.Design;
import dev.iir.measure.Judge;
import dev.iir.model.FilterSpec;
import dev.iir.model.Interpolator;
import dev.iir.spec.SpecFolder;
import dev.iir.testing.Specs;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A wrong name in a template shows only when its line is filled, so every line and every choice in one must be reached. */
@Tag("sweep")
class TemplateCoverageTest {
    private static final List<String> FORMATS = List.of(
            "",
            "channels: 2",
            "channels: 3",
            "channels: 8",
            "channels: any",
            "samples: float",
            "samples: double",
            "samples: short",
            "samples: buffers",
            "samples: bytes",
            "channels: 2\nsamples: float",
            "channels: 2\nsamples: double",
            "channels: 3\nsamples: float",
            "channels: 8\nsamples: double",
            "channels: any\nsamples: float",
            "implements: java.lang.Cloneable\ndescription: Some words.");

    private static final List<String> OF_RESAMPLERS =
            List.of("channels: 2\noutputChannels: 1", "channels: any\noutputChannels: 1");

    @Test
    void everyLineAndChoiceIsReached(@TempDir Path output) throws Exception {
        Set<String> unreached = new TreeSet<>();
        for (Path file : SpecFolder.find(Path.of("src", "main", "resources"), ".template")) {
            TemplateFile.parse(file.getFileName().toString(), Files.readString(file))
                    .forEach(part -> list(part.body(), unreached));
        }
        Consumer<String> before = Template.reached;
        Template.reached = unreached::remove;
        try {
            for (String yaml : Files.readString(Specs.RESOURCES.resolve("samples/every-branch.txt"))
                    .split("\n\n", -1)) {
                writeEveryWay(yaml.strip() + "\n");
            }
            writeEveryWay(Specs.ofCase("stages/Tuner"));
            writeWithASmallerFall();

            for (Path sample : SpecFolder.find(Specs.RESOURCES.resolve("samples"), ".yaml")) {
                writeEveryWay(Files.readString(sample));
            }
            // Some forms are left only for what older locks hold.
            FilterCompiler.forSpecs(Specs.RESOURCES.resolve("formats/v3"))
                    .build()
                    .generate(output);
        } finally {
            Template.reached = before;
        }

        assertThat(String.join("\n", unreached)).isEmpty();
    }

    private static void writeEveryWay(String whole) throws Exception {
        String yaml = whole.replaceAll("(?m)^(kernel|channels|outputChannels|samples|description|implements):.*\n", "");
        for (String format : Stream.concat(
                        FORMATS.stream(),
                        OF_RESAMPLERS.stream().filter(unused -> yaml.contains("outputRate") && !yaml.contains("chain")))
                .filter(each -> !yaml.startsWith("# In stereo") || each.matches("(?s)channels: (2|any).*"))
                .toList()) {
            for (String kernel :
                    format.matches("|channels: (2|8|any)|channels: 2\nsamples: float|channels: 8\nsamples: double")
                            ? List.of("portable", "vector")
                            : List.of("portable")) {
                if (yaml.matches("(?s).*(crossover|bank|hilbert|outputs):.*") && format.matches(".*(buffers|bytes)")) {
                    continue;
                }
                FilterSpec spec = Specs.read(yaml + format + "\nkernel: " + kernel);
                assertThat(JavaSource.of(
                                spec, spec.goals().stream().map(Specs::design).toList()))
                        .doesNotContain("${");
            }
        }
    }

    /** Only a design that takes a minute needs this, so a quick one is marked in its place. */
    private static void writeWithASmallerFall() throws Exception {
        FilterSpec spec = Specs.read("sampleRate: any\noutputRate: any");
        Design usual = Specs.design(spec.goals().get(0));
        Interpolator stage = usual.structure().stagesOf(Interpolator.class).get(0);
        assertThat(JavaSource.of(
                        spec,
                        List.of(Judge.measure(usual.goal(), new Interpolator(stage.prototype(), stage.rows(), 16)))))
                .contains("16 times going down");
    }

    private static void list(List<TemplateLine> lines, Set<String> places) {
        for (TemplateLine line : lines) {
            places.add(line.place());
            TemplateLine.HOLE
                    .matcher(line.directive().isEmpty() ? line.text() : "")
                    .results()
                    .filter(hole -> hole.group(1) == null)
                    .flatMap(hole -> Stream.of(hole.group(3), hole.group(4)))
                    .filter(choice -> !choice.isEmpty())
                    .forEach(choice -> places.add(line.place() + " " + choice));
            list(line.body(), places);
            list(line.otherwise(), places);
        }
    }
}
