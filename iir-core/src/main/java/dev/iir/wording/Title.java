package dev.iir.wording;

import dev.iir.measure.Design;
import dev.iir.model.AllpassGoal;
import dev.iir.model.BandsGoal;
import dev.iir.model.BankGoal;
import dev.iir.model.ClassicGoal;
import dev.iir.model.Conversion;
import dev.iir.model.CrossoverGoal;
import dev.iir.model.CurveGoal;
import dev.iir.model.DelayGoal;
import dev.iir.model.EqualizerGoal;
import dev.iir.model.FlatCurveGoal;
import dev.iir.model.GivenGoal;
import dev.iir.model.Goal;
import dev.iir.model.HilbertGoal;
import dev.iir.model.LinkwitzRileyGoal;
import dev.iir.model.ResamplerGoal;
import dev.iir.model.Structure;
import dev.iir.model.TunedGoal;
import dev.iir.model.Units;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A design's kind in words. */
public record Title(Structure structure) implements Goal.Cases<String> {
    /** As in "Nearly linear-phase filter of order 15 at 48 kHz". */
    public static String of(Design design) {
        Goal goal = design.goal();
        return goal.match(new Title(design.structure())) + " of " + order(design) + rates(List.of(goal));
    }

    /** As in " at 48 kHz" or " from any rate to 16 kHz", for the goals of one spec. Empty if they have no rate. */
    public static String rates(List<Goal> goals) {
        List<Conversion> conversions =
                goals.stream().flatMap(goal -> goal.conversion().stream()).toList();
        if (conversions.isEmpty()) {
            return oneOf(goals.stream()
                            .flatMap(goal -> goal.units().sampleRate().stream().boxed()))
                    .map(rates -> " at " + rates)
                    .orElse("");
        }
        return " from "
                + oneOf(conversions.stream().flatMap(rates -> rates.inputs().stream()))
                        .orElse("any rate") + " to "
                + oneOf(conversions.stream().flatMap(rates -> rates.outputs().stream()))
                        .or(() -> conversions
                                .get(0)
                                .ratio()
                                .map(ratio ->
                                        ratio.up() + (ratio.down() > 1 ? "/" + ratio.down() : "") + " times that"))
                        .orElse("any rate");
    }

    private static Optional<String> oneOf(Stream<Double> rates) {
        return rates.distinct().sorted().map(Units::hertz).reduce((first, second) -> first + " or " + second);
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
    public String linkwitzRiley(LinkwitzRileyGoal goal) {
        return "Linkwitz-Riley crossover";
    }

    @Override
    public String bank(BankGoal goal) {
        return "Bank of " + goal.octave() + "-octave bands";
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

    @Override
    public String tuned(TunedGoal goal) {
        return goal.start().match(this);
    }

    @Override
    public String delay(DelayGoal goal) {
        return structure.order() == 0 ? "Delay line" : "Fractional delay";
    }

    @Override
    public String flatCurve(FlatCurveGoal goal) {
        return "Nearly linear-phase curve fit";
    }

    @Override
    public String allpass(AllpassGoal goal) {
        return goal.alone() ? "Allpass" : goal.filter().match(this) + " with an allpass,";
    }

    @Override
    public String hilbert(HilbertGoal goal) {
        return "Hilbert pair";
    }

    private String noun() {
        return structure.storedFrames() > 0
                ? "delay-line filter"
                : structure.asCascade().isPresent() ? "filter" : "resampler";
    }
}
