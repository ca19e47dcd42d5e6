package dev.iir.model;

import dev.iir.math.Complex;
import dev.iir.math.Decibels;
import dev.iir.math.Quadratic;
import dev.iir.math.Roots;
import dev.iir.math.Section;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Second-order sections in series. Frequencies are in radians per sample. */
public record Cascade(List<Section> sections) implements Stage {
    /** Passes its input as it is. */
    public static final Cascade WIRE = new Cascade(List.of(new Section(1, 0, 0, 0, 0)));

    public Cascade {
        sections = List.copyOf(sections);
    }

    /** The allpass with these poles, a pair listed once, which passes 0 Hz as it is. */
    public static Cascade allpass(List<Complex> poles) {
        List<Quadratic> denominators = Roots.quadratics(poles);
        return new Cascade(IntStream.range(0, denominators.size())
                .mapToObj(k -> Section.allpass(denominators.get(k), Math.min(2, Roots.count(poles) - 2 * k)))
                .toList());
    }

    /** Whether each section is an allpass to the last bit, but for its sign. */
    public boolean isAllpass() {
        return sections.stream().allMatch(section -> {
            Section plain =
                    Section.allpass(section.denominator(), section.numerator().degree());
            return section.equals(plain) || section.equals(plain.times(-1));
        });
    }

    /** This one, and the other after it. */
    public Cascade then(Cascade other) {
        return new Cascade(
                Stream.concat(sections.stream(), other.sections.stream()).toList());
    }

    @Override
    public <R> R match(Cases<R> cases) {
        return cases.cascade(this);
    }

    @Override
    public List<Cascade> cascades() {
        return List.of(this);
    }

    public int order() {
        return Math.max(
                denominatorOrder(),
                sections.stream()
                        .mapToInt(section -> section.numerator().degree())
                        .sum());
    }

    public int denominatorOrder() {
        return sections.stream()
                .mapToInt(section -> section.denominator().degree())
                .sum();
    }

    public List<Complex> zeros() {
        return sections.stream()
                .flatMap(section -> section.numerator().roots().stream())
                .toList();
    }

    /** Those that lie there but for rounding. */
    public int zerosAtDc() {
        return (int) zeros().stream().filter(zero -> zero.plus(-1).abs() < 1e-9).count();
    }

    public List<Complex> poles() {
        return sections.stream()
                .flatMap(section -> section.denominator().roots().stream())
                .toList();
    }

    public double poleRadius() {
        return poles().stream().mapToDouble(Complex::abs).max().orElse(0);
    }

    /** Multiplications per sample with monic numerators and one gain: the paper's 4J + 1 for J full sections. */
    @Override
    public int multiplications() {
        return 1
                + sections.stream()
                        .mapToInt(section -> section.numerator().degree()
                                + section.denominator().degree())
                        .sum();
    }

    /** The same with a gain, which goes into the first section. */
    public Cascade times(double gain) {
        return new Cascade(Stream.concat(
                        sections.stream().limit(1).map(first -> first.times(gain)),
                        sections.stream().skip(1))
                .toList());
    }

    /** The squared gain. */
    public double power(double frequency) {
        double sinSquared = sinSquared(frequency);
        double cosSquared = sinSquared(Math.PI - frequency);
        double power = 1;
        for (Section section : sections) {
            power *= section.numerator().power(sinSquared, cosSquared)
                    / section.denominator().power(sinSquared, cosSquared);
        }
        return power;
    }

    public double decibels(double frequency) {
        return Decibels.ofPower(power(frequency));
    }

    /** The group delay in samples. */
    public double delay(double frequency) {
        return delay(sinSquared(frequency), sinSquared(Math.PI - frequency));
    }

    /** The same at a frequency given by the squared sine and cosine of half of it. */
    public double delay(double sinSquared, double cosSquared) {
        double delay = 0;
        for (Section section : sections) {
            delay += section.numerator().delay(sinSquared, cosSquared)
                    - section.denominator().delay(sinSquared, cosSquared);
        }
        return delay;
    }

    public Complex response(double frequency) {
        Complex half = Complex.polar(1, frequency / 2);
        Complex response = Complex.ONE;
        for (Section section : sections) {
            response = response.times(
                    section.numerator().atTwice(half).over(section.denominator().atTwice(half)));
        }
        return response;
    }

    /** The derivative of {@link #response} by the frequency. By the product rule, it is finite on a zero too. */
    public Complex derivative(double frequency) {
        Complex response = Complex.ONE;
        Complex derivative = Complex.ZERO;
        for (Section section : sections) {
            Complex below = section.denominator().at(frequency);
            Complex own = section.numerator().at(frequency).over(below);
            Complex ownDerivative = section.numerator()
                    .derivativeAt(frequency)
                    .minus(own.times(section.denominator().derivativeAt(frequency)))
                    .over(below);
            derivative = derivative.times(own).plus(response.times(ownDerivative));
            response = response.times(own);
        }
        return derivative;
    }

    @Override
    public DoubleUnaryOperator newRun() {
        double[] state = new double[2 * sections.size()];
        return sample -> step(state, sample);
    }

    /** Takes one sample in transposed direct form II, with two states for each section. */
    public double step(double[] state, double sample) {
        double x = sample;
        for (int k = 0; k < sections.size(); k++) {
            Section section = sections.get(k);
            double y = section.b0() * x + state[2 * k];
            double near = section.b1() * x - section.a1() * y + state[2 * k + 1];
            double far = section.b2() * x - section.a2() * y;
            // Subnormal numbers would slow a long decay many times over.
            boolean gone = Math.abs(near) + Math.abs(far) < 1e-250;
            state[2 * k] = gone ? 0 : near;
            state[2 * k + 1] = gone ? 0 : far;
            x = y;
        }
        return x;
    }

    /** The squared sine of half the frequency. */
    static double sinSquared(double frequency) {
        double sin = StrictMath.sin(frequency / 2);
        return sin * sin;
    }
}
