package dev.iir.model;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A whole signal path: steps in series, and then outputs that have steps of their own. A spec with no chain is a chain
 * of one step.
 *
 * @param outputs those that the spec names. A crossover with none has an output for each band all the same.
 * @param input the rates before the step that changes them, and {@code output} after it
 */
public record Chain(List<Step> steps, List<Output> outputs, Place input, Place output) {
    /** {@code constant} is the name of its index in the class. */
    public record Output(String name, String constant, List<Step> steps) {}

    public List<Step> allSteps() {
        return Stream.concat(steps.stream(), outputs.stream().flatMap(own -> own.steps.stream()))
                .toList();
    }

    public List<Goal> goals() {
        return allSteps().stream().flatMap(step -> step.goals().stream()).toList();
    }

    public Optional<Step> resampler() {
        return steps.stream().filter(Step::changesRate).findFirst();
    }

    public Optional<Step> crossover() {
        return steps.stream().filter(Step::splits).findFirst();
    }

    /** The shared steps up to a change of rate or a crossover. */
    public List<Step> early() {
        return steps.stream()
                .takeWhile(step -> !step.changesRate() && !step.splits())
                .toList();
    }

    /** Those after a change of rate. */
    public List<Step> late() {
        return steps.stream().dropWhile(step -> !step.changesRate()).skip(1).toList();
    }

    public List<Step> stepsOfOutput(int k) {
        return outputs.isEmpty() ? List.of() : outputs.get(k).steps;
    }

    /** One for each output, and so one empty name if the signal is not split. */
    public List<String> outputNames() {
        return outputs.isEmpty()
                ? crossover()
                        .map(step -> step.goals().get(0).outputs().stream()
                                .map(Goal.OutputLimits::name)
                                .toList())
                        .orElse(List.of(""))
                : outputs.stream().map(Output::name).toList();
    }

    /** Whether it is one filter for all channels, and nothing else. */
    public boolean isPlain() {
        return outputs.isEmpty()
                && steps.size() == 1
                && !goals().isEmpty()
                && steps.get(0).channels().isAll();
    }

    public boolean treatsChannelsApart() {
        return presets().isPresent()
                || allSteps().stream().anyMatch(step -> !step.channels().isAll());
    }

    /** Whether it ends in a bank, which is a crossover whose bands have centres. */
    public boolean hasBank() {
        return crossover()
                .filter(step -> !step.goals().get(0).centresInHertz().isEmpty())
                .isPresent();
    }

    public boolean leavesHeadroom() {
        return presets().filter(Action.Presets::leavesHeadroom).isPresent();
    }

    /** A class has at most one equaliser for the listener. */
    public Optional<Action.Presets> presets() {
        return allSteps().stream()
                .map(Step::action)
                .filter(Action.Presets.class::isInstance)
                .map(Action.Presets.class::cast)
                .findFirst();
    }
}
