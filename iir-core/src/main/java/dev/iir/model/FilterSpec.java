package dev.iir.model;

import dev.iir.diagnostic.Diagnostic;
import java.util.List;
import java.util.Optional;

/**
 * One spec file, which becomes one class.
 *
 * @param goals one for each sample rate, or each pair of rates that has a design of its own, lowest first
 * @param listsRates whether the rate was given as a list, which gives the class {@code forSampleRate}
 * @param notes for the log: how something in the spec was read
 */
public record FilterSpec(
        Origin origin,
        ClassName className,
        String description,
        List<Goal> goals,
        boolean listsRates,
        Format format,
        Kernel kernel,
        List<String> interfaces,
        List<Diagnostic> warnings,
        List<String> notes) {
    /** Whether each design must be named by its rates. */
    public boolean hasSeveralDesigns() {
        return goals.size() > 1
                || (listsRates && goals.get(0).units().sampleRate().isPresent());
    }

    /** That of the first rate, if the class has knobs or takes any rate. */
    public Optional<TunedGoal> tuned() {
        return goals.get(0) instanceof TunedGoal tuned ? Optional.of(tuned) : Optional.empty();
    }
}
