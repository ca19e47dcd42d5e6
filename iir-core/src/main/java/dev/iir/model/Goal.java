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

    /** The same, with the kinds that are plain filters, of one rate and one output and with no curve, taken as one. */
    interface Groups<R> extends Cases<R> {
        R filter(Goal goal);

        @Override
        default R bands(BandsGoal goal) {
            return filter(goal);
        }

        @Override
        default R classic(ClassicGoal goal) {
            return filter(goal);
        }

        @Override
        default R given(GivenGoal goal) {
            return filter(goal);
        }

        @Override
        default R equalizer(EqualizerGoal goal) {
            return filter(goal);
        }

        @Override
        default R delay(DelayGoal goal) {
            return filter(goal);
        }

        @Override
        default R allpass(AllpassGoal goal) {
            return filter(goal);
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
