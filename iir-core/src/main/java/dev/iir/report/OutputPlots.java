package dev.iir.report;

import dev.iir.measure.Design;
import dev.iir.measure.KnobFigures;
import dev.iir.measure.SignalPath;
import dev.iir.model.BankGoal;
import dev.iir.model.CrossoverGoal;
import dev.iir.model.CurveGoal;
import dev.iir.model.Goal;
import dev.iir.model.LinkwitzRileyGoal;
import dev.iir.model.ResamplerGoal;
import dev.iir.model.TunedGoal;
import java.util.Optional;

/** The plots of one output, but for its transients. */
record OutputPlots(Design design, SignalPath output, Optional<Peer> peer) implements Goal.Groups<String> {
    @Override
    public String filter(Goal goal) {
        return gain() + timing() + roots();
    }

    @Override
    public String curve(CurveGoal goal) {
        return new CurvePlots(new FrequencyAxes(design), goal, output.response()).all() + timing() + roots();
    }

    /** Its poles are those of a rate at which nothing runs. */
    @Override
    public String resampler(ResamplerGoal goal) {
        return gain() + new AliasPlot(new FrequencyAxes(design), goal).figure() + timing();
    }

    @Override
    public String crossover(CrossoverGoal goal) {
        return filter(goal);
    }

    @Override
    public String linkwitzRiley(LinkwitzRileyGoal goal) {
        return filter(goal);
    }

    /** Its bands are many, and all alike. */
    @Override
    public String bank(BankGoal goal) {
        return "";
    }

    @Override
    public String tuned(TunedGoal goal) {
        KnobFigures figures = KnobFigures.of(design);
        return new KnobPlot(goal, figures, output).figure()
                + goal.start().match(new OutputPlots(figures.start(), output, peer));
    }

    private String gain() {
        return new GainPlots(new FrequencyAxes(design), output, peer).all();
    }

    private String timing() {
        return new TimingPlots(new FrequencyAxes(design), output, peer).all();
    }

    /** They are the whole design's, so they stand once. */
    private String roots() {
        return output.name().equals(design.goal().outputs().get(0).name()) ? RootPlots.of(design) : "";
    }
}
