package dev.iir.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.iir.form.Sweep;
import dev.iir.math.Complex;
import dev.iir.math.Interval;
import dev.iir.math.Quadratic;
import dev.iir.math.Section;
import dev.iir.model.Cascade;
import dev.iir.model.Goal;
import dev.iir.testing.Oracle;
import dev.iir.testing.Specs;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MeasurementTest {
    @Test
    void aPeakFarNarrowerThanAnyEvenGridIsFound() {
        double angle = 2.0123456;
        // A pole ten times nearer to the unit circle than the zero beside it makes a peak of 20 dB.
        Cascade spike = new Cascade(List.of(Section.of(
                Quadratic.ofPair(Complex.polar(1 - 1e-6, angle)), Quadratic.ofPair(Complex.polar(1 - 1e-7, angle)))));

        assertThat(new Sweep(spike).max(Interval.ALL, spike::decibels)).isCloseTo(20, within(1e-4));
    }

    @Test
    void extremesAreAtLeastThoseOfBruteForce() {
        Random random = new Random(1);
        for (int trial = 0; trial < 40; trial++) {
            Cascade cascade = new Cascade(Stream.generate(() -> Section.of(
                            Quadratic.ofPair(Complex.polar(0.5 + random.nextDouble(), 3 * random.nextDouble())),
                            Quadratic.ofPair(
                                    Complex.polar(0.995 * Math.sqrt(random.nextDouble()), 3 * random.nextDouble()))))
                    .limit(6)
                    .toList());
            Oracle oracle =
                    new Oracle(cascade.sections().stream().map(Section::row).toArray(double[][]::new));
            double brute = IntStream.rangeClosed(0, 20_000)
                    .mapToDouble(i -> oracle.at(Math.PI * i / 20_000)[0])
                    .max()
                    .orElseThrow();

            assertThat(new Sweep(cascade).max(Interval.ALL, cascade::decibels)).isBetween(brute - 1e-6, brute + 0.01);
            assertThat(cascade.delay(1.1)).isCloseTo(oracle.at(1.1)[1], within(1e-8));
        }
    }

    @ParameterizedTest
    @CsvSource({"0.00009, true", "0.00011, false"})
    void aLimitIsHeldToATenThousandthOfADecibel(double excess, boolean meets) throws Exception {
        Goal goal = Specs.goal("sections: [1, 0, 0, 1, 0, 0]\nstopband: { from: 1 rad, attenuation: 20 }");

        Cascade gain = new Cascade(List.of(new Section(Math.pow(10, (excess - 20) / 20), 0, 0, 0, 0)));

        assertThat(Judge.measure(goal, gain).meetsGoal()).isEqualTo(meets);
    }

    @ParameterizedTest
    @ValueSource(strings = {"audio/SpeechDecimator", "audio/Oversampler3x", "audio/Telephone", "paper/Ex10A2Order28"})
    void theSectionsBehaveInSinglePrecision(String name) throws Exception {
        Design design = Specs.design(Specs.ofCase(name));
        float[] signal = Specs.noise(20_000);
        double[] exact = Oracle.of(design).filter(signal);
        List<Section> sections = design.structure().allSections().sections();

        for (int k = 0; k < sections.size(); k++) {
            Section c = sections.get(k);
            float near = 0;
            float far = 0;
            for (int n = 0; n < signal.length; n++) {
                float x = signal[n];
                signal[n] = (float) c.b0() * x + near;
                near = (float) c.b1() * x - (float) c.a1() * signal[n] + far;
                far = (float) c.b2() * x - (float) c.a2() * signal[n];
            }
            Cascade head = new Cascade(sections.subList(0, k + 1));
            assertThat(new Sweep(head).max(Interval.ALL, head::decibels))
                    .as("the peak after section %d", k)
                    .isBetween(-6.1, 1.0);
        }
        assertThat(Oracle.error(signal, exact)).isLessThan(3e-5);
    }
}
