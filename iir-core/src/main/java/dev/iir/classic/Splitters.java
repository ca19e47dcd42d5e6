package dev.iir.classic;

import dev.iir.math.Interval;
import dev.iir.math.Section;
import dev.iir.model.Band;
import dev.iir.model.Cascade;
import dev.iir.model.LinkwitzRileyGoal;
import dev.iir.model.Outline;
import dev.iir.model.Stage;
import dev.iir.model.Structure;
import java.util.ArrayList;
import java.util.List;

/** The closed forms of the structures with several outputs. */
public final class Splitters {
    private Splitters() {}

    /** The highpasses in a row. Each band leaves through its lowpass, and then the allpass that each later split sums to. */
    public static Structure linkwitzRiley(LinkwitzRileyGoal goal) {
        Prototype half = Prototype.butterworth(goal.order() / 2, Band.HALF_POWER);
        Prototype whole = Prototype.linkwitzRiley(goal.order(), 2 * Band.HALF_POWER);
        List<Stage> highpasses = new ArrayList<>();
        List<Structure.Output> outputs = new ArrayList<>();
        for (double corner : goal.corners()) {
            List<Stage> own = new ArrayList<>(List.of(cascade(whole, Outline.Shape.LOWPASS, corner)));
            goal.corners().stream()
                    .filter(later -> later > corner)
                    .map(later -> cascade(half, Outline.Shape.LOWPASS, later).sections())
                    .forEach(sections -> own.add(new Cascade(sections.stream()
                            .map(section -> Section.allpass(section.denominator()))
                            .toList())));
            outputs.add(new Structure.Output(outputs.size(), own));
            // At orders 2, 6, 10 and so on, the two halves would cancel at the corner.
            highpasses.add(cascade(whole, Outline.Shape.HIGHPASS, corner).times(goal.order() % 4 == 0 ? 1 : -1));
        }
        outputs.add(new Structure.Output(outputs.size(), List.of()));
        return new Structure(highpasses, outputs);
    }

    /** A Butterworth bandpass. Each section has a zero at 0 Hz and one at Nyquist, and the first has the gain. */
    public static Cascade band(Interval edges, int order) {
        BandTransform transform = BandTransform.onto(Outline.Shape.BANDPASS, List.of(edges.from(), edges.to()));
        Cascade unscaled = new Cascade(
                ClassicFilters.cascade(Prototype.butterworth(order / 2, Band.HALF_POWER), transform).sections().stream()
                        .map(section -> new Section(1, 0, -1, section.a1(), section.a2()))
                        .toList());
        return unscaled.times(1 / Math.sqrt(unscaled.power(transform.passFrequency())));
    }

    private static Cascade cascade(Prototype prototype, Outline.Shape shape, double corner) {
        return ClassicFilters.cascade(prototype, BandTransform.onto(shape, List.of(corner)));
    }
}
