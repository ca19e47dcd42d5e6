package dev.iir.benchmarks;

import java.nio.FloatBuffer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Each resampler's speed, beside its measured rejection of aliases and its latency. */
final class ResamplerTable {
    private static final Map<String, String> TITLES = Map.of(
            "fir",
            "Polyphase FIR loop",
            "tarsos",
            "TarsosDSP, high quality",
            "linear",
            "JDK, linear",
            "sinc",
            "JDK, sinc",
            "soxr",
            "libsoxr, high quality",
            "windowed",
            "Windowed sinc",
            "half-bands",
            "Two FIR half-bands",
            "elliptic",
            "Two elliptic half-bands",
            "exact",
            "`portable`, made for the ratio",
            "cascade",
            "`portable`, `structure: cascade`");

    /** Tones lie on multiples of this, so that each has whole cycles in the stretch that is measured. */
    private static final int TONE_SPACING = 50;

    private static final int IMPULSE_AT = 3000;

    private ResamplerTable() {}

    static void print(List<Conversion> all) throws Exception {
        List<Conversion> conversions = all.stream()
                .filter(conversion -> Turns.isWanted(conversion.title))
                .toList();
        Map<Map<String, String>, Double> times = Turns.time(
                ResamplerBenchmark.class,
                conversions.stream()
                        .flatMap(conversion -> names(conversion).stream().map(name -> cell(conversion, name)))
                        .toList());
        System.out.println(
                "| Case | Resampler | Time for an input sample | Speed | All aliases together | Latency |\n|---|---|---|---|---|---|");
        for (Conversion conversion : conversions) {
            ToDoubleFunction<String> time =
                    name -> Objects.requireNonNull(times.get(cell(conversion, name))) / ResamplerBenchmark.BLOCK;
            for (String name : names(conversion)) {
                double own = time.applyAsDouble(name);
                System.out.printf(
                        Locale.ROOT,
                        "| %s | %s | %.2f ns | %.2f x | %d dB | %.2f ms |%n",
                        conversion.title,
                        TITLES.getOrDefault(name, "`" + name + "`"),
                        own,
                        time.applyAsDouble(conversion.peers().get(0)) / own,
                        Math.round(rejection(name, conversion)),
                        latency(name, conversion));
            }
        }
    }

    private static List<String> names(Conversion conversion) {
        return Generated.withOthers(Stream.concat(Stream.of("portable", "fma", "vector"), conversion.peers().stream())
                .toList());
    }

    private static Map<String, String> cell(Conversion conversion, String name) {
        return Map.of("conversion", conversion.name(), "contender", name);
    }

    /** All the output but the tone itself, in dB below it, for the worst of the tones in the passband and the stopband. */
    private static double rejection(String name, Conversion conversion) throws Exception {
        double loudest = 0;
        int length = conversion.to / TONE_SPACING;
        for (int hertz = TONE_SPACING; hertz < conversion.from / 2; hertz += TONE_SPACING * (4 + hertz / 2000)) {
            if (hertz > conversion.passEdge && hertz < conversion.stopEdge) {
                continue;
            }
            float[] tone = new float[conversion.from / (conversion.from % TONE_SPACING == 0 ? TONE_SPACING : 1)];
            for (int n = 0; n < tone.length; n++) {
                tone[n] = (float) Math.sin(2 * Math.PI * hertz * n / conversion.from);
            }
            Converters.Converter converter =
                    Converters.create(name, conversion, new Converters.Source(tone), ResamplerBenchmark.BLOCK);
            FloatBuffer output = FloatBuffer.allocate(20 * length);
            float[] block = new float[ResamplerBenchmark.MOST_OUTPUT];
            while (output.position() < 8 * length) {
                output.put(block, 0, converter.next(block));
            }
            double energy = 0;
            double inPhase = 0;
            double quadrature = 0;
            for (int m = 0; m < length; m++) {
                double sample = output.get(7 * length + m);
                energy += 2 * sample * sample / length;
                inPhase += 2 * sample * Math.cos(2 * Math.PI * hertz * m / conversion.to) / length;
                quadrature += 2 * sample * Math.sin(2 * Math.PI * hertz * m / conversion.to) / length;
            }
            loudest = Math.max(
                    loudest, energy - (hertz <= conversion.passEdge ? inPhase * inPhase + quadrature * quadrature : 0));
        }
        return -10 * Math.log10(loudest) + 0.0;
    }

    /** How much more input was needed, in ms, before the peak of an impulse came out. */
    private static double latency(String name, Conversion conversion) throws Exception {
        float[] impulse = new float[4 * IMPULSE_AT];
        // A converter that only picks samples could miss a single one.
        for (int n = -2; n <= 2; n++) {
            impulse[IMPULSE_AT + n] = 1 - Math.abs(n) / 3f;
        }
        Converters.Source source = new Converters.Source(impulse);
        // The peers' half-bands take the input of a whole output at once.
        int least = conversion == Conversion.DOWN_4 ? 4 : 1;
        Converters.Converter converter = Converters.create(name, conversion, source, least);
        float[] block = new float[ResamplerBenchmark.MOST_OUTPUT];
        double peak = 0;
        long takenAtPeak = 0;
        while (source.taken < 3 * IMPULSE_AT) {
            for (int m = converter.next(block) - 1; m >= 0; m--) {
                takenAtPeak = block[m] > peak ? source.taken : takenAtPeak;
                peak = Math.max(peak, block[m]);
            }
        }
        return 1000.0 * (takenAtPeak - 1 - IMPULSE_AT) / conversion.from;
    }
}
