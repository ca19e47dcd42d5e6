package dev.iir;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.iir.measure.Design;
import dev.iir.model.ClassName;
import dev.iir.spec.SpecReader;
import dev.iir.testing.Compiled;
import dev.iir.testing.Oracle;
import dev.iir.testing.Specs;
import dev.iir.wording.Summary;
import java.io.IOException;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A curve holds wherever its spec names something, and stays near it elsewhere. */
class CurveRangeTest {
    private Project project;

    @BeforeEach
    void setUp(@TempDir Path root) throws IOException {
        project = new Project(root);
    }

    /** The last column has pairs of hertz and dB, worked out by hand. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            FastWeighting                                                        | 0.05 | 0:0 1.27324:-3.0103 12732.4:-80
            SlowPoints                                                           | 0.5  | 0.5:-8 2:-5 6:0 12:-1 80:-17
            HighPoles                                                            | 0.05 | 1e5:-6.0206 5e5:-28.2995 1.08e6:-41.411
            PreampAndGraphic                                                     | 0.25 | 25:0 100:-2 400:-4 3000:-6 16000:-3
            sampleRate: 48k/ curve: { poles: 100 s }                             | 0.05 | 0:0 0.159155:-40
            sampleRate: 48k/ curve: { zeros: 0, poles: 2, unityAt: 1k }          | 0.05 | 0.2:-20.0432 2:-3.0103
            sampleRate: 96k/ curve: { points: [[1k, 0], [40k, -6]] }             | 0.05 | 1000:0 40000:-6
            sampleRate: 96k/ curve: { poles: 10, unityAt: 30k }                  | 0.05 | 30000:0 3000:20
            sampleRate: 30/ curve: { points: [[1, 0], [10, -6]], tolerance: 0.2 }| 0.2  | 1:0 10:-6
            sampleRate: 100/ curve:/   tolerance: 0.3/   points: "1 -4\\n4 0\\n30 0" | 0.3 | 1:-4 4:0 30:0
            """)
    void allThatItNamesIsWithinTheTolerance(String spec, double tolerance, String levels) throws Exception {
        Design design = Specs.design(spec.contains(":") ? spec.replace("/ ", "\n") : Specs.ofCase("reported/" + spec));
        for (String pair : levels.split(" ", -1)) {
            String[] point = pair.split(":", -1);
            assertThat(gain(design, Double.parseDouble(point[0])))
                    .as(pair)
                    .isCloseTo(Double.parseDouble(point[1]), within(tolerance + 1e-3));
        }
    }

    @Test
    void pastItsEndItRisesAtMostThreeDecibels() throws Exception {
        Design design = Specs.design(
                SpecReader.read(Specs.RESOURCES.resolve("cases/reported/PastTheEnd.yaml"), new ClassName("", "F"))
                        .goals()
                        .get(0));
        for (double hertz = 20_000; hertz <= 24_000; hertz += 5) {
            assertThat(gain(design, hertz)).isLessThanOrEqualTo(-14);
        }
        assertThat(Summary.line(design)).contains("from 20 Hz to 20 kHz");
    }

    @Test
    void aRangeOutOfReachFallsBackAndSaysWhatIsLeftOut() throws Exception {
        String yaml =
                "sampleRate: 48k\nmaxOrder: 3\ncurve: { points: [[1, 0], [2, 9], [4, 0], [8, 9], [16, 0], [1k, 0]] }\n";
        project.write("Spec.yaml", yaml);
        for (String origin : List.of("designed", "locked")) {
            project.generate();
            assertThat(project.origins()).containsExactly(origin);
            assertThat(project.warnings)
                    .singleElement()
                    .asString()
                    .contains("left out from 1 Hz to 20 Hz", "'from: 20 Hz' and 'to: 20 kHz'");
            project.compiler().build().lock();
        }
        project.write("Spec.yaml", yaml.replace("curve: {", "curve: { from: 20 Hz, to: 20 kHz,"));
        project.compiler().build().lock();
        assertThat(project.warnings).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "equalizer: [{ type: lowpass, frequency: 80 Hz }]",
                "curve: { poles: 80 Hz }",
                "sections: [1, 2, 1, 1, -1.98, 0.9801]",
                "family: chebyshev2\norder: 3\nstopband: { from: 300 Hz, attenuation: 40 }"
            })
    void aFlatBandNeedsNoPassband(String filter) throws Exception {
        Compiled compiled = Compiled.of("sampleRate: 48k\ngroupDelay: { to: 60 Hz }\n" + filter);
        Oracle oracle = compiled.oracle();
        DoubleSummaryStatistics delays = IntStream.rangeClosed(0, 600)
                .mapToDouble(i -> oracle.at(2 * Math.PI * i / 480_000)[1])
                .summaryStatistics();
        assertThat((double) compiled.constant("GROUP_DELAY"))
                .isCloseTo((delays.getMin() + delays.getMax()) / 2, within(1e-3));
    }

    private static double gain(Design design, double hertz) {
        return Oracle.of(design)
                .at(2 * Math.PI * hertz / design.goal().units().sampleRate().orElseThrow())[0];
    }
}
