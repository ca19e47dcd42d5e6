package dev.iir.design;

import dev.iir.classic.Cookbook;
import dev.iir.classic.Splitters;
import dev.iir.design.delayline.CrossoverDesigner;
import dev.iir.design.delayline.DelayLineDesigner;
import dev.iir.design.support.DesignException;
import dev.iir.design.support.Workers;
import dev.iir.math.Interval;
import dev.iir.measure.Design;
import dev.iir.measure.Judge;
import dev.iir.model.AllpassGoal;
import dev.iir.model.BandsGoal;
import dev.iir.model.BankGoal;
import dev.iir.model.Cascade;
import dev.iir.model.ClassicGoal;
import dev.iir.model.CrossoverGoal;
import dev.iir.model.CurveGoal;
import dev.iir.model.DelayGoal;
import dev.iir.model.EqualizerGoal;
import dev.iir.model.FlatCurveGoal;
import dev.iir.model.GivenGoal;
import dev.iir.model.Goal;
import dev.iir.model.HilbertGoal;
import dev.iir.model.Key;
import dev.iir.model.LinkwitzRileyGoal;
import dev.iir.model.ResamplerGoal;
import dev.iir.model.StructureChoice;
import dev.iir.model.TunedGoal;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Turns a goal into a design that was measured to meet it, through the designer for its kind. */
public final class Designer {
    /** Part of the cache key. {@code VersionTest} fails if designs change and it does not. */
    public static final int VERSION = 5;

    private final Workers workers;
    private final Consumer<String> progress;

    public Designer(Workers workers, Consumer<String> progress) {
        this.workers = workers;
        this.progress = progress;
    }

    /** Throws a {@link DesignException} if it finds none. */
    public Design design(Goal goal) {
        return goal.match(new Goal.Cases<>() {
            @Override
            public Design bands(BandsGoal bands) {
                return ofBands(bands);
            }

            @Override
            public Design crossover(CrossoverGoal crossover) {
                return new CrossoverDesigner(crossover, workers, progress).design();
            }

            @Override
            public Design linkwitzRiley(LinkwitzRileyGoal crossover) {
                Design design = Judge.measure(crossover, Splitters.linkwitzRiley(crossover));
                if (!design.meetsGoal()) {
                    throw new DesignException(
                            List.of(Key.CROSSOVER),
                            "in doubles, " + design.describeMisses(),
                            "move the corners away from 0 Hz and Nyquist, or lower the order");
                }
                return design;
            }

            @Override
            public Design bank(BankGoal bank) {
                return new BankDesigner(bank).design();
            }

            @Override
            public Design resampler(ResamplerGoal resampler) {
                try {
                    return ofResampler(resampler);
                } catch (DesignException refusal) {
                    throw new ResamplerAdvice(resampler, Designer.this::ofResampler).on(refusal);
                }
            }

            @Override
            public Design tuned(TunedGoal tuned) {
                return new TunedDesigner(tuned, Designer.this::design).design();
            }

            @Override
            public Design delay(DelayGoal delay) {
                return new PhaseDesigner(workers, progress).delay(delay);
            }

            @Override
            public Design flatCurve(FlatCurveGoal curve) {
                return new PhaseDesigner(workers, progress).curve(curve);
            }

            @Override
            public Design allpass(AllpassGoal allpass) {
                return new PhaseDesigner(workers, progress)
                        .allpass(allpass, design(allpass.filter()).structure().allSections());
            }

            @Override
            public Design hilbert(HilbertGoal hilbert) {
                return new PhaseDesigner(workers, progress).hilbert(hilbert);
            }

            @Override
            public Design classic(ClassicGoal classic) {
                return ClassicDesigner.design(classic);
            }

            @Override
            public Design given(GivenGoal given) {
                return checked(given, given.cascade());
            }

            @Override
            public Design equalizer(EqualizerGoal equalizer) {
                return checked(equalizer, Cookbook.cascade(equalizer));
            }

            @Override
            public Design curve(CurveGoal curve) {
                try {
                    return new CurveDesigner(curve.on(curve.span()), workers, progress).design();
                } catch (DesignException tooWide) {
                    Interval usual = curve.reach().usual().orElseThrow(() -> tooWide);
                    return new CurveDesigner(curve.on(usual), workers, progress).design();
                }
            }
        });
    }

    /** One cure for a spec that fails at some of its rates, where the cures for each would contradict each other. */
    public Optional<String> cureForAll(List<Goal> goals) {
        List<DelayGoal> delays = goals.stream()
                .filter(DelayGoal.class::isInstance)
                .map(DelayGoal.class::cast)
                .toList();
        return delays.size() < 2
                ? Optional.empty()
                : new PhaseDesigner(workers, progress)
                        .commonTarget(delays)
                        .map(target ->
                                "write 'target: " + target + "', which works at every rate, or narrow the passband");
    }

    private Design ofResampler(ResamplerGoal goal) {
        return new ChainPlanner(goal, this::design, workers, progress).design();
    }

    /** A cascade wherever one is found, and else a delay-line filter. */
    private Design ofBands(BandsGoal goal) {
        DelayLineDesigner delayLine = new DelayLineDesigner(goal, workers, progress, this::cascadeIfAny);
        if (goal.structure() == StructureChoice.DELAY_LINE) {
            return delayLine.design();
        }
        try {
            return new CascadeDesigner(goal, workers, progress).design();
        } catch (DesignException noCascade) {
            if (!goal.allowsDelayLine() || !DelayLineDesigner.suits(goal.mask())) {
                throw noCascade;
            }
            try {
                return delayLine.design();
            } catch (DesignException noDelayLine) {
                throw noCascade.and(noDelayLine);
            }
        }
    }

    private Optional<Design> cascadeIfAny(BandsGoal goal) {
        try {
            return Optional.of(new CascadeDesigner(goal, workers, progress).design());
        } catch (DesignException e) {
            return Optional.empty();
        }
    }

    private static Design checked(Goal goal, Cascade cascade) {
        Design design = Judge.measure(goal, cascade);
        if (!design.meetsGoal()) {
            throw Failures.sectionsMiss(design);
        }
        return design;
    }
}
