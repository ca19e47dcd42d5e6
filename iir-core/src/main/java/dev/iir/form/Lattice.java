package dev.iir.form;

import dev.iir.math.Complex;
import dev.iir.math.Quadratic;
import dev.iir.math.Section;
import dev.iir.model.Cascade;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A cascade as a chain of normalised allpass lattices with a tap on each state, after Gray and Markel, "A Normalized
 * Digital Filter Structure".
 *
 * <p>The chain is lossless, so its states are orthonormal, and rounding them costs as little as in a balanced
 * realisation. Unlike that one it needs no Gramian, has six numbers a section, and has a triangular state matrix.
 *
 * @param direct the tap on the input
 * @param toSections row i holds the taps that give state i of the cascade in transposed direct form II
 */
public record Lattice(Cascade cascade, List<Stage> stages, double direct, List<List<Double>> toSections) {
    /** Two rotations, each by its sine and cosine, and the taps on the two states. */
    public record Stage(
            double innerSin, double innerCos, double outerSin, double outerCos, double innerTap, double outerTap) {
        public double[] row() {
            return new double[] {innerSin, innerCos, outerSin, outerCos, innerTap, outerTap};
        }
    }

    /** As the states are orthonormal, the tap that a signal needs on one is the inner product of their responses. */
    public static Lattice of(Cascade cascade) {
        List<Section> sections = cascade.sections();
        List<Stage> untapped = sections.stream().map(Lattice::untapped).toList();
        int size = 2 * sections.size();
        double[][] taps = new double[size + 1][size];
        Quadrature.over(cascade, (frequency, weight) -> {
            Complex[] states = latticeResponses(sections, untapped, frequency);
            Complex[] signals = sectionResponses(sections, frequency);
            for (int i = 0; i <= size; i++) {
                for (int j = 0; j < reach(i, size); j++) {
                    taps[i][j] += weight * (signals[i].re() * states[j].re() + signals[i].im() * states[j].im());
                }
            }
        });
        List<Stage> stages = new ArrayList<>();
        double direct = 1;
        for (int k = 0; k < sections.size(); k++) {
            Stage stage = untapped.get(k);
            stages.add(new Stage(
                    stage.innerSin,
                    stage.innerCos,
                    stage.outerSin,
                    stage.outerCos,
                    taps[size][2 * k],
                    taps[size][2 * k + 1]));
            direct *= sections.get(k).b0();
        }
        return new Lattice(
                cascade,
                stages,
                direct,
                IntStream.range(0, size)
                        .mapToObj(i -> Arrays.stream(taps[i], 0, reach(i, size))
                                .boxed()
                                .toList())
                        .toList());
    }

    public int states() {
        return 2 * stages.size();
    }

    /** The response that its taps give. */
    public Complex at(double frequency) {
        Complex[] states = latticeResponses(cascade.sections(), stages, frequency);
        Complex sum = Complex.real(direct);
        for (int k = 0; k < stages.size(); k++) {
            sum = sum.plus(states[2 * k].times(stages.get(k).innerTap))
                    .plus(states[2 * k + 1].times(stages.get(k).outerTap));
        }
        return sum;
    }

    /** What rounding can add to that: a rotation that is an ulp from lossless acts for the slowest pole's time constant. */
    public double roundingError() {
        return Math.ulp(1.0) / (1 - cascade.poleRadius());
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

    /** A section's states depend on no later stage. */
    private static int reach(int row, int size) {
        return Math.min(size, row / 2 * 2 + 2);
    }

    private static Complex[] latticeResponses(List<Section> sections, List<Stage> stages, double frequency) {
        Complex[] responses = new Complex[2 * stages.size()];
        Complex unitDelay = Complex.polar(1, -frequency);
        Complex reaching = Complex.ONE;
        for (int k = 0; k < stages.size(); k++) {
            Stage stage = stages.get(k);
            Complex poles = sections.get(k).denominator().at(frequency);
            Complex shared = reaching.times(unitDelay).times(stage.outerCos).over(poles);
            responses[2 * k] = shared.times(stage.innerCos);
            responses[2 * k + 1] = shared.times(unitDelay.plus(stage.innerSin));
            reaching = reaching.times(unitDelay)
                    .times(unitDelay)
                    .times(poles.conjugate())
                    .over(poles);
        }
        return responses;
    }

    /** Each section's two states, y - b0 x and (b2 x - a2 y) / z, and last the output. */
    private static Complex[] sectionResponses(List<Section> sections, double frequency) {
        Complex[] responses = new Complex[2 * sections.size() + 1];
        Complex unitDelay = Complex.polar(1, -frequency);
        Complex in = Complex.ONE;
        for (int k = 0; k < sections.size(); k++) {
            Section section = sections.get(k);
            Complex out = in.times(section.numerator().at(frequency))
                    .over(section.denominator().at(frequency));
            responses[2 * k] = out.minus(in.times(section.b0()));
            responses[2 * k + 1] =
                    in.times(section.b2()).minus(out.times(section.a2())).times(unitDelay);
            in = out;
        }
        responses[2 * sections.size()] = in;
        return responses;
    }
}
