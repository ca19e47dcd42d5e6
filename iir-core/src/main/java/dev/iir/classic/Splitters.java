package dev.iir.classic;

import dev.iir.math.Complex;
import dev.iir.math.Interval;
import dev.iir.math.Quadratic;
import dev.iir.math.Section;
import dev.iir.model.Band;
import dev.iir.model.Cascade;
import dev.iir.model.LinkwitzRileyGoal;
import dev.iir.model.Outline;
import dev.iir.model.Stage;
import dev.iir.model.Structure;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** The closed forms of the structures with several outputs. */
public final class Splitters {
    private Splitters() {}

    /** The highpasses in series. Each band leaves through its lowpass, and then the allpass that each later split sums to. */
    public static Structure linkwitzRiley(LinkwitzRileyGoal goal) {
        Prototype half = Prototype.butterworth(goal.order() / 2, Band.HALF_POWER);
        Prototype whole = Prototype.linkwitzRiley(goal.order(), 2 * Band.HALF_POWER);
        Structure above = Structure.of(List.of());
        for (int k = goal.corners().size() - 1; k >= 0; k--) {
            double corner = goal.corners().get(k);
            List<Stage> own = new ArrayList<>(List.of(cascade(whole, Outline.Shape.LOWPASS, corner)));
            goal.corners().stream()
                    .skip(k + 1L)
                    .map(later -> cascade(half, Outline.Shape.LOWPASS, later).sections())
                    .forEach(sections -> own.add(new Cascade(sections.stream()
                            .map(section -> Section.allpass(section.denominator()))
                            .toList())));
            // At orders 2, 6, 10 and so on, the two halves would cancel at the corner.
            Cascade highpass = cascade(whole, Outline.Shape.HIGHPASS, corner).times(goal.order() % 4 == 0 ? 1 : -1);
            above = Structure.parallel(List.of(Structure.of(own), above.after(List.of(highpass))));
        }
        return above;
    }

    /** For each section of such a crossover in turn, the split that it belongs to. */
    public static List<Integer> splitOfEachSection(Structure crossover) {
        int count = crossover.paths().size() - 1;
        List<Cascade> cascades = crossover.cascades();
        int[] splits = IntStream.range(0, count)
                .flatMap(k -> IntStream.concat(IntStream.range(k, count), IntStream.of(k)))
                .toArray();
        return IntStream.range(0, splits.length)
                .boxed()
                .flatMap(i -> Collections.nCopies(cascades.get(i).sections().size(), splits[i]).stream())
                .toList();
    }

    /**
     * The two allpasses of this order together that come nearest to 90 degrees apart. Their analog poles are real,
     * lie at low sc((2j + 1) K / (2 order)) for the modulus whose complement is low / high, and go to the two in turn.
     */
    public static Structure hilbert(Interval span, int order) {
        double low = StrictMath.tan(span.from() / 2);
        double high = StrictMath.tan(span.to() / 2);
        Jacobi.Modulus modulus =
                new Jacobi.Modulus(Jacobi.Modulus.of(low / high).complement(), low / high);
        double[] poles = new double[order];
        // Near K the quotient loses its digits, so the upper poles mirror the lower ones.
        for (int j = 0; 2 * j < order; j++) {
            double sn = Jacobi.cd(Complex.real(1 - (j + 0.5) / order), modulus).re();
            poles[j] = low * sn / Math.sqrt((1 - sn) * (1 + sn));
            poles[order - 1 - j] = low * high / poles[j];
        }
        return Structure.parallel(List.of(
                Structure.of(order > 1 ? List.of(everyOther(poles, 1)) : List.of()),
                Structure.of(everyOther(poles, 0))));
    }

    /** A section takes the lowest pole that is left and the highest, since two near 0 Hz would not keep their digits. */
    private static Cascade everyOther(double[] analog, int first) {
        double[] poles = IntStream.iterate(first, j -> j < analog.length, j -> j + 2)
                .mapToDouble(j -> (1 - analog[j]) / (1 + analog[j]))
                .toArray();
        int last = poles.length - 1;
        return new Cascade(IntStream.rangeClosed(0, last / 2)
                .mapToObj(k -> 2 * k == last
                        ? Section.allpass(Quadratic.ofReals(poles[k], 0), 1)
                        : Section.allpass(Quadratic.ofReals(poles[k], poles[last - k]), 2))
                .toList());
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
