package dev.iir.form;

import dev.iir.math.Interval;
import dev.iir.math.Section;
import dev.iir.model.Cascade;

/** Integrates over all frequencies, on panels that follow a cascade's roots, by the eight-point rule of Gauss and Legendre. */
public final class Quadrature {
    /** Takes one node. The weights add up to 1, so a weighted sum is a mean over frequency. */
    public interface Integrand {
        void add(double frequency, double weight);
    }

    private static final double[] NODES = {0.1834346424956498, 0.525532409916329, 0.7966664774136267, 0.9602898564975363
    };
    private static final double[] WEIGHTS = {
        0.362683783378362, 0.31370664587788727, 0.22238103445337448, 0.10122853629037626
    };

    /** Of the poles' phase. The rule is then right to rounding. */
    private static final double PANELS_PER_RADIAN = 1;

    private Quadrature() {}

    public static void over(Cascade cascade, Integrand integrand) {
        Cascade allpass = new Cascade(cascade.sections().stream()
                .map(section -> new Section(section.a2(), section.a1(), 1, section.a1(), section.a2()))
                .toList());
        double[] edges = new Sweep(cascade).frequencies(Interval.ALL);
        for (int i = 1; i < edges.length; i++) {
            // The sweep follows the nearest root, but all the poles together turn the phase much faster than one.
            int panels = 1 + (int) ((edges[i] - edges[i - 1]) * allpass.delay(edges[i]) * PANELS_PER_RADIAN);
            double half = (edges[i] - edges[i - 1]) / panels / 2;
            for (int panel = 0; panel < panels; panel++) {
                for (int node = 0; node < 2 * NODES.length; node++) {
                    integrand.add(
                            edges[i - 1] + half * (2 * panel + 1 + (node % 2 == 0 ? 1 : -1) * NODES[node / 2]),
                            WEIGHTS[node / 2] * half / Math.PI);
                }
            }
        }
    }
}
