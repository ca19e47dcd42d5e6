package dev.iir.emit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.iir.measure.Design;
import dev.iir.model.ClassName;
import dev.iir.model.FilterSpec;
import dev.iir.model.Format;
import dev.iir.model.Kernel;
import dev.iir.model.Samples;
import dev.iir.testing.Compiled;
import dev.iir.testing.Filter;
import dev.iir.testing.Oracle;
import dev.iir.testing.Specs;
import java.io.ByteArrayOutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class JavaSourceTest {
    @Test
    void constantsAndSectionsAreThoseOfTheDesign() throws Exception {
        Compiled compiled = Compiled.of(Specs.SPEECH);
        Design design = Specs.design(Specs.SPEECH);

        compiled.oracle().sos()[0][0] = 42;

        assertThat(compiled.oracle().sos()).isDeepEqualTo(Oracle.of(design).sos());
        assertThat(List.of(compiled.constant("SAMPLE_RATE"), compiled.constant("ORDER"), compiled.constant("CHANNELS")))
                .containsExactly(48_000.0, 15, 1);
        assertThat((double) compiled.constant("GROUP_DELAY"))
                .isCloseTo(Oracle.of(design).delay(design.goal()), within(1e-4));
        assertThat(compiled.source())
                .contains("Attenuation, 8 kHz to 24 kHz: 80 dB")
                .doesNotContain("\r", "${");
        assertThat(compiled.source().lines()).allMatch(line -> line.length() <= 120);
    }

    @Test
    void givenSectionsAreDividedByA0AndNeedNoRate() throws Exception {
        Compiled compiled = Compiled.of("sections: [[1, 2, 1, 4, -2, 1]]\n");

        assertThat(compiled.oracle().sos()).isDeepEqualTo(new double[][] {{0.25, 0.5, 0.25, 1, -0.5, 0.25}});
        assertThatThrownBy(() -> compiled.constant("SAMPLE_RATE")).isInstanceOf(NoSuchFieldException.class);
    }

    @Test
    void aDescriptionStaysText() throws Exception {
        String plain = Compiled.of(Specs.SUBWOOFER + "description: plain\n").source();
        Compiled hostile = Compiled.of(
                Specs.SUBWOOFER
                        + "description: |\n  @deprecated */ int x; /* \\u000a \\u002a/ $L ${name} %s\n  <script>&amp; {@link Gone} \u00e9\ud83d\ude00\n");

        assertThat(hostile.source().substring(hostile.source().indexOf(" * <pre>")))
                .isEqualTo(plain.substring(plain.indexOf(" * <pre>")));
        assertThat(hostile.source())
                .contains("$L ${name} %s", "&#60;script&#62;", "&#233;\\ud83d\\ude00")
                .doesNotContain("@deprecated", "\\u00");
    }

    @ParameterizedTest
    @EnumSource
    void eachListedRateHasItsOwnDesign(Kernel kernel) throws Exception {
        Class<?> type = Compiled.of(Specs.SUBWOOFER.replace("48 kHz", "[48 kHz, 1102.5]") + "kernel: " + kernel + "\n")
                .type();
        Method factory = type.getMethod("forSampleRate", double.class);

        assertThat((double[]) type.getMethod("sampleRates").invoke(null)).containsExactly(1102.5, 48_000);
        for (double rate : new double[] {1102.5, 48_000}) {
            Filter filter = (Filter) factory.invoke(null, rate);
            Oracle oracle = new Oracle((double[][]) type.getMethod("sos").invoke(filter));
            type.getMethod("zeroPhase", float[].class).invoke(filter, (Object) Specs.noise(100));
            float[] signal = Specs.noise(5000);
            filter.process(signal);

            assertThat(Oracle.error(signal, oracle.filter(Specs.noise(5000)))).isLessThan(2e-6);
            assertThat(oracle.at(2 * Math.PI * 160 / rate)[0]).isCloseTo(-48, within(0.01));
            assertThat(type.getMethod("sampleRate").invoke(filter)).isEqualTo(rate);
            assertThat(type.getMethod("order").invoke(filter))
                    .isEqualTo(Specs.design(Specs.SUBWOOFER.replace("48 kHz", rate + " Hz"))
                            .structure()
                            .allSections()
                            .order());
            assertThat((double) type.getMethod("groupDelay").invoke(filter))
                    .isCloseTo(oracle.at(0)[1], withinPercentage(1));
        }
        assertThatThrownBy(() -> factory.invoke(null, 44_100.0))
                .isInstanceOf(InvocationTargetException.class)
                .cause()
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("1102.5, 48000 Hz");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Engine", "At48000", "Arrays"})
    void theClassMayShareANameWithWhatItUses(String name) throws Exception {
        FilterSpec spec = Specs.read(Specs.SUBWOOFER.replace("48 kHz", "[48 kHz]"));

        FilterSpec renamed = new FilterSpec(
                spec.origin(),
                new ClassName("", name),
                "",
                spec.chain(),
                true,
                new Format(OptionalInt.of(1), false, EnumSet.allOf(Samples.class)),
                Kernel.PORTABLE,
                List.of(),
                List.of(),
                List.of());

        assertThat(Compiled.of(renamed).type().getName()).isEqualTo(name);
    }

    @ParameterizedTest
    @EnumSource
    void aUsersTypesInThePackageHideNothing(Kernel kernel, @TempDir Path folder) throws Exception {
        List<String> arguments =
                new ArrayList<>(List.of("--add-modules=jdk.incubator.vector", "-proc:none", "-d", folder.toString()));
        FilterSpec spec = Specs.read(Specs.SPEECH.replace("48 kHz", "[48 kHz]") + "channels: 2\nkernel: " + kernel);
        String source = Compiled.of(spec).source();
        arguments.add(Files.writeString(folder.resolve("Filter.java"), source).toString());
        for (String name : Pattern.compile("\\b[A-Z][a-z]\\w+")
                .matcher(source)
                .results()
                .map(MatchResult::group)
                .distinct()
                .filter(word -> !word.equals("Filter"))
                .toList()) {
            arguments.add(Files.writeString(folder.resolve(name + ".java"), "package test; class " + name + " {}")
                    .toString());
        }
        ByteArrayOutputStream output = new ByteArrayOutputStream();
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, output, arguments.toArray(String[]::new)))
                .as(output.toString(StandardCharsets.UTF_8))
                .isZero();
    }

    @Test
    void everyShapeOfClassPassesTheStrictestJavadoc(@TempDir Path folder) throws Exception {
        List<String> arguments = new ArrayList<>(List.of(
                "-Xdoclint:all",
                "-Werror",
                "-quiet",
                "-d",
                folder.resolve("out").toString()));
        List<String> specs = List.of(
                Specs.ofCase("reported/Emoji"),
                Specs.SUBWOOFER.replace("48 kHz", "[48 kHz]")
                        + "channels: 2\ndescription: \"a < b & \\ud83d \\uffff {@code\"",
                Specs.ofCase("waveform/Mains"),
                Specs.ofCase("waveform/SubCrossover"),
                Specs.ofCase("resample/SpeechDown"),
                Specs.ofCase("resample/SpeechDown").replace("sampleRate: 48 kHz", "sampleRate: [16k, 48k]"),
                Specs.ofCase("shape/Riaa"));
        for (int i = 0; i < specs.size(); i++) {
            Path file = Files.createDirectory(folder.resolve("p" + i)).resolve("Filter.java");
            arguments.add(Files.writeString(
                            file,
                            Compiled.of(Specs.read(specs.get(i)))
                                    .source()
                                    .replace("package test;", "package p" + i + ";"))
                    .toString());
        }
        StringWriter output = new StringWriter();
        int status = java.util.spi.ToolProvider.findFirst("javadoc")
                .orElseThrow()
                .run(new PrintWriter(output), new PrintWriter(output), arguments.toArray(String[]::new));
        assertThat(output.toString()).isEmpty();
        assertThat(status).isZero();
    }
}
