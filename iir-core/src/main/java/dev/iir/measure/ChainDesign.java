package dev.iir.measure;

import dev.iir.model.Action;
import dev.iir.model.Cascade;
import dev.iir.model.Chain;
import dev.iir.model.DelayLine;
import dev.iir.model.Series;
import dev.iir.model.Stage;
import dev.iir.model.Step;
import dev.iir.model.Structure;
import java.util.List;

/**
 * A chain with the design of each of its goals.
 *
 * @param designs in the order of {@link Chain#goals}
 */
public record ChainDesign(Chain chain, List<Design> designs) {
    /** One for each of its goals. */
    public List<Design> of(Step step) {
        int first = chain.allSteps().stream()
                .takeWhile(other -> !other.equals(step))
                .mapToInt(other -> other.goals().size())
                .sum();
        return designs.subList(first, first + step.goals().size());
    }

    /** What a step is at rate k of its place, with its knobs at their start. */
    public Structure structure(Step step, int k) {
        return step.action().match(new Action.Cases<>() {
            @Override
            public Structure filter(Action.Filter filter) {
                return of(step).get(k).structure();
            }

            @Override
            public Structure gain(Action.Gain gain) {
                return Structure.of(Cascade.WIRE.times(gain.factor()));
            }

            @Override
            public Structure delay(Action.Delay delay) {
                return Structure.of(
                        DelayLine.plain((int) delay.start().frames(step.place().rate(k))));
            }

            @Override
            public Structure presets(Action.Presets presets) {
                return Structure.of(Cascade.WIRE);
            }
        });
    }

    /** In samples of its input. */
    public double delay(Step step, int k) {
        return step.goals().isEmpty()
                ? structure(step, k).storedFrames()
                : step.goals()
                        .get(k)
                        .units()
                        .inInputSamples(of(step).get(k).measurement().delay());
    }

    /** Steps that are fixed and do not split, as the fewest stages. */
    public List<Stage> merged(List<Step> steps, int k) {
        return Series.merged(steps.stream()
                .flatMap(step -> structure(step, k).stages().stream())
                .toList());
    }

    /** The strictest of the steps' budgets, less what the plain gains take off the signal. */
    public ErrorBudget budget(List<Step> steps, int k) {
        List<ErrorBudget> all = steps.stream()
                .filter(step -> !step.goals().isEmpty())
                .map(step -> ErrorBudget.of(of(step).get(k)))
                .toList();
        double gain = steps.stream()
                .filter(step -> step.goals().isEmpty())
                .flatMap(step -> structure(step, k).allSections().sections().stream())
                .mapToDouble(section -> Math.min(1, Math.abs(section.b0())))
                .reduce(1, (a, b) -> a * b);
        return new ErrorBudget(
                gain * all.stream().mapToDouble(ErrorBudget::deepestLevel).reduce(Double.POSITIVE_INFINITY, Math::min),
                all.stream().anyMatch(ErrorBudget::removesAConstantExactly),
                List.of());
    }
}
