package dev.iir.model;

import java.util.List;
import java.util.Optional;

/** What a step does to the signal. */
public sealed interface Action {
    /** One method for each kind of action. */
    interface Cases<R> {
        R filter(Filter filter);

        R gain(Gain gain);

        R delay(Delay delay);

        R presets(Presets presets);
    }

    <R> R match(Cases<R> cases);

    default List<Goal> goals() {
        return List.of();
    }

    /** Whether the class works its numbers out as it runs. */
    default boolean isLive(Place place) {
        return false;
    }

    /** The names that follow "set" in its setters. */
    default List<String> setters() {
        return List.of();
    }

    /**
     * A filter of any kind. It has a goal for each rate, or for each pair of rates that has a design of its own, lowest
     * first.
     */
    record Filter(List<Goal> goals) implements Action {
        @Override
        public <R> R match(Cases<R> cases) {
            return cases.filter(this);
        }

        /** That of the first rate, if it has knobs or takes any rate. */
        public Optional<TunedGoal> tuned() {
            return goals.get(0) instanceof TunedGoal tuned ? Optional.of(tuned) : Optional.empty();
        }

        @Override
        public boolean isLive(Place place) {
            return tuned().isPresent();
        }

        @Override
        public List<String> setters() {
            return tuned().stream()
                    .flatMap(goal -> goal.tuning().knobs().stream())
                    .map(Knob::name)
                    .toList();
        }
    }

    /** A plain factor, which is negative if it inverts the polarity. */
    record Gain(double factor) implements Action {
        @Override
        public <R> R match(Cases<R> cases) {
            return cases.gain(this);
        }
    }

    /**
     * A delay of whole samples.
     *
     * @param name as it follows "set" in its setter; empty if it is no knob, and then the three times are one
     * @param glide the seconds that a change takes
     */
    record Delay(Time start, Time min, Time max, Optional<String> name, double glide) implements Action {
        public static Delay of(Time time) {
            return new Delay(time, time, time, Optional.empty(), 0);
        }

        @Override
        public <R> R match(Cases<R> cases) {
            return cases.delay(this);
        }

        @Override
        public boolean isLive(Place place) {
            return name.isPresent() || (place.isAny() && start.inMilliseconds());
        }

        @Override
        public List<String> setters() {
            return name.stream().toList();
        }
    }

    /**
     * An equaliser whose bands are set as the class runs.
     *
     * @param maxBands for each channel
     * @param leavesHeadroom whether it lowers the signal by the class's peak gain
     * @param glide the seconds that a change takes
     */
    record Presets(int maxBands, boolean leavesHeadroom, double glide) implements Action {
        @Override
        public <R> R match(Cases<R> cases) {
            return cases.presets(this);
        }

        @Override
        public boolean isLive(Place place) {
            return true;
        }

        @Override
        public List<String> setters() {
            return List.of("Preset");
        }
    }
}
