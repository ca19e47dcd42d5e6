package dev.iir.emit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.iir.math.Decibels;
import dev.iir.testing.Compiled;
import dev.iir.testing.Docs;
import dev.iir.testing.Oracle;
import dev.iir.testing.Recipes;
import dev.iir.testing.Running;
import dev.iir.testing.Specs;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tuned classes at the edges: past Nyquist, at their end stops, under a falling Q, and after a seek. */
class KnobLimitsTest {
    private static final int RATE = 48_000;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        equalizer: { type: peak, frequency: 14 kHz, gain: 9 dB, bandwidth: 1 oct }  | 1
        equalizer: { type: notch, frequency: 14 kHz }                               | 1
        equalizer: { type: high-shelf, frequency: 14 kHz, gain: 9 dB }              | 1
        equalizer: { type: lowpass, frequency: 14 kHz, q: 9 }                       | 1
        equalizer: { type: allpass, frequency: 14 kHz, order: 1 }                   | 1
        equalizer: { type: low-shelf, frequency: 14 kHz, gain: -20 dB }             | 0.1
        equalizer: { type: highpass, frequency: 14 kHz }                            | 0
        equalizer: { type: bandpass, frequency: 14 kHz }                            | 0
        family: butterworth/ order: 5/ passband: { to: 14 kHz }                     | 1
        family: butterworth/ order: 5/ passband: { from: 14 kHz }                   | 0
        family: butterworth/ order: 6/ passband: { from: 14 kHz, to: 15 kHz }       | 0
        family: butterworth/ order: 6/ stopband: { from: 14 kHz, to: 15 kHz }       | 1
        """)
    void atOrPastNyquistABandIsAPlainGain(String spec, double gain) throws Exception {
        double[] noise = Oracle.doubles(Specs.noise(2000));
        for (int rate : new int[] {28_000, 8000}) {
            Running filter = Running.of("sampleRate: any\n" + spec.replace("/ ", "\n"), "forSampleRate", rate);

            assertThat(Oracle.distance(
                            filter.run(noise),
                            DoubleStream.of(noise).map(sample -> gain * sample).toArray()))
                    .isLessThan(1e-12);
            for (double level :
                    List.of(filter.number("gainAt", 0), filter.number("gainAt", 1e6), filter.number("peakGain"))) {
                assertThat(Decibels.toGain(level)).isCloseTo(gain, within(1e-9));
            }
            assertThat(filter.number("groupDelay")).isCloseTo(0, within(1e-6));
        }
    }

    /** The notch's state shrinks as its Q falls, and the lowpass's must not. */
    @Test
    void aBandMovesBesideAnotherAsItDoesAlone() throws Exception {
        List<String> bands = List.of(
                "{ name: a, type: lowpass, frequency: 900 Hz, q: { min: 1, max: 9, start: 9 } }",
                "{ name: b, type: notch, frequency: 500 Hz, q: { min: 1, max: 9, start: 9 } }");
        String spec = "sampleRate: 48 kHz\nequalizer: ";
        Running both = Running.of(spec + bands);
        Running first = Running.of(spec + bands.get(0));
        Running second = Running.of(spec + bands.get(1));
        double[] noise = Oracle.doubles(Specs.noise(700));
        for (double q : new double[] {9, 1, 4, 2}) {
            List.of(both, first).forEach(filter -> filter.call("setAQ", q));
            List.of(both, second).forEach(filter -> filter.call("setBQ", q));

            assertThat(both.run(noise)).containsExactly(second.run(first.run(noise)), within(1e-12));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"passband", "stopband"})
    void aBandWhoseUpperEdgeIsPastNyquistKeepsItsLowerOne(String kind) throws Exception {
        String yaml = "family: butterworth\n" + kind + ": { from: 300 Hz%s }\norder: %d\nsampleRate: %s";
        double[] noise = Oracle.doubles(Specs.noise(2000));

        assertThat(Oracle.distance(
                        Running.of(yaml.formatted(", to: 7 kHz", 10, "any"), "forSampleRate", 8000)
                                .run(noise),
                        Running.of(yaml.formatted("", 5, "8 kHz")).run(noise)))
                .isLessThan(1e-9);
    }

    @ParameterizedTest
    @ValueSource(strings = {"lowpass", "peak, gain: 9 dB", "low-shelf, gain: -6 dB", "notch"})
    void aSweepAcrossNyquistIsSmooth(String type) throws Exception {
        Running filter = Running.of(
                "sampleRate: any\nequalizer: { name: a, frequency: { min: 2k, max: 20k, start: 2k }, type: " + type
                        + " }",
                "forSampleRate",
                16_000);
        DoubleStream.Builder out = DoubleStream.builder();
        double[] in = Recipes.tone(0.005, 1, 200);
        for (int block = 0; block < 160; block++) {
            filter.call("setAFrequency", 8000 - 6000 * Math.cos(block * Math.PI / 40));
            DoubleStream.of(filter.run(in)).forEach(out);
        }
        double[] clicks = Running.of("sampleRate: 16k\nfamily: butterworth\norder: 10\npassband: { from: 1 kHz }")
                .run(out.build().toArray());

        assertThat(Decibels.ofGain(peak(clicks, 2000))).isLessThan(-70);
    }

    @Test
    void theReportedSpecsPlayAtLowAndHighRates() throws Exception {
        Running low = Running.of(Specs.ofCase("reported/LowRate"), "forSampleRate", 22_050);
        low.call("setAirGain", 9);
        low.call("setLowGain", -4);
        Running radio = Running.of(Specs.ofCase("reported/Radio"), "forSampleRate", 2_400_000);

        assertThat(low.number("gainAt", 120)).isCloseTo(-4, within(1e-9));
        assertThat(low.number("gainAt", 14_000)).isCloseTo(0, within(1e-9));
        assertThat(radio.number("gainAt", 100_000)).isCloseTo(-3.0103, within(1e-4));
    }

    @Test
    void aValueThatJustMissesAnEndIsThatEnd() throws Exception {
        Running filter = Running.of(Specs.ofCase("reported/EndStops"));
        Compiled compiled = Compiled.bare(Specs.ofCase("reported/EndStops"));
        filter.call("setMidQ", 0.7f);
        assertThat(filter.number("midQ")).isEqualTo(0.7).isEqualTo(compiled.constant("MIN_MID_Q"));
        filter.call("setMidQ", 4.3f);
        assertThat(filter.number("midQ")).isEqualTo(4.3).isEqualTo(compiled.constant("MAX_MID_Q"));
        filter.call("setMidFrequency", Math.exp(Math.log(20)));
        assertThat(filter.number("midFrequency")).isEqualTo(20);
        assertThatIllegalArgumentException().isThrownBy(() -> filter.call("setMidQ", 4.30001));
    }

    /** The last column is the band's peak gain, before or after. */
    @Tag("sweep")
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        notch, q: { min: 1, max: 25, start: 25 }                    | Q    | 1   | 0
        notch, q: { min: 1, max: 25, start: 1 }                     | Q    | 25  | 0
        bandpass, q: { min: 0.5, max: 25, start: 25 }               | Q    | 0.5 | 0
        peak, gain: 6 dB, q: { min: 0.7, max: 7, start: 7 }         | Q    | 0.7 | 6
        peak, gain: -12 dB, q: { min: 0.7, max: 30, start: 30 }     | Q    | 0.7 | 0
        peak, q: 9, gain: { min: -24, max: 24, start: 24 }          | Gain | -24 | 24
        peak, q: 9, gain: { min: -24, max: 24, start: 0 }           | Gain | -24 | 0
        """)
    void aSteadyToneStaysNearTheBandsPeakWhileItsWidthOrGainMoves(String band, String knob, double to, double peak)
            throws Exception {
        for (double hertz : new double[] {10, 45, 50, 53, 100, 1000}) {
            for (int start = 3 * RATE; start < 3 * RATE + 480; start += 120) {
                Running filter =
                        Running.of("sampleRate: 48k\nequalizer: { name: a, frequency: 50 Hz, type: " + band + " }");
                double[] in = Recipes.tone(hertz / RATE, 1, start + RATE / 2);
                filter.run(Arrays.copyOf(in, start));
                filter.call("setA" + knob, to);

                assertThat(Decibels.ofGain(peak(filter.run(Arrays.copyOfRange(in, start, in.length)), 0)))
                        .as("%s Hz", hertz)
                        .isLessThan(peak + 1);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "family: elliptic\norder: 10\n"})
    void aSteepCutoffThatJumpsOvershootsByAsMuchAsTheManualSays(String family) throws Exception {
        String yaml = (family.isEmpty() ? Specs.SUBWOOFER : family + Specs.SUBWOOFER.replace("from: 160 Hz, ", ""))
                + "cutoff: { min: 40 Hz, max: 250 Hz }";
        double worst = 0;
        for (double hertz = 20; hertz < 300; hertz *= 1.1) {
            for (double[] jump : new double[][] {{40, 250}, {250, 40}}) {
                Running sub = Running.of(yaml);
                double[] in = Recipes.tone(hertz / RATE, 1, RATE);
                sub.call("setCutoff", jump[0]);
                sub.call("reset");
                sub.run(Arrays.copyOf(in, RATE / 2));
                sub.call("setCutoff", jump[1]);
                worst = Math.max(worst, peak(sub.run(Arrays.copyOfRange(in, RATE / 2, RATE)), 0));
            }
        }

        assertThat(Files.readString(Docs.ROOT.resolve("docs/reference/knobs.md")))
                .contains(
                        "by up to " + (int) Math.ceil(Decibels.ofGain(worst)) + " dB" + (family.isEmpty() ? "," : "."));
    }

    @Test
    void aSeekKeepsTheKnobsAndDoesNotBurst() throws Exception {
        Running filter = Running.of(Specs.ofCase("reported/FallingQ"));
        double[] hum = Recipes.tone(50.0 / RATE, 1, 2 * RATE);
        filter.run(hum);
        double[] narrow = filter.saved();
        filter.call("setHumQ", 1);
        filter.run(hum);
        Running uncut = filter.copy();
        double[] wide = filter.saved();

        filter.call("loadStateKeepingKnobs", (Object) narrow);
        assertThat(filter.number("humQ")).isEqualTo(1);
        assertThat(peak(filter.run(hum), 0)).isLessThan(1);
        filter.call("loadStateKeepingKnobs", (Object) wide);
        assertThat(filter.run(Specs.noise(999))).isEqualTo(uncut.run(Specs.noise(999)));
        filter.call("loadState", (Object) narrow);
        assertThat(filter.number("humQ")).isEqualTo(25);
    }

    @Test
    void aSeekKeepsAResamplersFactorAndItsTailIsWrittenOnce() throws Exception {
        Running resampler = Running.of("sampleRate: 48 kHz\noutputRate: 96 kHz\ndrift: 1 %\n");
        int tail = resampler.count("flushLength");
        double[] start = resampler.saved();
        resampler.call("adjustRate", 1.01);
        Running adjusted = resampler.copy();
        resampler.run(Specs.noise(77));
        resampler.call("loadStateKeepingKnobs", (Object) start);
        assertThat(resampler.run(Specs.noise(1000))).hasSize(2020).isEqualTo(adjusted.run(Specs.noise(1000)));

        assertThat(resampler.count("flush", (Object) new float[999])).isPositive();
        assertThat(resampler.count("flushLength")).isZero();
        assertThat(resampler.count("flush", (Object) new float[999])).isZero();
        resampler.run(new float[1]);
        assertThat(resampler.count("flushLength")).isGreaterThan(tail / 2);
    }

    private static double peak(double[] samples, int from) {
        return DoubleStream.of(samples).skip(from).map(Math::abs).max().orElseThrow();
    }
}
