package dev.iir.emit.api;

import dev.iir.model.Place;
import dev.iir.model.Units;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * How the generated code knows the rate at one place in the chain.
 *
 * @param rate an expression in Hz
 * @param tests for each of its rates but the last, the condition that it holds if no earlier one does
 */
record Side(Place place, String rate, List<String> tests) {
    /** In a class that keeps the rate. */
    static Side ofClass(Place place) {
        return new Side(
                place,
                place.isAny() ? "sampleRate" : place.count() > 1 ? "SAMPLE_RATES[design]" : Units.exact(place.rate(0)),
                IntStream.range(1, place.count())
                        .mapToObj(k -> "design == " + (k - 1))
                        .toList());
    }

    /** In a resampler, whose designs do not follow the rates of one side. */
    static Side ofResampler(Place place, String field) {
        return new Side(
                place,
                place.isAny() || place.count() > 1 ? field : Units.exact(place.rate(0)),
                IntStream.range(1, place.count())
                        .mapToObj(k -> field + " < " + Units.exact((place.rate(k - 1) + place.rate(k)) / 2))
                        .toList());
    }

    /** The place of the rate in the list. */
    String index() {
        return rate.endsWith("[design]") ? "design" : pick(String::valueOf);
    }

    /** An expression that has another value at each rate. */
    String pick(IntFunction<String> value) {
        List<String> values = IntStream.range(0, place.count()).mapToObj(value).toList();
        return values.stream().distinct().count() == 1
                ? values.get(0)
                : IntStream.range(0, tests.size())
                        .mapToObj(k -> tests.get(k) + " ? " + values.get(k) + " : ")
                        .collect(Collectors.joining("", "(", values.get(tests.size()) + ")"));
    }
}
