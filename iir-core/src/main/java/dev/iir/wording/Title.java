package dev.iir.wording;

import dev.iir.measure.Design;
import dev.iir.model.BandsGoal;
import dev.iir.model.ClassicGoal;
import dev.iir.model.CrossoverGoal;
import dev.iir.model.CurveGoal;
import dev.iir.model.DelayLine;
import dev.iir.model.EqualizerGoal;
import dev.iir.model.GivenGoal;
import dev.iir.model.Goal;
import dev.iir.model.Resampler;
import dev.iir.model.ResamplerGoal;
import dev.iir.model.Structure;
import dev.iir.model.Units;

/** A design's kind in words. */
public record Title(Structure structure) implements Goal.Cases<String> {
    /** As in "Nearly linear-phase filter of order 15 at 48 kHz". */
    public static String of(Design design) {
        Goal goal = design.goal();
        String rates = goal.units().sampleRate().stream()
                .mapToObj(Units::hertz)
                .map(rate -> goal instanceof ResamplerGoal resampler
                        ? " from " + rate + " to " + Units.hertz(resampler.outputRate())
                        : " at " + rate)
                .findFirst()
                .orElse("");
        return goal.match(new Title(design.structure())) + " of " + order(design) + rates;
    }

    /** For a classic band filter, with the N that is half of it. */
    static String order(Design design) {
        int order = design.structure().order();
        return "order " + order
                + (design.goal().ofFilter() instanceof ClassicGoal classic && classic.edges() == 2
                        ? " (SciPy's N = " + order / 2 + ")"
                        : "");
    }

    @Override
    public String bands(BandsGoal goal) {
        return "Nearly linear-phase " + noun();
    }

    @Override
    public String classic(ClassicGoal goal) {
        return goal.family().title() + " " + noun();
    }

    @Override
    public String given(GivenGoal goal) {
        return "Given filter";
    }

    @Override
    public String crossover(CrossoverGoal goal) {
        return "Nearly linear-phase crossover";
    }

    @Override
    public String resampler(ResamplerGoal goal) {
        return goal.copies() ? "Plain copy" : goal.lowpass().match(this);
    }

    @Override
    public String equalizer(EqualizerGoal goal) {
        return "Equaliser";
    }

    @Override
    public String curve(CurveGoal goal) {
        return "Minimum-phase curve fit";
    }

    private String noun() {
        return structure instanceof DelayLine
                ? "delay-line filter"
                : structure instanceof Resampler ? "resampler" : "filter";
    }
}
