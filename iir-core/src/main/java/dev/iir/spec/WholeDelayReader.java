package dev.iir.spec;

import dev.iir.model.Action;
import dev.iir.model.Key;
import dev.iir.model.Limits;
import dev.iir.model.Place;
import dev.iir.model.Position;
import dev.iir.model.Time;
import dev.iir.spec.yaml.BadValue;
import dev.iir.spec.yaml.Fields;
import dev.iir.spec.yaml.Node;
import dev.iir.spec.yaml.Problems;
import dev.iir.spec.yaml.Quantity;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads the key {@code delay}, which gives whole samples. */
record WholeDelayReader(Fields step, Place place, Problems problems) {
    /** Returns nothing if the key is absent or was refused. {@code prefix} goes before the name of its knob. */
    Optional<Action> read(String prefix) {
        if (!KnobReader.isKnob(step, Key.DELAY)) {
            return step.read(Key.DELAY, node -> Action.Delay.of(time(Key.DELAY, node)));
        }
        int before = problems.count();
        Fields range = step.child(Key.DELAY);
        Optional<Time> min = range.read(Key.MIN, node -> time(Key.MIN, node));
        Optional<Time> max = range.read(Key.MAX, node -> time(Key.MAX, node));
        Optional<Time> start =
                range.read(Key.START, node -> time(Key.START, node)).or(() -> min);
        double glide = TuningReader.glide(step);
        return problems.count() > before
                ? Optional.empty()
                : problems.attempt(() -> {
                    if (min.isEmpty() || max.isEmpty() || place.rates().isEmpty()) {
                        throw place.rates().isEmpty()
                                ? new BadValue(
                                        step.at(Key.DELAY),
                                        "a knob needs a sampleRate",
                                        "add one, as in 'sampleRate: 48 kHz'")
                                : new BadValue(
                                        step.at(Key.DELAY),
                                        "the knob for delay has no " + (min.isEmpty() ? Key.MIN : Key.MAX),
                                        "write it as in { min: 0 ms, max: 20 ms, start: 5 ms }");
                    }
                    Action.Delay knob = new Action.Delay(
                            start.orElseThrow(), min.get(), max.get(), Optional.of(prefix + "Delay"), glide);
                    checkRange(knob, range);
                    return knob;
                });
    }

    private void checkRange(Action.Delay knob, Fields range) {
        if (place.isAny()
                && Stream.of(knob.min(), knob.start(), knob.max())
                                .filter(time -> time.value() > 0)
                                .map(Time::inMilliseconds)
                                .distinct()
                                .count()
                        > 1) {
            throw new BadValue(
                    step.at(Key.DELAY),
                    "with any rate, a range cannot mix times and samples",
                    "give min, max and start in one of the two");
        }
        for (double rate : place.rates()) {
            if (knob.min().frames(rate) >= knob.max().frames(rate)) {
                throw new BadValue(
                        range.at(Key.MIN),
                        "the range of delay, " + knob.min() + " to " + knob.max() + ", is empty",
                        "raise max by a sample or more over min");
            }
            if (knob.start().frames(rate) < knob.min().frames(rate)
                    || knob.start().frames(rate) > knob.max().frames(rate)) {
                throw new BadValue(
                        range.at(Key.START),
                        "delay starts at " + knob.start() + ", outside its range",
                        "widen the range, or give a start within it");
            }
        }
    }

    private Time time(Key key, Node node) {
        Quantity typed = Quantity.of(key, node, "0.5 ms or 24 samples");
        Time time = switch (typed.unit()) {
            case "samples", "sample" -> new Time(typed.value(), false);
            case "s" -> new Time(typed.number().movePointRight(3).doubleValue(), true);
            case "ms" -> new Time(typed.value(), true);
            case "us" -> new Time(typed.number().movePointLeft(3).doubleValue(), true);
            default -> {
                if (typed.value() != 0) {
                    throw typed.wrongUnit("ms or samples");
                }
                yield new Time(0, false);
            }
        };
        if (time.value() < 0) {
            throw typed.refuse("is negative", "delay the other channels or outputs by that much instead");
        }
        return checked(time, node.at());
    }

    Time checked(Time time, Position at) {
        if (time.inMilliseconds() && place.rates().isEmpty()) {
            throw new BadValue(
                    at,
                    "a delay of " + time + " needs a sampleRate",
                    "add one, as in 'sampleRate: 48 kHz', or give it in samples");
        }
        if (time.frames(place.rate(place.count() - 1)) > Limits.DELAY_LINE) {
            throw new BadValue(
                    at,
                    "a delay of " + time + " is over the limit of a delay line",
                    "give at most " + Limits.DELAY_LINE + " samples");
        }
        return time;
    }
}
