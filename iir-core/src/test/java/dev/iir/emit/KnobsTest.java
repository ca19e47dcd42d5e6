package dev.iir.emit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.iir.math.Decibels;
import dev.iir.measure.Design;
import dev.iir.testing.Compiled;
import dev.iir.testing.Oracle;
import dev.iir.testing.Running;
import dev.iir.testing.Specs;
import dev.iir.testing.Tunable;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tuned classes beside the fixed filters with the same values, and on the move. */
class KnobsTest {
    private static final int RATE = 48_000;

    /** Each hole is a knob in one spec, and a number in the other. */
    private static final String EVERY_BAND = """
        gain: <-6 dB|6 dB|-2 dB>
        equalizer:
          - { name: a, type: peak, frequency: <100 Hz|3 kHz|700 Hz>, gain: <-9 dB|9 dB|4 dB>, bandwidth: 1.5 oct }
          - { name: b, type: low-shelf, frequency: 200 Hz, gain: <-9 dB|9 dB|-7 dB>, slope: 9 dB }
          - { name: c, type: high-shelf, frequency: 2 kHz, gain: 5 dB, q: <0.4|2|1.3> }
          - { name: d, type: notch, frequency: <45 Hz|65 Hz|60 Hz>, q: 8, harmonics: 2 }
          - { type: lowpass, frequency: 3.5 kHz, q: 2 }
          - { type: highpass, frequency: 30 Hz }
          - { type: bandpass, frequency: 900 Hz, q: 0.1 }
          - { type: allpass, frequency: 400 Hz, q: 3 }
          - { name: e, type: low-shelf, frequency: 90 Hz, gain: <-9 dB|9 dB|3 dB>, order: 1 }
          - { type: high-shelf, frequency: 1 kHz, gain: -4 dB, order: 1 }
          - { type: lowpass, frequency: 3 kHz, order: 1 }
          - { type: highpass, frequency: 20 Hz, order: 1 }
          - { type: allpass, frequency: 500 Hz, order: 1 }
        """;

    private static final String HOLE = "<(.*?)\\|(.*?)\\|(.*?)>";

    private static Running tone(String more) throws Exception {
        return Running.of(Specs.ofCase("knobs/Tone") + more, "forSampleRate", RATE);
    }

    @ParameterizedTest
    @ValueSource(ints = {8000, 44_100, 192_000})
    void atRestAnEqualiserIsTheFixedOneWithThoseValues(int rate) throws Exception {
        Running tuned = Running.of(
                "sampleRate: any\n" + EVERY_BAND.replaceAll(HOLE, "{ min: $1, max: $2, start: $1 }"),
                "forSampleRate",
                rate);
        Map.of("Gain", -2, "AFrequency", 700, "AGain", 4, "BGain", -7, "CQ", 1.3, "DFrequency", 60, "EGain", 3)
                .forEach((knob, value) -> tuned.call("set" + knob, value));
        Design fixed = Specs.design("sampleRate: " + rate + "\n" + EVERY_BAND.replaceAll(HOLE, "$3"));

        assertThat(tuned.number("cQ")).isEqualTo(1.3);
        assertThat(Stream.of((double[][]) tuned.call("sos"))
                        .flatMapToDouble(DoubleStream::of)
                        .toArray())
                .containsExactly(
                        Stream.of(Oracle.of(fixed).sos())
                                .flatMapToDouble(DoubleStream::of)
                                .toArray(),
                        within(1e-11));
        tuned.run(new double[rate / 40]);
        assertRespondsAs(tuned, fixed, rate);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "family: butterworth/ order: 5/ passband: { from: 80 Hz }",
                "family: bessel/ order: 6/ passband: { from: 300 Hz, to: 3.4 kHz }",
                "family: elliptic/ order: 10/ passband: { from: 300 Hz, to: 3.4 kHz, ripple: 1 }/ stopband: { attenuation: 50 }",
                "family: chebyshev2/ order: 6/ stopband: { from: 900 Hz, to: 1.1 kHz, attenuation: 40 }",
                "family: chebyshev1/ order: 8/ passband: [{ to: 500 Hz, ripple: 1 }, { from: 2 kHz, ripple: 1 }]",
                "equalizer: \"Preamp: -3 dB\\nFilter: ON PK Fc 3000 Hz Gain 6 dB BW Oct 2\\nFilter: ON LS 6dB Fc 100 Hz Gain 4 dB\""
            })
    void atAnyRateItIsTheFixedFilterForThatRate(String spec) throws Exception {
        String yaml = spec.replace("/ ", "\n") + "\nsampleRate: ";
        for (int rate : new int[] {8000, 96_000}) {
            assertRespondsAs(Running.of(yaml + "any", "forSampleRate", rate), Specs.design(yaml + rate), rate);
        }
        for (double rate : new double[] {0, Double.NaN, Double.POSITIVE_INFINITY}) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> Running.of(yaml + "any", "forSampleRate", rate))
                    .withMessageContaining("from 1e-6");
        }
    }

    @Test
    void aCrossoversBandsFollowItsCutoff() throws Exception {
        String yaml = "family: linkwitz-riley\norder: 6\nsampleRate: 48 kHz\ncrossover: ";
        Running tuned = Running.of(
                yaml.replace("48 kHz", "[44.1 kHz, 48 kHz]") + "100 Hz\ncutoff: { min: 50 Hz, max: 5 kHz }",
                "forSampleRate",
                RATE);
        tuned.call("setCutoff", 2000);
        tuned.call("reset", 0.5);
        Running fixed = Running.of(yaml + "2 kHz");
        fixed.call("reset", 0.5);

        assertThat(Oracle.distance(tuned.run(Specs.noise(999)), fixed.run(Specs.noise(999))))
                .isLessThan(1e-6);
        assertThat(tuned.number("gainAt", 0, 2000)).isCloseTo(-6.0206, within(1e-4));
        assertThat(tuned.number("gainAt", 1, 20_000)).isCloseTo(0, within(1e-4));
    }

    /** Up to 1 kHz the warping takes much of the limit, so the design must leave room for it. */
    @ParameterizedTest
    @CsvSource({"250, 1", "1000, 0.5"})
    void aFlatDelayAndTheBandsHoldAtEveryCutoff(int highest, double percent) throws Exception {
        String limit = "groupDelay: { maxDeviation: " + percent + " % }\n";
        Running sub = Running.of(Specs.SUBWOOFER + limit + "cutoff: { min: 40 Hz, max: " + highest + " Hz }");
        for (double hertz : new double[] {40, 61, 113, highest}) {
            sub.call("setCutoff", hertz);
            Oracle oracle = new Oracle((double[][]) sub.call("sos"));
            double edge = 2 * Math.PI * hertz / RATE;
            for (int i = 0; i <= 400; i++) {
                assertThat(oracle.at(edge * i / 400)[0]).isBetween(-0.2537, 0.2465);
                assertThat(oracle.at(edge * i / 400)[1]).isCloseTo(sub.number("groupDelay"), withinPercentage(percent));
                assertThat(oracle.at(edge * (2 + i / 50.0))[0]).isLessThan(-47.9999);
            }
        }
    }

    @Test
    void peakGainIsTheHighestPointOfTheSections() throws Exception {
        Running tone = tone("");
        Random random = new Random(27);
        for (int i = 0; i < 25; i++) {
            turnAll(tone, random);
            Oracle oracle = new Oracle((double[][]) tone.call("sos"));
            double highest = IntStream.rangeClosed(0, 8000)
                    .mapToDouble(n -> oracle.at(Math.PI * Math.pow(1e-4, n / 8000.0))[0])
                    .max()
                    .orElseThrow();
            assertThat(tone.number("peakGain")).isCloseTo(highest, within(0.01));
        }
        assertThat(Running.of(
                                "sampleRate: any\nequalizer: { type: peak, frequency: 23.9 kHz, gain: 40 dB, q: 5000 }",
                                "forSampleRate",
                                RATE)
                        .number("peakGain"))
                .isCloseTo(40, within(0.001));
    }

    @Test
    void aBandNamedPeakKeepsItsGetter() throws Exception {
        Running filter = Running.of(
                "sampleRate: 48k\nequalizer: { name: peak, type: peak, frequency: 1k, gain: { min: -6, max: 6, start: -3 } }");
        assertThat(filter.number("peakGain")).isEqualTo(-3);
        assertThat(filter.number("peakGainOfAll")).isCloseTo(0, within(1e-6));
    }

    /** A click is what lies above the last column. A swept band carries its own ringing along, so that lies above its range. */
    @ParameterizedTest
    @CsvSource({
        "Tone, BassGain, 12, -12, 2000",
        "Tone, MidFrequency, 60, 1000, 2000",
        "Tone, MidFrequency, 60, 3500, 4000",
        "Sub, Cutoff, 40, 250, 2000",
        "Sweep, Cutoff, 100, 1500, 2000"
    })
    void neitherAJumpNorASliderClicks(String name, String knob, double from, double to, int clickFrom)
            throws Exception {
        for (int steps : new int[] {1, 12}) {
            Running filter = name.equals("Tone") ? tone("") : Running.of(Specs.ofCase("knobs/" + name));
            if (filter.has("setMidGain")) {
                filter.call("setMidGain", 12);
            }
            DoubleStream.Builder out = DoubleStream.builder();
            for (int block = 0; block < 50; block++) {
                filter.call("set" + knob, from + (to - from) * Math.max(0, Math.min(steps, block - 30)) / steps);
                int first = block * RATE / 60;
                DoubleStream.of(filter.run(IntStream.range(first, first + RATE / 60)
                                .mapToDouble(n -> Math.sin(2 * Math.PI * 80 * n / RATE))
                                .toArray()))
                        .forEach(out);
            }
            double[] above = Oracle.of(Specs.design(
                            "sampleRate: 48k\nfamily: butterworth\norder: 10\npassband: { from: " + clickFrom + " }"))
                    .filter(out.build().toArray());

            assertThat(Decibels.ofGain(DoubleStream.of(above)
                            .skip(RATE / 4)
                            .map(Math::abs)
                            .max()
                            .orElseThrow()))
                    .isLessThan(-75);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "glide: 0.1 ms\n"})
    void knobsThrownAboutForAMinuteNeverMakeItBurst(String glide) throws Exception {
        Running tone = tone(glide);
        Running sub = Running.of(Specs.ofCase("knobs/Sub") + glide);
        Random random = new Random(60);
        for (int done = 0, count; done < 60 * RATE; done += count) {
            count = 1 + random.nextInt(random.nextBoolean() ? 40 : 3000);
            turnAll(tone, random);
            sub.call("setCutoff", random.nextBoolean() ? 40 : 250);
            double[] noise = random.doubles(count, -1, 1).toArray();
            // No setting at rest has a gain above 14.
            assertThat(Oracle.distance(tone.run(noise), new double[count])).isLessThan(14);
            assertThat(Oracle.distance(sub.run(noise), new double[count])).isLessThan(1);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"portable", "fma"})
    void channelsSplitsAndSavedStatesAllGiveTheSameBits(String kernel) throws Exception {
        Running stereo =
                Running.of(Specs.ofCase("knobs/Tone") + "channels: any\nkernel: " + kernel, "forSampleRate", RATE, 2);
        Running mono = tone("kernel: " + kernel);
        Random random = new Random(3);
        for (int turn = 0; turn < 60; turn++) {
            if (turn % 3 == 0) {
                turnAll(mono, new Random(turn));
                turnAll(stereo, new Random(turn));
            }
            float[] in = Specs.noise(2 * (1 + random.nextInt(700)));
            float[] right = Specs.channel(in, 1, 2);
            for (int n = 0; n < right.length; n++) {
                right[n] = (float) mono.call("process", right[n]);
            }
            stereo = stereo.copy();

            assertThat(Specs.channel(stereo.run(in), 1, 2)).isEqualTo(right);
        }
    }

    @Test
    void aKnobArrivesInItsGlideOrAtAReset() throws Exception {
        String yaml =
                "sampleRate: 48k\nglide: 10 ms\ngain: { min: -40 dB, max: 0 dB }\nequalizer: { type: highpass, frequency: 1 Hz }";
        Running moved = Running.of(yaml);
        moved.call("setGain", -20);
        double[] ones = DoubleStream.generate(() -> 1).limit(600).toArray();
        double[] still = Running.of(yaml).run(ones);
        double[] out = moved.run(ones);

        assertThat(out[0] / still[0]).isBetween(0.999, 1.0);
        assertThat(out[239] / still[239]).isCloseTo(Math.sqrt(0.1), within(1e-9));
        assertThat(out[479] / still[479]).isCloseTo(0.1, within(1e-12));
        moved.call("setGain", -40);
        moved.call("reset");
        assertThat(moved.run(ones)[0] / still[0]).isCloseTo(0.01, within(1e-12));
        for (double bad : new double[] {0.1, -41, Double.NaN}) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> moved.call("setGain", bad))
                    .withMessageContaining("-40.0 to 0.0");
        }
        assertThat(moved.number("gain")).isEqualTo(-40);
    }

    @Test
    void aSecondThreadMayTurnAKnobAndNothingAllocates() throws Exception {
        Tunable sweep = Compiled.of(
                        Specs.read(Specs.ofCase("knobs/Sweep") + "implements: " + Tunable.class.getCanonicalName()))
                .create(Tunable.class);
        CompletableFuture<?> slider = CompletableFuture.runAsync(() -> {
            new Random(1).doubles(300_000, 20, 20_000).forEach(sweep::setCutoff);
            sweep.setCutoff(500);
        });
        do {
            float[] block = Specs.noise(256);
            sweep.process(block);
            assertThat(Oracle.distance(block, new float[256])).isLessThan(3);
        } while (!slider.isDone());
        slider.get();
        sweep.process(new float[RATE]);

        assertRespondsAs(
                new Running(sweep),
                Specs.design("sampleRate: 48k\nfamily: butterworth\norder: 4\npassband: { to: 500 Hz }"),
                RATE);
        float[] block = new float[100];
        double[] hertz = {100};
        StreamingAllocationTest.assertAllocatesNothing(() -> {
            sweep.setCutoff(hertz[0]++);
            sweep.process(block);
        });
    }

    @Test
    void zeroPhaseAndANaNLeaveAGlideAlone() throws Exception {
        Running sweep = Running.of(Specs.ofCase("knobs/Sweep"));
        sweep.call("setCutoff", 3000);
        sweep.run(new float[] {Float.NaN, 0});
        double[] saved = sweep.saved();
        float[] signal = Specs.noise(500);
        float[] wanted = signal.clone();
        sweep.call("zeroPhase", (Object) signal);
        Running.of("sampleRate: 48k\nfamily: butterworth\norder: 4\npassband: { to: 3 kHz }")
                .call("zeroPhase", (Object) wanted);

        assertThat(Oracle.distance(signal, wanted)).isLessThan(1e-6);
        assertThat(sweep.saved()).isEqualTo(saved);
        assertThat(sweep.run(new float[9])).containsOnly(0);
    }

    private static void turnAll(Running tone, Random random) {
        tone.call("setMidFrequency", 60 * Math.pow(3500 / 60.0, random.nextDouble()));
        tone.call("setMidQ", 0.3 * Math.pow(33, random.nextDouble()));
        List.of("Bass", "Mid", "Treble")
                .forEach(band -> tone.call("set" + band + "Gain", 24 * random.nextDouble() - 12));
    }

    private static void assertRespondsAs(Running tuned, Design fixed, int rate) {
        Oracle oracle = Oracle.of(fixed);
        double[] noise = Oracle.doubles(Specs.noise(3000));

        assertThat(Oracle.distance(tuned.run(noise), oracle.filter(noise))).isLessThan(1e-8);
        assertThat(new Oracle((double[][]) tuned.call("sos")).at(0.3)[0]).isCloseTo(oracle.at(0.3)[0], within(1e-7));
        assertThat(tuned.number("gainAt", 777)).isCloseTo(oracle.at(2 * Math.PI * 777 / rate)[0], within(1e-7));
        assertThat(tuned.number("groupDelay")).isCloseTo(fixed.measurement().delay(), withinPercentage(0.01));
    }

    @Test
    void withNoGlideASetterActsOnTheVeryNextSample() throws Exception {
        String yaml =
                "sampleRate: 48 kHz\nglide: 0 ms\nequalizer: { name: vcf, type: lowpass, q: 2, frequency: { min: 20 Hz, max: 20 kHz, start: %d Hz } }";
        Running jumping = Running.of(yaml.formatted(100));
        double[] noise = new Random(1).doubles(50, -1, 1).toArray();
        jumping.run(new double[3]);

        jumping.call("setVcfFrequency", 5000);

        assertThat(jumping.run(noise))
                .containsExactly(Running.of(yaml.formatted(5000)).run(noise), within(1e-12));
    }
}
