package dev.iir.report;

import dev.iir.measure.Design;
import dev.iir.measure.KnobFigures;
import dev.iir.measure.Response;
import dev.iir.measure.SignalPath;
import dev.iir.model.BankGoal;
import dev.iir.model.CurveGoal;
import dev.iir.model.DelayGoal;
import dev.iir.model.FlatCurveGoal;
import dev.iir.model.Goal;
import dev.iir.model.HilbertGoal;
import dev.iir.model.ResamplerGoal;
import dev.iir.model.TunedGoal;
import java.util.Optional;

/** The plots of one output, but for its transients. */
record OutputPlots(Design design, SignalPath output, Optional<Peer> peer) implements Goal.Defaults<String> {
    @Override
    public String otherwise(Goal goal) {
        return gain() + timing() + roots();
    }

    @Override
    public String curve(CurveGoal goal) {
        return fit(goal) + timing() + roots();
    }

    @Override
    public String flatCurve(FlatCurveGoal goal) {
        return fit(goal.fit()) + (goal.stopbands().isEmpty() ? "" : gain()) + timing() + roots();
    }

    /** Its gain is 1 everywhere. */
    @Override
    public String delay(DelayGoal goal) {
        return timing() + (design.structure().order() == 0 ? "" : roots());
    }

    @Override
    public String hilbert(HilbertGoal goal) {
        TimingPlots plots = new TimingPlots(new FrequencyAxes(design), output, peer);
        return plots.delays() + (isFirstOutput() ? roots() : plots.quadrature(goal.span()));
    }

    /** Its poles are those of a rate at which nothing runs. */
    @Override
    public String resampler(ResamplerGoal goal) {
        return gain() + new AliasPlot(new FrequencyAxes(design), goal).figure() + timing();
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

    private String fit(CurveGoal goal) {
        return new CurvePlots(
                        new FrequencyAxes(design),
                        goal,
                        Response.of(design.structure().allSections()))
                .all();
    }

    private String gain() {
        return new GainPlots(new FrequencyAxes(design), output, peer).all();
    }

    private String timing() {
        return new TimingPlots(new FrequencyAxes(design), output, peer).all();
    }

    /** They are the whole design's, so they stand once. */
    private String roots() {
        return isFirstOutput() ? RootPlots.of(design) : "";
    }

    private boolean isFirstOutput() {
        return output.name().equals(design.goal().outputs().get(0).name());
    }
}
