package dev.iir.wording;

import dev.iir.math.Decibels;
import dev.iir.measure.ChainDesign;
import dev.iir.measure.Route;
import dev.iir.measure.Routes;
import dev.iir.model.Action;
import dev.iir.model.Chain;
import dev.iir.model.Place;
import dev.iir.model.Step;
import dev.iir.model.Units;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A chain in words: the steps that have no design, and the whole. */
public final class ChainSummary {
    private ChainSummary() {}

    /** One sentence for a reader who has not seen the spec. */
    public static String purpose(ChainDesign whole) {
        Chain chain = whole.chain();
        if (chain.isPlain()) {
            return Title.purpose(whole.designs());
        }
        int outputs = chain.outputNames().size();
        if (chain.allSteps().size() == 1 && outputs == 1 && chain.presets().isPresent()) {
            return "An equaliser" + rates(chain.input()) + ", whose bands are set as it runs.";
        }
        return "A chain of "
                + Title.count(
                        (int) chain.allSteps().stream()
                                .mapToInt(Step::number)
                                .distinct()
                                .count(),
                        "step")
                + chain.resampler().map(step -> Title.rates(step.goals())).orElse(rates(chain.input()))
                + (outputs > 1 ? ", with " + outputs + " outputs." : ".");
    }

    /** What a step with no design does. A delay is given as it was rounded. */
    public static Optional<String> of(Step step) {
        Place place = step.place();
        return step.action().match(new Action.Cases<>() {
            @Override
            public Optional<String> filter(Action.Filter filter) {
                return Optional.empty();
            }

            @Override
            public Optional<String> gain(Action.Gain gain) {
                return Optional.of(
                        gain.factor() == -1
                                ? "polarity inverted"
                                : "gain " + Units.decibels(Decibels.ofGain(Math.abs(gain.factor())))
                                        + (gain.factor() < 0 ? ", polarity inverted" : ""));
            }

            @Override
            public Optional<String> delay(Action.Delay delay) {
                return Optional.of(IntStream.range(0, place.count())
                        .mapToObj(k -> place.units(k)
                                        .delay((double) delay.start().frames(place.rate(k)))
                                + (place.isAny() || place.count() > 1 ? " at " + Units.hertz(place.rate(k)) : ""))
                        .collect(Collectors.joining(
                                ", or ",
                                "delay ",
                                delay.name().isPresent()
                                        ? " at the start, with a knob from " + delay.min() + " to " + delay.max()
                                        : "")));
            }

            @Override
            public Optional<String> presets(Action.Presets presets) {
                return Optional.of("an equaliser for presets of up to " + Title.count(presets.maxBands(), "band")
                        + " a channel, flat at the start"
                        + (presets.leavesHeadroom() ? ", which leaves its own headroom" : ""));
            }
        });
    }

    /**
     * A way through a chain, with its peak gain in dB, which takes a search to find.
     *
     * @param rates as {@link #rates(Routes)} gives them
     */
    public record Measured(Route route, String rates, double peakGain) {
        public String inWords() {
            return name(route) + rates + ": order " + route.order() + ", delay "
                    + route.units().delay(route.delay()) + ", peak gain " + Units.decibels(peakGain);
        }
    }

    /** Each way through it. A plain filter's figures are those of its design, so it has none. */
    public static List<Measured> paths(ChainDesign whole, OptionalInt channels) {
        return whole.chain().isPlain()
                ? List.of()
                : Routes.of(whole, channels).stream()
                        .flatMap(routes -> routes.all().stream()
                                .map(route -> new Measured(route, rates(routes), route.peakGain())))
                        .toList();
    }

    public static String name(Route route) {
        return route.name().isEmpty() ? "the whole" : route.name();
    }

    /** Empty if the class has one known rate or pair of rates. */
    public static String rates(Routes routes) {
        Chain chain = routes.whole().chain();
        boolean isOne =
                Stream.of(chain.input(), chain.output()).allMatch(place -> !place.isAny() && place.count() == 1);
        return isOne || chain.input().rates().isEmpty()
                ? ""
                : chain.resampler().isEmpty()
                        ? " at " + Units.hertz(routes.inputRate())
                        : " from " + Units.hertz(routes.inputRate()) + " to " + Units.hertz(routes.outputRate());
    }

    /** With a capital, to open a sentence. */
    public static String opening(String words) {
        return words.isEmpty() ? "" : words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
    }

    private static String rates(Place place) {
        return place.isAny()
                ? " at any rate"
                : place.rates().stream()
                        .map(Units::hertz)
                        .reduce((first, second) -> first + " or " + second)
                        .map(rates -> " at " + rates)
                        .orElse("");
    }
}
