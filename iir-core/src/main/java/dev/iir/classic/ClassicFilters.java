package dev.iir.classic;

import dev.iir.form.SectionLayout;
import dev.iir.math.Interval;
import dev.iir.math.Roots;
import dev.iir.model.Band;
import dev.iir.model.Cascade;
import dev.iir.model.ClassicGoal;
import dev.iir.model.Family;
import dev.iir.model.Mask;
import dev.iir.model.Outline;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** Designs the classic families in closed form. */
public final class ClassicFilters {
    private ClassicFilters() {}

    /**
     * The filters of one order that the mask defines, the usual one first. There are several where the mask leaves a
     * choice of which edges to meet exactly.
     */
    public static List<Cascade> candidates(ClassicGoal goal, int order) {
        Family family = goal.family();
        Mask mask = goal.mask();
        Outline outline = Outline.of(mask).orElseThrow();
        int prototypeOrder = order / outline.shape().edges();
        List<Cascade> candidates = new ArrayList<>();
        if (!outline.passEdges().isEmpty()) {
            Prototype prototype = byPassband(family, mask, prototypeOrder);
            candidates.add(cascade(prototype, BandTransform.onto(outline.shape(), outline.passEdges())));
            if (outline.shape() == Outline.Shape.BANDSTOP
                    && !outline.stopEdges().isEmpty()) {
                candidates.add(cascade(prototype, BandTransform.aroundStopband(outline)));
            }
        }
        if (candidates.isEmpty()
                || (family == Family.CHEBYSHEV2 && goal.orders().order().isPresent())) {
            double attenuation = mask.deepestAttenuation().orElseThrow();
            Prototype prototype = switch (family) {
                case CHEBYSHEV2 -> Prototype.chebyshev2(prototypeOrder, attenuation);
                case BESSEL -> Prototype.bessel(prototypeOrder, attenuation);
                case LINKWITZ_RILEY -> Prototype.linkwitzRiley(prototypeOrder, attenuation);
                default -> Prototype.butterworth(prototypeOrder, attenuation);
            };
            candidates.add(0, cascade(prototype, BandTransform.onto(outline.shape(), outline.stopEdges())));
        }
        return candidates;
    }

    /**
     * For a filter with two edges and an order: the one of half that order whose one edge lies at half of Nyquist, where
     * tan(w / 2) is 1. Its bandpass transform gives the filter at any rate.
     */
    public static Cascade halfOf(ClassicGoal goal) {
        UnaryOperator<List<Band>> folded = bands -> bands.stream()
                .limit(1)
                .map(band -> new Band(
                        band.span().from() > 0 ? new Interval(0, Math.PI / 2) : new Interval(Math.PI / 2, Math.PI),
                        band.level()))
                .toList();
        Mask mask = goal.mask()
                .with(
                        folded.apply(goal.mask().passbands()),
                        folded.apply(goal.mask().stopbands()));
        return candidates(goal.with(mask, goal.orders()), goal.orders().highest() / 2)
                .get(0);
    }

    /** The roots of the elliptic filter with these edges and levels. */
    public static Roots elliptic(Outline outline, int order, double ripple, double attenuation) {
        BandTransform transform = outline.shape() == Outline.Shape.BANDSTOP
                ? BandTransform.aroundStopband(outline)
                : BandTransform.onto(outline.shape(), outline.passEdges());
        return transform.apply(Prototype.elliptic(order / outline.shape().edges(), ripple, attenuation)
                .roots());
    }

    private static Prototype byPassband(Family family, Mask mask, int order) {
        double ripple = mask.tightestRipple().orElseThrow();
        return switch (family) {
            case BUTTERWORTH -> Prototype.butterworth(order, ripple);
            case CHEBYSHEV1 -> Prototype.chebyshev1(order, ripple);
            case CHEBYSHEV2 ->
                Prototype.chebyshev2(order, ripple, mask.deepestAttenuation().orElseThrow());
            case BESSEL -> Prototype.bessel(order, ripple);
            case LINKWITZ_RILEY -> Prototype.linkwitzRiley(order, ripple);
            case ELLIPTIC ->
                Prototype.elliptic(order, ripple, mask.deepestAttenuation().orElseThrow());
            case NEARLY_LINEAR_PHASE -> throw new IllegalArgumentException(family + " has no closed form");
        };
    }

    static Cascade cascade(Prototype prototype, BandTransform transform) {
        return SectionLayout.arrange(transform.apply(prototype.roots()), transform.passFrequency(), prototype.gain());
    }
}
