package dev.iir.model;

import dev.iir.math.Complex;
import dev.iir.math.Interval;
import java.util.List;
import java.util.Optional;

/** What a spec asks at one sample rate: all that decides the coefficients, in radians per sample and in samples. */
public sealed interface Goal
        permits FlatGoal,
                ClassicGoal,
                GivenGoal,
                CrossoverGoal,
                ResamplerGoal,
                EqualizerGoal,
                CurveGoal,
                LinkwitzRileyGoal,
                BankGoal,
                TunedGoal {
    /** One method for each kind of goal, so that the compiler lists every place that a new kind must reach. */
    interface Cases<R> {
        R bands(BandsGoal goal);

        R classic(ClassicGoal goal);

        R given(GivenGoal goal);

        R resampler(ResamplerGoal goal);

        R equalizer(EqualizerGoal goal);

        R curve(CurveGoal goal);

        R crossover(CrossoverGoal goal);

        R linkwitzRiley(LinkwitzRileyGoal goal);

        R bank(BankGoal goal);

        R tuned(TunedGoal goal);

        R delay(DelayGoal goal);

        R flatCurve(FlatCurveGoal goal);

        R allpass(AllpassGoal goal);

        R hilbert(HilbertGoal goal);
    }

    /** The same for a job in which most kinds are alike. */
    interface Defaults<R> extends Cases<R> {
        R otherwise(Goal goal);

        /** The kinds whose delay the optimiser makes flat. */
        default R flat(FlatGoal goal) {
            return otherwise(goal);
        }

        @Override
        default R bands(BandsGoal goal) {
            return flat(goal);
        }

        @Override
        default R classic(ClassicGoal goal) {
            return otherwise(goal);
        }

        @Override
        default R given(GivenGoal goal) {
            return otherwise(goal);
        }

        @Override
        default R resampler(ResamplerGoal goal) {
            return otherwise(goal);
        }

        @Override
        default R equalizer(EqualizerGoal goal) {
            return otherwise(goal);
        }

        @Override
        default R curve(CurveGoal goal) {
            return otherwise(goal);
        }

        @Override
        default R crossover(CrossoverGoal goal) {
            return otherwise(goal);
        }

        @Override
        default R linkwitzRiley(LinkwitzRileyGoal goal) {
            return otherwise(goal);
        }

        @Override
        default R bank(BankGoal goal) {
            return otherwise(goal);
        }

        @Override
        default R tuned(TunedGoal goal) {
            return otherwise(goal);
        }

        @Override
        default R delay(DelayGoal goal) {
            return flat(goal);
        }

        @Override
        default R flatCurve(FlatCurveGoal goal) {
            return flat(goal);
        }

        @Override
        default R allpass(AllpassGoal goal) {
            return flat(goal);
        }

        @Override
        default R hilbert(HilbertGoal goal) {
            return flat(goal);
        }
    }

    /** What is asked of one output. {@code name} is empty if it is the only one. */
    record OutputLimits(String name, Mask mask, List<Interval> flatBands) {
        /** Of band k of a crossover. */
        static String name(int k, int bands) {
            return k == 0
                    ? "low"
                    : k == bands - 1
                            ? "high"
                            : bands == 3 ? "middle" : (k + 1) + (k == 1 ? "nd" : k == 2 ? "rd" : "th");
        }
    }

    <R> R match(Cases<R> cases);

    /** Lowest band first. */
    default List<OutputLimits> outputs() {
        return List.of(new OutputLimits("", mask(), flatBands()));
    }

    /** Whether its design has a delay that is meant to be flat, so that its phase is worth measuring. */
    default boolean isNearlyLinearPhase() {
        return false;
    }

    /** How to show figures to the user. It has no say in the design. */
    Units units();

    default Mask mask() {
        return Mask.NONE;
    }

    /** The complex gain that its limits on the gain and the phase count from. */
    default Complex reference() {
        return Complex.ONE;
    }

    /** Whether not even rounding may be left of a constant input. */
    default boolean removesAConstantExactly() {
        return false;
    }

    default Timing timing() {
        return Timing.NONE;
    }

    default OrderLimits orders() {
        return OrderLimits.upTo(Limits.ORDER);
    }

    /** With these in place of its own, if it is designed from bands. */
    default Goal with(Mask newMask, OrderLimits newOrders) {
        return this;
    }

    /** The ways in which its spec may be met, the best first. A design's goal is one of them. */
    default List<Goal> readings() {
        return List.of(this);
    }

    /** The structure that a class runs, for one that was designed. */
    default Structure asItRuns(Structure design) {
        return design;
    }

    /** The one or two edges that define a filter of a classic shape, or the corners of a crossover. */
    default List<Double> edges() {
        return Outline.of(mask())
                .map(outline -> outline.passEdges().isEmpty() ? outline.stopEdges() : outline.passEdges())
                .orElse(List.of());
    }

    /** A filter outside the class, with which its limits hold. */
    default Optional<Goal> filterElsewhere() {
        return Optional.empty();
    }

    /** The family of a classic filter. */
    default Optional<Family> classicFamily() {
        return Optional.empty();
    }

    /** What its design is to be best at. */
    default Objective objective() {
        return Objective.ORDER;
    }

    /** The key that bounds its order. */
    default Key orderKey() {
        return orders().key();
    }

    /** The same where no delay line may stand in for a cascade. */
    default Goal inOneCascade() {
        return this;
    }

    /** What it asks once its cutoff has moved. A flat delay of so many samples changes in inverse proportion. */
    default Goal movedBy(Slide slide, double delay) {
        return with(slide.moved(mask()), orders());
    }

    /** Whether it only delays. Its limit on the phase then holds it to its target. */
    default boolean isPlainDelay() {
        return false;
    }

    /** Whether its two outputs are the real and the imaginary part of one signal, and no bands. */
    default boolean isComplex() {
        return false;
    }

    /** The rates of a resampler. */
    default Optional<Conversion> conversion() {
        return Optional.empty();
    }

    /** Whether it is a resampler between equal rates, whose samples pass as they are. */
    default boolean copies() {
        return false;
    }

    /** The centres of a bank's bands, lowest first. */
    default List<Double> centresInHertz() {
        return List.of();
    }

    /** For a resampler the goal of its lowpass, for knobs that of their start, and else this one. */
    default Goal ofFilter() {
        return this;
    }

    /** The same kind of goal as this one, around another filter. */
    default Goal around(Goal filter) {
        return filter;
    }

    /** Whether the design is made to follow a pure delay, and not just to have a flat one. */
    default boolean followsPhase() {
        return timing().phaseLimit().isPresent();
    }

    /** The parts of the passbands on which the delay counts. With no passband, that is all of the span that the spec names. */
    default List<Interval> flatBands() {
        if (timing().counts() && mask().passbands().isEmpty()) {
            return List.of(timing().span());
        }
        return mask().passbands().stream()
                .filter(band -> timing().counts())
                .flatMap(band -> band.span().intersection(timing().span()).stream())
                .toList();
    }
}
