package dev.iir.wording;

import dev.iir.diagnostic.Diagnostic;
import dev.iir.model.Chain;
import dev.iir.model.Key;
import dev.iir.model.Origin;
import dev.iir.model.Units;
import java.util.List;
import java.util.Optional;

/** What a user should know of a chain whose steps all meet their specs. */
public final class ChainWarnings {
    /** In dB. If the steps lose this much more together than by themselves, their passbands do not meet. */
    private static final double LOSS = 30;

    private ChainWarnings() {}

    /** For the first path that passes almost nothing, unless one step asks for that, as a gain that mutes it does. */
    public static Optional<Diagnostic> ofSilence(Origin origin, Chain chain, List<ChainSummary.Measured> paths) {
        if (chain.crossover().isPresent() && chain.outputs().isEmpty()) {
            // A weighting before a bank is meant to leave little in the outer bands.
            return Optional.empty();
        }
        return paths.stream()
                .filter(ChainWarnings::isSilent)
                .findFirst()
                .map(path -> origin.diagnostic(
                        Diagnostic.Severity.WARNING,
                        List.of(Key.OUTPUTS, Key.CHAIN),
                        (path.route().name().isEmpty()
                                        ? "the chain"
                                        : path.route().name()) + path.rates()
                                + " passes at most " + Units.decibels(path.peakGain())
                                + ", since each step removes what another keeps",
                        "steps run one after another, so make their passbands overlap; for bands side by side, give each"
                                + " its own line under outputs"));
    }

    private static boolean isSilent(ChainSummary.Measured path) {
        double loss = -path.peakGain();
        return loss > LOSS && loss > LOSS + path.route().lossOfSteps();
    }
}
