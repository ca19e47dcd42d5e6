package dev.iir.form;

import dev.iir.math.Complex;
import dev.iir.math.Interval;
import dev.iir.math.Quadratic;
import dev.iir.math.Roots;
import dev.iir.math.Section;
import dev.iir.model.Cascade;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * Lays roots out as sections that also behave in single precision. Each pair of poles gets the nearest zeros. The
 * sections are ordered so that neither the cascade up to a section nor the cascade after it has a high peak, since the
 * product of those peaks scales that section's rounding noise. The gain is spread so that no partial cascade peaks
 * above the whole by more than a factor of two.
 */
public final class SectionLayout {
    private SectionLayout() {}

    /** Returns the cascade with these roots and a gain of {@code gain} at {@code frequency}. */
    public static Cascade arrange(Roots roots, double frequency, double gain) {
        List<Section> sections = pair(Roots.quadratics(roots.zeros()), Roots.quadratics(roots.poles()));
        double[] frequencies = new Sweep(new Cascade(sections)).frequencies(Interval.ALL);
        List<Gains> curves = order(
                sections.stream().map(section -> Gains.of(section, frequencies)).toList());

        List<Section> scaled = new ArrayList<>();
        double[] partial = new double[frequencies.length];
        int exponent = 0;
        for (Gains curve : curves) {
            Arrays.setAll(partial, i -> partial[i] + curve.logGains[i]);
            // A power of two scales the coefficients exactly, so zeros stay on the unit circle.
            int needed = (int) -Math.ceil(Arrays.stream(partial).max().orElseThrow() / StrictMath.log(2));
            scaled.add(curve.section.times(Math.scalb(1.0, needed - exponent)));
            exponent = needed;
        }
        int last = scaled.size() - 1;
        scaled.set(last, scaled.get(last).times(gain / Math.sqrt(new Cascade(scaled).power(frequency))));
        return new Cascade(scaled);
    }

    private static List<Section> pair(List<Quadratic> numerators, List<Quadratic> denominators) {
        List<Quadratic> free = new ArrayList<>(numerators);
        List<Quadratic> byUrgency = new ArrayList<>(denominators);
        // A lone pole takes the lone zero, to make a first-order section. Then the sharpest poles choose first.
        byUrgency.sort(Comparator.comparingInt(Quadratic::degree).thenComparingDouble(poles -> -poles.radius()));
        List<Section> sections = new ArrayList<>();
        for (Quadratic poles : byUrgency) {
            Quadratic zeros = free.stream()
                    .min(Comparator.comparingInt((Quadratic candidate) -> Math.abs(candidate.degree() - poles.degree()))
                            .thenComparingDouble(candidate -> distance(candidate, poles)))
                    .orElse(Quadratic.ONE);
            free.remove(zeros);
            sections.add(Section.of(zeros, poles));
        }
        free.forEach(zeros -> sections.add(Section.of(zeros, Quadratic.ONE)));
        return sections;
    }

    private static double distance(Quadratic zeros, Quadratic poles) {
        double nearest = Double.MAX_VALUE;
        for (Complex zero : zeros.roots()) {
            // A zero and its mirror image in the unit circle shape the gain alike.
            Complex inside = zero.abs() > 1 ? zero.inverse() : zero;
            for (Complex pole : poles.roots()) {
                nearest = Math.min(nearest, inside.minus(pole).norm());
            }
        }
        return nearest;
    }

    private static List<Gains> order(List<Gains> curves) {
        int points = curves.get(0).logGains.length;
        double[] before = new double[points];
        double[] after = new double[points];
        curves.forEach(curve -> Arrays.setAll(after, i -> after[i] + curve.logGains[i]));
        List<Gains> waiting = new ArrayList<>(curves);
        List<Gains> ordered = new ArrayList<>();
        while (!waiting.isEmpty()) {
            Gains next =
                    Collections.min(waiting, Comparator.comparingDouble(curve -> curve.peaksIfNext(before, after)));
            waiting.remove(next);
            ordered.add(next);
            Arrays.setAll(before, i -> before[i] + next.logGains[i]);
            Arrays.setAll(after, i -> after[i] - next.logGains[i]);
        }
        return ordered;
    }

    /** A section's gain in nepers on the sweep's frequencies. */
    private static final class Gains {
        final Section section;
        final double[] logGains;

        private Gains(Section section, double[] logGains) {
            this.section = section;
            this.logGains = logGains;
        }

        static Gains of(Section section, double[] frequencies) {
            Cascade alone = new Cascade(List.of(section));
            return new Gains(
                    section,
                    Arrays.stream(frequencies)
                            .map(frequency -> StrictMath.log(alone.power(frequency) + Double.MIN_NORMAL) / 2)
                            .toArray());
        }

        double peaksIfNext(double[] before, double[] after) {
            double head = Double.NEGATIVE_INFINITY;
            double tail = Double.NEGATIVE_INFINITY;
            for (int i = 0; i < logGains.length; i++) {
                head = Math.max(head, before[i] + logGains[i]);
                tail = Math.max(tail, after[i] - logGains[i]);
            }
            return head + tail;
        }
    }
}
