package dev.iir.math;

import java.util.List;

/**
 * Vector fitting (Gustavsen and Semlyen, "Rational approximation of frequency domain responses by vector fitting"). Each round
 * solves sum(r f) + d = wanted (1 + sum(s f)) over the partial fractions f, and the zeros of that last factor are the next poles.
 */
public final class VectorFit {
    /** One round's least squares. */
    public interface Round {
        /** Returns every r, then d, and then every s, of which the last round has none. */
        double[] solve(List<Complex> poles, boolean isLast);
    }

    private VectorFit() {}

    /** A pole that leaves the unit circle is reflected into it, and one beyond {@code radius} is moved inside that. */
    public static PartialFractions fit(List<Complex> firstPoles, int relocations, double radius, Round round) {
        List<Complex> poles = firstPoles;
        int order = Roots.count(poles);
        for (int done = 0; done < relocations; done++) {
            poles = PartialFractions.of(poles, round.solve(poles, false), order + 1, 1).zeros().stream()
                    .map(pole -> pole.abs() > 1 ? pole.times(1 / pole.norm()) : pole)
                    .map(pole -> pole.abs() > radius ? pole.times((2 * radius - 1) / pole.abs()) : pole)
                    .toList();
        }
        double[] solution = round.solve(poles, true);
        return PartialFractions.of(poles, solution, 0, solution[order]);
    }
}
