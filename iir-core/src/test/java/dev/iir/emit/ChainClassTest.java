package dev.iir.emit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.iir.math.Complex;
import dev.iir.testing.Compiled;
import dev.iir.testing.RandomChain;
import dev.iir.testing.Recipes;
import dev.iir.testing.Running;
import dev.iir.testing.Specs;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The members of a chain's class. {@link RandomChainsTest} has its wiring. */
class ChainClassTest {
    private static final String VOICE =
            "sampleRate: 48 kHz\nchain: [{ delay: 30 samples }, { outputRate: 16 kHz }, { delay: 2 ms, gain: -6 dB }]";

    @Test
    void cascadesThatMeetAreOneWithTheGainInIt() throws Exception {
        Compiled chain = Compiled.bare(
                "sampleRate: 48 kHz\nchain: [{ equalizer: { type: notch, frequency: 1 kHz } }, { gain: -6 dB, polarity: inverted }, { family: butterworth, order: 2, passband: { to: 5 kHz } }]");
        double[][] sos = (double[][]) chain.type().getMethod("sos").invoke(null);
        assertThat(sos.length).isEqualTo(2);
        assertThat(Stream.of(sos)
                        .mapToDouble(c -> (c[0] + c[1] + c[2]) / (1 + c[4] + c[5]))
                        .reduce(1, (a, b) -> a * b))
                .isCloseTo(-Math.pow(10, -0.3), within(1e-12));
    }

    @Test
    void theDelayIsThatOfTheSharedSteps() throws Exception {
        Compiled chain = Compiled.bare(
                "sampleRate: 48 kHz\nchannels: 2\nchain: [{ delay: 1 ms }, { channel: left, delay: 7 samples }, { channel: [left, right], delay: 2 samples }]\noutputs: { near: [{ delay: 3 ms }], farAway: [] }");
        assertThat(chain.constant("GROUP_DELAY")).isEqualTo(50.0);
        assertThat(chain.constant("FAR_AWAY")).isEqualTo(1);
        assertThat(chain.source()).contains("The near output, the left channel: order 0, delay 201 samples");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                VOICE,
                "sampleRate: any\nchain: [{ delay: { min: 0, max: 30 samples, start: 30 samples } }, { outputRate: 16 kHz }, { delay: 2 ms, gain: { min: -6 dB, max: 0 dB, start: -6 dB } }]"
            })
    void theTailAndResampleTakeInTheWholeChain(String yaml) throws Exception {
        Running chain = Running.at(yaml, 48_000, 1);
        double[] tone = Recipes.tone(0.01, 1, 3000);
        double[] whole = (double[]) chain.call("resample", (Object) tone);
        assertThat(Arrays.copyOfRange(whole, 100, 900))
                .containsExactly(
                        Arrays.copyOfRange(Recipes.tone(0.03, Math.pow(10, -0.3), 1000), 100, 900), within(0.02));
        assertThat(chain.number("groupDelay"))
                .isCloseTo(
                        30
                                + 96
                                + Running.at(yaml.substring(0, yaml.indexOf("chain")) + "outputRate: 16 kHz", 48_000, 1)
                                        .number("groupDelay"),
                        within(1e-9));
        double[] click = new double[300];
        click[296] = 1;
        assertThat(chain.outputs(click)[0]).containsOnly(0.0);
        double[] tail = new double[chain.count("flushLength")];
        chain.call("flush", (Object) tail);
        assertThat(Arrays.stream(tail).max().orElseThrow()).isGreaterThan(0.1);
    }

    @Test
    void pullRunsTheLateStepsOnceForEachOutput() throws Exception {
        String yaml =
                "sampleRate: 8 kHz\nchain: [{ outputRate: 6x }, { equalizer: { type: lowpass, frequency: 1 kHz } }]";
        float[] in = Specs.noise(400);
        float[] wanted = Running.of(yaml).run(in);
        float[] got = new float[wanted.length];
        Running pulled = Running.of(yaml);
        for (int read = 0, written = 0; written < got.length; written += 5) {
            int length = pulled.count("inputLength", 5);
            pulled.call("pull", in, read, got, written, 5);
            read += length;
        }
        assertThat(got).isEqualTo(wanted);
    }

    /** Against the Fourier sum of what the class does to a click in every channel. */
    @ParameterizedTest
    @ValueSource(ints = {0, 2, 3, 4, 6, 7, 8, 10, 11, 12, 14, 15, 16, 18, 19, 20})
    void gainAtIsWhatEachPathDoes(int seed) throws Exception {
        RandomChain drawn = new RandomChain(seed);
        Running chain = drawn.instance();
        int channels = drawn.channels;
        double[] click = new double[channels * 16_384];
        Arrays.fill(click, 0, channels, 1);
        double[][] outputs = chain.outputs(click);
        for (Method method : chain.instance().getClass().getMethods()) {
            int indices = method.getName().equals("gainAt") ? method.getParameterCount() - 1 : -1;
            boolean takesChannel = indices == (outputs.length > 1 ? 2 : 1);
            for (int path = 0; indices >= 0 && path < outputs.length * (takesChannel ? channels : 1); path++) {
                int band = path % outputs.length;
                int channel = path / outputs.length;
                for (double hertz : new double[] {150, 1100}) {
                    List<Object> arguments = new ArrayList<>(outputs.length > 1 ? List.of(band) : List.of());
                    arguments.addAll(takesChannel ? List.of(channel, hertz) : List.of(hertz));
                    double said = chain.number("gainAt", arguments.toArray());
                    double turn = 2 * Math.PI * hertz / drawn.rate;
                    double heard = IntStream.range(0, 16_384)
                            .mapToObj(n -> Complex.polar(outputs[band][n * channels + channel], -turn * n))
                            .reduce(Complex.ZERO, Complex::plus)
                            .abs();
                    assertThat(Math.pow(10, said / 20)).as(drawn.yaml()).isCloseTo(heard, within(1e-6));
                    assertThat(chain.number("peakGain")).isGreaterThanOrEqualTo(said - 0.05);
                }
            }
        }
    }

    @Test
    void peakGainCountsWhatTheSideAdds() throws Exception {
        Running wide = Running.of("sampleRate: 48 kHz\nchannels: 2\nchannel: side\ngain: 6 dB");
        assertThat(wide.number("gainAt", 1, 1000)).isCloseTo(0, within(1e-9));
        assertThat(wide.number("peakGain")).isCloseTo(6, within(1e-9));
    }

    @Test
    void aLinkwitzTransformIsItsAnalogFilter() throws Exception {
        String yaml =
                "sampleRate: any\nequalizer: { type: linkwitz-transform, frequency: 60 Hz, q: 1.1, targetFrequency: 30 Hz, targetQ: 0.7 }";
        for (double hertz : new double[] {0, 20, 60, 20_000}) {
            double analog = Math.hypot(3600 - hertz * hertz, hertz * 60 / 1.1)
                    / Math.hypot(900 - hertz * hertz, hertz * 30 / 0.7);
            assertThat(Running.at(yaml, 48_000, 1).number("gainAt", hertz))
                    .isCloseTo(20 * Math.log10(analog), within(1e-3));
        }
        assertThat(Running.at(yaml, 100, 1).number("gainAt", 40)).isCloseTo(20 * Math.log10(4), within(1e-9));
    }

    @Test
    void aDelayKnobFadesWithNoClickAndGivesTheSameBitsAtAnySplit() throws Exception {
        String yaml = "sampleRate: any\ndelay: { min: 0 ms, max: 10 ms, start: 1 ms }";
        Running whole = Running.at(yaml, 48_000, 1);
        double[] tone = Recipes.tone(80 / 48e3, 1, 6000);
        whole.run(Arrays.copyOf(tone, 2000));
        whole.call("setDelay", 300);
        whole.run(Arrays.copyOfRange(tone, 2000, 2100));
        whole.call("setDelay", 480);
        Running pieces = whole.copy();
        double[] rest = Arrays.copyOfRange(tone, 2100, 6000);
        double[] out = whole.run(rest);
        assertThat(Arrays.stream(rest)
                        .map(sample -> pieces.run(new double[] {sample})[0])
                        .toArray())
                .isEqualTo(out);
        assertThat(IntStream.range(2, out.length)
                        .mapToDouble(n -> Math.abs(out[n] - 2 * out[n - 1] + out[n - 2]))
                        .max()
                        .orElseThrow())
                .isLessThan(2e-4);
        assertThat(Arrays.copyOfRange(out, 1820, out.length))
                .isEqualTo(Arrays.copyOfRange(tone, 3920 - 480, 6000 - 480));
        assertThat(whole.number("groupDelay")).isEqualTo(480);
        assertThat(whole.count("maxDelay")).isEqualTo(480);
        for (double wrong : new double[] {-1, 481, Double.NaN}) {
            assertThatIllegalArgumentException().isThrownBy(() -> whole.call("setDelay", wrong));
        }
    }

    @Test
    void splitTakesAnArrayForEachChannel() throws Exception {
        String yaml = Specs.ofCase("chains/Speaker");
        float[] noise = Specs.noise(3000);
        float[] wanted = Running.of(yaml).run(noise);
        float[][] in = {Specs.channel(noise, 0, 2), Specs.channel(noise, 1, 2)};
        float[][][] bands = {new float[2][1500], in, new float[2][1500]};
        Running speaker = Running.of(yaml);
        speaker.call("split", in, bands);
        for (int k = 0; k < 6; k++) {
            assertThat(bands[k / 2][k % 2])
                    .isEqualTo(Specs.channel(Arrays.copyOfRange(wanted, k / 2 * 3000, k / 2 * 3000 + 3000), k % 2, 2));
        }
        assertThatIllegalArgumentException()
                .isThrownBy(() -> speaker.call("split", new float[][] {bands[0][1], bands[0][0]}, bands));
        bands[2][1] = bands[0][0];
        assertThatIllegalArgumentException().isThrownBy(() -> speaker.call("split", in, bands));
    }
}
