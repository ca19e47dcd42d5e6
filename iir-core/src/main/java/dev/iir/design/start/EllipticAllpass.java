package dev.iir.design.start;

import dev.iir.classic.ClassicFilters;
import dev.iir.math.Complex;
import dev.iir.math.Roots;
import dev.iir.model.BandsGoal;
import dev.iir.model.Gap;
import dev.iir.model.Mask;
import dev.iir.model.Outline;
import java.util.List;
import java.util.Optional;
import java.util.Random;

/** The paper's start for a free delay: an elliptic filter for the gain, and allpass sections over the flat band. */
final class EllipticAllpass {
    private EllipticAllpass() {}

    /** {@code leastOrder} is a lower bound on the order that the gain needs. */
    static Roots make(BandsGoal goal, Outline outline, int order, int leastOrder, Random random) {
        int edges = outline.shape().edges();
        int ellipticOrder = Math.min(order / edges, leastOrder + random.nextInt(2)) * edges;
        Mask mask = goal.mask();
        Roots elliptic = ClassicFilters.elliptic(
                outline,
                ellipticOrder,
                mask.tightestRipple().orElseThrow(),
                mask.deepestAttenuation().orElseThrow());
        List<Complex> poles = Spread.poles(goal.flatBands(), order - ellipticOrder, 0.5 + random.nextDouble(), random);
        return elliptic.and(allpass(poles));
    }

    /** For more bands than one elliptic filter has: one for each gap, which share the ripple. Nothing if they do not fit. */
    static Optional<Roots> inSeries(BandsGoal goal, int order, int leastOrder, Random random) {
        List<Gap> gaps = Gap.of(goal.mask());
        Roots roots = new Roots(List.of(), List.of());
        for (Gap gap : gaps) {
            Outline outline = gap.outline();
            int own = (leastOrder + random.nextInt(2)) * outline.shape().edges();
            roots = roots.and(ClassicFilters.elliptic(
                    outline, own, goal.mask().tightestRipple().orElseThrow() / gaps.size(), gap.attenuation()));
        }
        int left = order - Roots.count(roots.poles());
        return left < 0
                ? Optional.empty()
                : Optional.of(
                        roots.and(allpass(Spread.poles(goal.flatBands(), left, 0.5 + random.nextDouble(), random))));
    }

    static Roots allpass(List<Complex> poles) {
        return new Roots(poles.stream().map(pole -> pole.times(1 / pole.norm())).toList(), poles);
    }
}
