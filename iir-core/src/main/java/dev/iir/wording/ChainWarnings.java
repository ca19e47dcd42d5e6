package dev.iir.wording;

import dev.iir.diagnostic.Diagnostic;
import dev.iir.measure.ChainDesign;
import dev.iir.measure.Route;
import dev.iir.measure.Routes;
import dev.iir.model.Key;
import dev.iir.model.Origin;
import dev.iir.model.Units;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** What a user should know of a chain whose steps all meet their specs. */
public final class ChainWarnings {
    /** In dB. If the steps lose this much more together than by themselves, their passbands do not meet. */
    private static final double LOSS = 30;

    private ChainWarnings() {}

    /** For the first path that passes almost nothing, unless one step asks for that, as a gain that mutes it does. */
    public static Optional<Diagnostic> ofSilence(Origin origin, ChainDesign whole, OptionalInt channels) {
        if (whole.chain().crossover().isPresent() && whole.chain().outputs().isEmpty()) {
            // A weighting before a bank is meant to leave little in the outer bands.
            return Optional.empty();
        }
        return Routes.of(whole, channels).stream()
                .flatMap(routes -> routes.all().stream()
                        .filter(ChainWarnings::isSilent)
                        .map(route -> origin.diagnostic(
                                Diagnostic.Severity.WARNING,
                                List.of(Key.OUTPUTS, Key.CHAIN),
                                (route.name().isEmpty() ? "the chain" : route.name()) + ChainSummary.rates(routes)
                                        + " passes at most " + Units.decibels(route.peakGain())
                                        + ", since each step removes what another keeps",
                                "steps run one after another, so make their passbands overlap; for bands side by side, give each"
                                        + " its own line under outputs")))
                .findFirst();
    }

    private static boolean isSilent(Route route) {
        double loss = -route.peakGain();
        return loss > LOSS && loss > LOSS + route.lossOfSteps();
    }
}
