package dev.iir.spec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.iir.diagnostic.CompilationException;
import dev.iir.diagnostic.Diagnostic;
import dev.iir.testing.Jvm;
import dev.iir.testing.Specs;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BadSpecTest {
    /** Each row edits the three-line speech spec, or adds to it from line 4. A slash and a space start a new line. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            6 kHz           | 30 kHz                 | 2:17 | above Nyquist.*24 kHz
            6 kHz           | 1.2 pi                 | 2:17 | above Nyquist
            6 kHz           | -6 kHz                 | 2:17 | negative
            6 kHz           | 0.25                   | 2:17 | probably a normalised.*0.25 pi
            6 kHz           | 0.001 Hz               | 2:13 | narrower than the limit
            6 kHz           | 6 ms                   | 2:17 | wrong unit.*Hz
            6 kHz           | [6k, 7k]               | 2:17 | single value
            6 kHz           | .nan                   | 2:17 | not a number
            6 kHz           | 0x10                   | 2:17 | not a number
            6 kHz           | 1e999                  | 2:17 | too large
            6 kHz           | 6,000                  | 2:17 | '6,000' has a comma
            to: 6 kHz       | from: 7k, to: 6k       | 2:13 | empty
            to: 6 kHz       | tto: 6 kHz             | 2:13 | did you mean 'to'
            0.1 dB          | 0,1 dB                 | 2:32 | '0,1 dB' has a comma
            0.1 dB          | 0                      | 2:32 | not positive
            0.1 dB          | 1%                     | 2:32 | wrong unit.*dB
            0.1 dB          | 21                     | 2:32 | past the limit
            `, ripple: 0.1 dB` | ``                  | 2:11 | has no ripple
            ripple: 0.1 dB  | ripple:0.1             | 2:24 | a colon and a space
            80 dB           | 0 dB                   | 3:39 | attenuates nothing
            80 dB           | 0.05 dB                | 3:11 | no more than the passband ripple
            80 dB           | 201 dB                 | 3:39 | at most 200 dB
            48 kHz          | 48,000                 | 1:13 | comma
            48 kHz          | [44,100]               | 1:14 | comma
            48 kHz          | 48 000                 | 1:13 | separator
            48 kHz          | 48_000                 | 1:13 | separator
            48 kHz          | [48k, 48000]           | 1:19 | listed twice
            48 kHz          | []                     | 1:13 | empty list
            48 kHz          | 0                      | 1:13 | not positive
            48 kHz          | ``                     | 1:12 | has no value
            48 kHz          | *rate                  | 1:13 | no anchor
            48 kHz          | [48k, 15k]             | 3:19 | above Nyquist.*7.5 kHz
            sampleRate      | smapleRate             | 1:1  | did you mean 'sampleRate'
            passband        | passbands              | 2:1  | did you mean 'passband'
            `{ to: 6 kHz, ripple: 0.1 dB }` | 6 kHz  | 2:11 | must be a mapping
            `0.1 dB }`      | 0.1 dB                 | 3:9  | malformed.*from line 2
            +  | order: 010                          | 4:8  | leading zero
            +  | order: 0                            | 4:8  | at least 1
            +  | order: 81                           | 4:8  | at most 80
            +  | order: true                         | 4:8  | not a number
            +  | order: 12 dB                        | 4:8  | takes no unit
            +  | channels: 257                       | 4:11 | at most 256
            +  | maxPoleRadius: 1                    | 4:16 | less than 1
            +  | kernel: vectr                       | 4:9  | did you mean 'vector'
            +  | family: butter                      | 4:9  | did you mean 'butterworth'
            +  | sample_rate: 48k                    | 4:1  | twice, first on line 1
            +  | maxDeviation: 1%                    | 4:1  | inside groupDelay
            +  | groupDelay.target: 9 samples        | 4:1  | inside groupDelay
            +  | groupDelay: { order: 3 }            | 4:15 | top level
            +  | groupDelay: { target: 12 }          | 4:23 | ambiguous.*samples or ms
            +  | groupDelay: { target: -1 ms }       | 4:23 | not positive
            +  | groupDelay: { maxDeviation: 0% }    | 4:29 | out of range
            +  | groupDelay: { from: 7k, to: 9k }    | 4:1  | meets no passband
            +  | transition: { maxGain: -1 dB }      | 4:15 | lowest passband gain
            +  | phase: { maxError: 1 }              | 4:20 | ambiguous.*deg or rad
            +  | phase: { maxError: 100 deg }        | 4:20 | out of range
            +  | phase: {}                           | 4:1  | has no maxError
            +  | minimize: phase                     | 4:1  | needs an order
            +  | family: elliptic/ phase: { maxError: 1 deg } | 5:1 | no regard to phase
            +  | outputRate: 12k                     | 2:13 | must end below the lower rate's Nyquist frequency, 6 kHz
            +  | outputRate: 13k                     | 3:1  | no stopband covers 7 kHz to 8 kHz.*'from: 7 kHz'
            +  | outputRate: 2                       | 4:1  | in two classes
            +  | outputRate: 16k/ structure: delay-line | 5:1 | has no delay line
            +  | outputRate: 16k/ groupDelay: { to: 0.1 pi } | 5:19 | Hz, kHz or %
            +  | minimize: delay                     | 4:1  | needs an order
            +  | minimize: order/ order: 9           | 4:1  | contradicts a fixed order
            +  | minimize: delay/ order: 9/ groupDelay: { target: 9 samples } | 4:1 | contradicts groupDelay.target
            +  | order: 20/ maxOrder: 10             | 4:1  | above maxOrder
            +  | denominatorOrder: 11/ order: 10     | 4:1  | above order
            +  | family: bessel                      | 4:1  | needs an order
            +  | family: elliptic/ groupDelay: { maxDeviation: 1% } | 5:15 | no regard to delay
            +  | family: elliptic/ denominatorOrder: 2 | 5:1 | as many poles as zeros
            +  | sections: [[1, 0, 0, 1, 0, 0]]/ order: 2 | 5:1 | order does not go with sections
            +  | sections: [[1, 0, 0]]               | 4:12 | six numbers
            +  | scale: 2                            | 4:1  | scale does not go with.*it is for sections
            +  | orderPerEdge: 4                     | 4:1  | for a classic family
            +  | equalizer: { type: notch, frequency: 50 } | 2:1 | passband, stopband do not go with equalizer
            +  | curve: { name: riaa }/ family: bessel | 2:1 | passband, family do not go with curve
            +  | sections: [[1, 0, 0, 0, 1, 0]]      | 4:12 | a0 is 0
            +  | sections: [[1, 0, 0, 2, -2, 2]]     | 4:12 | unstable
            +  | sections: [[1, 0, 0, 1, -1, 0]]     | 4:12 | unstable
            +  | sections: [[0, 0, 0, 1, 0, 0]]      | 4:12 | passes nothing
            +  | implements: "X {} class Y"          | 4:13 | not the name of a Java type
            +  | implements: ../Up                   | 4:13 | not the name of a Java type
            +  | description: [a]                    | 4:14 | must be text
            +  | description: a: b                   | 4:15 | malformed.*quotes
            +  | [a, b]: c                           | 4:1  | malformed
            +  | transition:/ \tmaxGain: 1           | 5:1  | indent with spaces
            """)
    void eachFaultGivesOneLocatedMessage(String clean, String typed, String place, String message) {
        String yaml = clean.equals("+") ? Specs.SPEECH + typed.replace("/ ", "\n") : Specs.SPEECH.replace(clean, typed);

        assertThat(errors(yaml)).singleElement().satisfies(error -> {
            assertThat(error.line() + ":" + error.column()).isEqualTo(place);
            assertThat(error.message()).containsPattern(message);
        });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            `# nothing`                                                           | holds no spec
            just words                                                            | must be a mapping
            passband: { to: 1 rad, ripple: 1 }                                    | needs a stopband
            family: chebyshev2/ order: 4/ passband: { to: 1 rad, ripple: 1 }      | needs a stopband
            family: chebyshev1/ order: 4/ passband: { to: 1 rad }                 | has no ripple
            family: butterworth/ order: 3/ passband: { from: 1 rad, to: 2 rad }   | even order
            family: butterworth/ order: 4/ passband: [{ to: 0.5 rad }, { from: 1 rad, to: 2 rad }] | none of them
            sampleRate: [8k, 16k]/ sections: [1, 0, 0, 1, 0, 0]                   | one sample rate
            crossover: { from: 1 rad, to: 2 rad }                                 | has no attenuation
            crossover: { from: 0, to: 2 rad, attenuation: 40 }                    | no band of its own
            crossover: { from: 2 rad, to: 1 rad, attenuation: 40 }                | is empty
            crossover: { from: 1 rad, to: 2 rad, attenuation: 40 }/ structure: auto/ passband: { to: 9 } | structure, passband do not go with crossover
            crossover: { from: 1 rad, to: 2 rad, attenuation: 40 }/ groupDelay: { target: 9.5 samples } | whole number
            family: bessel/ order: 2/ passband: { to: 1 rad }/ structure: delay-line | always a cascade
            sampleRate: 8k/ equalizer: [{ type: lp, fc: 1k }, { type: lp, fc: 4k }] | not below Nyquist, which is 4 kHz at the sample rate of 8 kHz
            sampleRate: 1k/ equalizer: { type: notch, fc: 50, harmonics: 10 }     | 'harmonics: 9'
            equalizer: { type: peak, frequency: 1 rad }                           | needs a gain
            equalizer: { type: notch, frequency: 1 rad, gain: -9 }                | has no gain
            equalizer: { type: peek, frequency: 1 rad, gain: -9 }                 | did you mean 'peak'
            equalizer: { type: notch }                                            | has no frequency
            equalizer: { type: lowpass, frequency: 1 rad, q: 0 }                  | out of range
            curve: { name: riaa }                                                 | needs a sampleRate
            sampleRate: 48k/ curve: { name: riaa, poles: 75 us }                  | more than one way
            sampleRate: 48k/ curve: { name: pink, from: 0 }                       | start it above 0 Hz
            sampleRate: 48k/ curve: { zeros: 0, poles: 20 }                       | 'unityAt: 1 kHz'
            sampleRate: 48k/ curve: { points: [20, 3] }/ effort: quick            | a frequency and a level
            sampleRate: 30/ curve: { name: riaa }                                 | is empty
            b: [1, 1]/ a: [1, -3.99, 5.97, -3.97, 0.99]                           | unstable.*too few digits
            b: [0,5, 0,25]                                                        | could mark decimals
            a: [1, 0.5]                                                           | no numerator
            b: [1]/ sections: [1, 0, 1, 0]                                        | b does not go with sections
            sections: [1, 0, 1, 0]/ scale: [1, 2, 3]                              | 3 values for 1 sections
            family: linkwitz-riley/ order: 3/ passband: { to: 1 rad }             | 'order: 4'
            family: linkwitz-riley/ passband: { to: 1 rad }                       | needs an order
            family: bessel/ orderPerEdge: 41/ passband: { from: 1 rad, to: 2 rad } | order 82
            description: a\0b                                                     | U\\+0000
            """)
    void specsThatLackAPart(String yaml, String message) {
        assertThat(errors(yaml.replace("/ ", "\n")))
                .singleElement()
                .extracting(Diagnostic::message)
                .asString()
                .containsPattern(message);
    }

    @Test
    void onePassFindsEveryProblem() {
        String yaml = Specs.SPEECH.replace("6 kHz", "6 dB").replace("80 dB", "much")
                + "order: 1.5\ncolour: red\nkernel: gpu\n";

        assertThat(errors(yaml)).extracting(Diagnostic::line).containsExactlyInAnyOrder(2, 3, 4, 5, 6);
    }

    @Test
    void filesPastALimitAreRefusedInASmallHeap(@TempDir Path folder) throws Exception {
        StringBuilder bomb = new StringBuilder("a0: &a0 [x, x, x, x, x, x, x, x, x]\n");
        for (int i = 1; i < 30; i++) {
            bomb.append("a" + i + ": &a" + i + " [" + ("*a" + (i - 1) + ", ").repeat(9) + "]\n");
        }
        Files.writeString(folder.resolve("Aliases.yaml"), bomb);
        Files.writeString(folder.resolve("Deep.yaml"), "passband: " + "[".repeat(100_000));
        Files.writeString(
                folder.resolve("Bands.yaml"),
                "stopband: { to: 1 rad, attenuation: 9 }\npassband: [" + "{ ripple: 1 }, ".repeat(33) + "]");
        Files.writeString(folder.resolve("Digits.yaml"), Specs.SPEECH + "order: " + "9".repeat(100_000));
        try (RandomAccessFile huge =
                new RandomAccessFile(folder.resolve("Huge.yaml").toFile(), "rw")) {
            huge.setLength(300_000_000);
        }

        Jvm.Result result = Jvm.run(
                Jvm.THIS_JDK,
                folder,
                "-Xmx128m",
                "dev.iir.cli.Main",
                "generate",
                "-s",
                folder.toString(),
                "-o",
                folder + "/out",
                "--cache",
                folder + "/cache");

        assertThat(result.status()).isEqualTo(1);
        assertThat(result.output().lines())
                .satisfiesExactly(
                        line -> assertThat(line).contains("Aliases.yaml", "10000 values"),
                        line -> assertThat(line).contains("Bands.yaml", "at most 32"),
                        line -> assertThat(line).contains("Deep.yaml", "16 levels"),
                        line -> assertThat(line).contains("Digits.yaml", "too long"),
                        line -> assertThat(line).contains("Huge.yaml", "128 KiB"));
    }

    @Tag("sweep")
    @Test
    void aMutatedSpecGivesASpecOrDiagnostics() throws Exception {
        List<String> seeds = List.of(
                Specs.ofCase("audio/HumStop"),
                Specs.ofCase("paper/Ex7B1"),
                Specs.ofCase("shape/Headphones"),
                Specs.ofCase("shape/HouseCurve"),
                Specs.ofCase("resample/CdTo48"),
                Specs.ofCase("waveform/SubCrossover"),
                Specs.ofCase("reported/ScaledMatrix"),
                "b: [1 2 1 0.5]\na: [1, -0.5]\n",
                Specs.ofCase("files/PastedPreset"),
                Specs.ofCase("files/Widths"),
                Specs.ofCase("files/MatlabPrint"),
                Specs.ofCase("files/NumpyPrint"),
                "sampleRate: 48k\ncurve:\n  column: b\n  points: |\n    Hz;a;b\n    20;1,5;2\n    \"300\";-1;2\n    1.000;0;3,5\n",
                "sampleRate: 48k\ncurve:\n  points: |\n    GraphicEQ: 20 -1.5; 220 3; 2500 0.1\n",
                "sampleRate: [8k, 16k]\nfamily: elliptic\norder: 4\npassband: &b { from: 1k, to: 2k, ripple: 1 }\nstopband: { attenuation: 60 }\n",
                "sections:\n  - [1, 2, 1, 1, -0.5, 0.25]\nchannels: 2\nimplements: [a.B]\nkernel: fma\n");
        List<String> pieces = List.of(
                "[",
                "]",
                "{",
                "}",
                ",",
                ": ",
                "- ",
                "\n",
                "\n  ",
                "&b ",
                "*b",
                "*b : ",
                "<<: ",
                "!!binary ",
                "!x ",
                "? ",
                "|",
                ">",
                "'",
                "\"",
                "\\",
                "#",
                "%",
                "---\n",
                "~",
                "0",
                "9",
                "e99",
                "e-400",
                ".",
                "-",
                "pi",
                "/0",
                "\t",
                "\u2028",
                "\u0085",
                "\ud83d\ude00",
                "order: 3\n",
                "family: bessel\n");
        Random random = new Random(1);
        int accepted = 0;
        int trials = Integer.getInteger("mutations", 6000);
        for (int trial = 0; trial < trials; trial++) {
            StringBuilder text = new StringBuilder(seeds.get(trial % seeds.size()));
            for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
                int at = random.nextInt(text.length());
                text.replace(
                        at,
                        at + random.nextInt(2) * random.nextInt(12),
                        random.nextInt(4) == 0 ? "" : pieces.get(random.nextInt(pieces.size())));
            }
            byte[] bytes = text.toString().getBytes(StandardCharsets.UTF_8);
            if (trial % 10 == 0) {
                bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
            }
            try {
                assertThat(Specs.read(bytes).goals()).as(text.toString()).isNotEmpty();
                accepted++;
            } catch (CompilationException e) {
                assertThat(e.errors())
                        .isNotEmpty()
                        .allSatisfy(error -> assertThat(error.toString()).matches(".*:[1-9]\\d*:[1-9]\\d*: .+; .+"));
            } catch (RuntimeException e) {
                throw new AssertionError(text.toString(), e);
            }
        }
        assertThat(accepted).isBetween(trials / 50, trials / 2);
    }

    private static List<Diagnostic> errors(String yaml) {
        CompilationException refusal = catchThrowableOfType(CompilationException.class, () -> Specs.read(yaml));
        assertThat(refusal).as("a refusal").isNotNull();
        return refusal.errors();
    }
}
