package dev.iir.spec;

import dev.iir.diagnostic.CompilationException;
import dev.iir.diagnostic.Diagnostic;
import dev.iir.model.Key;
import dev.iir.testing.Specs;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Breaks a sound spec of every kind with one key, and follows the advice that it gets. */
class StrayKeyTest {
    private static final Pattern OFFERED = Pattern.compile("'((\\w+): [^']+)'");
    private static final String BANDS =
            "passband: { to: 2 kHz, ripple: 1 dB }/ stopband: { from: 6 kHz, attenuation: 30 dB }";
    private static final String KNOB = "{ min: -6 dB, max: 6 dB }";

    private static final List<String> STRAYS = List.of(
            "outputRate: 16 kHz",
            "drift: 1 %",
            "quality: high",
            "passband: { to: 2 kHz, ripple: 1 dB }",
            "stopband: { from: 6 kHz, attenuation: 30 dB }",
            "crossover: { from: 1 kHz, to: 2 kHz, attenuation: 30 dB }",
            "bank: { octave: 1, from: 125 Hz, to: 1 kHz }",
            "transition: { maxGain: 1 dB }",
            "groupDelay: { maxDeviation: 2 % }",
            "phase: { maxError: 2 deg }",
            "order: 4",
            "orderPerEdge: 2",
            "maxOrder: 20",
            "denominatorOrder: 2",
            "maxPoleRadius: 0.999",
            "minimize: delay",
            "effort: quick",
            "structure: delay-line",
            "family: bessel",
            "sections: [1, 0, 1, -0.5]",
            "b: [1, 1]",
            "a: [1, 0.5]",
            "scale: 2",
            "equalizer: { type: notch, frequency: 50 Hz }",
            "curve: { name: riaa }",
            "hilbert: { from: 1 kHz, to: 4 kHz }",
            "allpass: add",
            "gain: 3 dB",
            "outputChannels: 1",
            // A knob too many.
            "gain: " + KNOB,
            "cutoff: { min: 1 kHz, max: 3 kHz }",
            "glide: 5 ms",
            // These belong inside another key.
            "ripple: 1 dB",
            "attenuation: 40 dB",
            "from: 1 kHz",
            "maxDeviation: 1 %",
            "target: 9 samples",
            "maxError: 1 deg",
            "tolerance: 1 dB",
            "q: 2",
            "frequency: 1 kHz",
            "octave: 1",
            "min: 1 kHz");

    @Tag("sweep")
    @ParameterizedTest
    @ValueSource(
            strings = {
                BANDS,
                BANDS + "/ family: elliptic",
                BANDS + "/ cutoff: { min: 1 kHz, max: 3 kHz }",
                "family: butterworth/ order: 4/ passband: { to: 2 kHz }",
                "family: butterworth/ order: 4/ passband: { to: 2 kHz }/ allpass: add",
                "outputRate: 16 kHz",
                "passband: { to: 2 kHz }/ groupDelay: { target: 9.5 samples }",
                "sections: [1, 0, 1, -0.5]",
                "b: [1, 1]/ a: [1, 0.5]",
                "equalizer: { type: notch, frequency: 50 Hz }",
                "equalizer: { name: a, type: peak, frequency: 1 kHz, gain: " + KNOB + " }",
                "curve: { name: riaa }",
                "hilbert: { from: 1 kHz, to: 4 kHz }",
                "crossover: { from: 1 kHz, to: 2 kHz, attenuation: 30 dB }",
                "crossover: 1 kHz/ family: linkwitz-riley/ order: 4",
                "bank: { octave: 1, from: 125 Hz, to: 1 kHz }"
            })
    void eachMessageNamesTheStrayKeyAndNoAdviceLeadsInACircle(String kind) {
        Random random = new Random(kind.hashCode());
        SoftAssertions all = new SoftAssertions();
        for (String rate : List.of("48 kHz", "any")) {
            List<String> sound = List.of(("sampleRate: " + rate + "/ " + kind).split("/ ", -1));
            for (String stray : errorsOf(sound).isEmpty() ? STRAYS : List.<String>of()) {
                String key = keyOf(stray);
                if (sound.stream().noneMatch(line -> keyOf(line).equals(key))) {
                    List<String> broken = new ArrayList<>(sound);
                    broken.add(random.nextInt(broken.size() + 1), stray);
                    // A key that belongs may make the spec another kind, which then lacks something.
                    for (Diagnostic error : errorsOf(broken).stream()
                            .filter(each -> !each.cure().matches("(add one|write '\\d|name one).*"))
                            .toList()) {
                        all.assertThat(error.message()).as("%s", broken).containsPattern("\\b" + key + "\\b");
                    }
                    all.assertThat(circleFrom(broken)).as("%s", broken).isEmpty();
                }
            }
        }
        all.assertAll();
    }

    /**
     * Pastes what the first error offers, or else removes the key that it points at, until the spec is read or comes
     * round again.
     */
    private static List<String> circleFrom(List<String> broken) {
        List<String> lines = new ArrayList<>(broken);
        Set<Set<String>> seen = new HashSet<>();
        List<String> messages = new ArrayList<>();
        for (List<Diagnostic> errors = errorsOf(lines); !errors.isEmpty(); errors = errorsOf(lines)) {
            Diagnostic error = errors.get(0);
            messages.add(error.message());
            if (!seen.add(Set.copyOf(lines))) {
                return messages;
            }
            Matcher offered = OFFERED.matcher(error.cure());
            if (!error.cure().startsWith("remove")
                    && offered.find()
                    && Key.topLevel().toString().contains(" " + offered.group(2) + ",")
                    && !offered.group(1).contains("...")) {
                lines.removeIf(line -> keyOf(line).equals(offered.group(2)));
                lines.add(offered.group(1));
            } else if (error.cure().startsWith("name one with")) {
                String others = lines.stream()
                        .filter(line -> line.startsWith("groupDelay"))
                        .map(line -> ", " + line.substring(line.indexOf('{') + 1))
                        .findFirst()
                        .orElse(" }");
                lines.removeIf(line -> line.startsWith("groupDelay"));
                lines.add("groupDelay: { to: 1 kHz" + others);
            } else if (error.cure().startsWith("list the rates")) {
                lines.replaceAll(line -> line.replace(": any", ": [48 kHz]"));
            } else {
                lines.remove(error.line() - 1);
            }
        }
        return List.of();
    }

    private static String keyOf(String line) {
        return line.substring(0, line.indexOf(':'));
    }

    private static List<Diagnostic> errorsOf(List<String> lines) {
        try {
            Specs.read(String.join("\n", lines));
            return List.of();
        } catch (CompilationException refusal) {
            return refusal.errors();
        }
    }
}
