package dev.iir.emit.kernel;

import dev.iir.filter.Sweep;
import dev.iir.math.Complex;
import dev.iir.math.Interval;
import dev.iir.math.Quadratic;
import dev.iir.math.Section;
import dev.iir.model.Cascade;
import java.util.ArrayList;
import java.util.List;

/**
 * A cascade as a chain of normalised allpass lattices with a tap on each state.
 *
 * <p>The chain is lossless, so its states are orthonormal, and rounding them costs as little as in a balanced
 * realisation. Unlike that one it needs no Gramian, has six numbers a section, and has a triangular state matrix.
 *
 * @param direct the tap on the input
 */
record Lattice(List<Stage> stages, double direct) {
    /** Two rotations, each by its sine and cosine, and the taps on the two states. */
    record Stage(double innerSin, double innerCos, double outerSin, double outerCos, double innerTap, double outerTap) {
        double[] row() {
            return new double[] {innerSin, innerCos, outerSin, outerCos, innerTap, outerTap};
        }
    }

    /** Four-point Gauss-Legendre quadrature on [-1, 1]: the positive nodes and their weights. */
    private static final double[] NODES = {
        Math.sqrt((3 - 2 * Math.sqrt(1.2)) / 7), Math.sqrt((3 + 2 * Math.sqrt(1.2)) / 7)
    };

    private static final double[] WEIGHTS = {(18 + Math.sqrt(30)) / 36, (18 - Math.sqrt(30)) / 36};

    /** Of the allpass chain's phase. The quadrature is then right to about 1e-10. */
    private static final double PANELS_PER_RADIAN = 3;

    /** As the states are orthonormal, each tap is the inner product of the filter's response with that state's. */
    static Lattice of(Cascade cascade) {
        List<Section> sections = cascade.sections();
        List<Stage> untapped = sections.stream().map(Lattice::untapped).toList();
        double[] taps = new double[2 * sections.size()];
        Cascade chain = new Cascade(sections.stream()
                .map(section -> new Section(section.a2(), section.a1(), 1, section.a1(), section.a2()))
                .toList());
        double[] edges = new Sweep(cascade).frequencies(Interval.ALL);
        for (int i = 1; i < edges.length; i++) {
            // The sweep follows the nearest root, but all the poles together turn the phase much faster than one.
            int panels = 1 + (int) ((edges[i] - edges[i - 1]) * chain.delay(edges[i]) * PANELS_PER_RADIAN);
            double half = (edges[i] - edges[i - 1]) / panels / 2;
            for (int panel = 0; panel < panels; panel++) {
                for (int node = 0; node < 2 * NODES.length; node++) {
                    double frequency =
                            edges[i - 1] + half * (2 * panel + 1 + (node % 2 == 0 ? 1 : -1) * NODES[node / 2]);
                    accumulate(cascade, untapped, frequency, WEIGHTS[node / 2] * half / Math.PI, taps);
                }
            }
        }
        List<Stage> stages = new ArrayList<>();
        double direct = 1;
        for (int k = 0; k < sections.size(); k++) {
            Stage stage = untapped.get(k);
            stages.add(new Stage(
                    stage.innerSin, stage.innerCos, stage.outerSin, stage.outerCos, taps[2 * k], taps[2 * k + 1]));
            direct *= sections.get(k).b0();
        }
        return new Lattice(stages, direct);
    }

    int states() {
        return 2 * stages.size();
    }

    /** Takes one sample, as the generated code does. */
    double step(double[] state, double input) {
        double output = direct * input;
        double x = input;
        for (int k = 0; k < stages.size(); k++) {
            Stage stage = stages.get(k);
            double inner = state[2 * k];
            double outer = state[2 * k + 1];
            double between = stage.outerCos * x - stage.outerSin * outer;
            output += stage.innerTap * inner + stage.outerTap * outer;
            state[2 * k] = stage.innerCos * between - stage.innerSin * inner;
            state[2 * k + 1] = stage.innerSin * between + stage.innerCos * inner;
            x = stage.outerSin * x + stage.outerCos * outer;
        }
        return output;
    }

    private static Stage untapped(Section section) {
        Quadratic poles = section.denominator();
        double a2 = section.a2();
        return new Stage(
                section.a1() / (1 + a2),
                Math.sqrt(poles.atDc() * poles.atNyquist()) / (1 + a2),
                a2,
                Math.sqrt((1 - a2) * (1 + a2)),
                0,
                0);
    }

    private static void accumulate(
            Cascade cascade, List<Stage> stages, double frequency, double weight, double[] taps) {
        Complex unitDelay = Complex.polar(1, -frequency);
        Complex reaching = cascade.response(frequency).conjugate().times(weight);
        for (int k = 0; k < stages.size(); k++) {
            Stage stage = stages.get(k);
            Complex poles = cascade.sections().get(k).denominator().at(frequency);
            Complex shared = reaching.times(unitDelay).times(stage.outerCos).over(poles);
            taps[2 * k] += stage.innerCos * shared.re();
            taps[2 * k + 1] += shared.times(unitDelay.plus(stage.innerSin)).re();
            reaching = reaching.times(unitDelay)
                    .times(unitDelay)
                    .times(poles.conjugate())
                    .over(poles);
        }
    }
}
