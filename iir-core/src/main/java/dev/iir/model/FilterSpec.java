package dev.iir.model;

import dev.iir.diagnostic.Diagnostic;
import java.util.List;

/**
 * One spec file, which becomes one class.
 *
 * @param listsRates whether the rate was given as a list, which gives the class {@code forSampleRate}
 * @param notes for the log: how something in the spec was read
 */
public record FilterSpec(
        Origin origin,
        ClassName className,
        String description,
        Chain chain,
        boolean listsRates,
        Format format,
        Kernel kernel,
        List<String> interfaces,
        List<Diagnostic> warnings,
        List<String> notes) {
    /** Those of each step in turn. */
    public List<Goal> goals() {
        return chain.goals();
    }

    /** Whether each design of a step must be named by its rates. */
    public boolean namesRatesOf(Step step) {
        return step.goals().size() > 1
                || (listsRates
                        && step.goals().stream()
                                .anyMatch(goal -> goal.units().sampleRate().isPresent()));
    }
}
