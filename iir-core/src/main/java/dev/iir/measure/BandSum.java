package dev.iir.measure;

import dev.iir.math.Complex;
import dev.iir.math.Decibels;
import dev.iir.math.GoldenSection;
import dev.iir.math.Range;
import dev.iir.model.BankGoal;
import dev.iir.model.Cascade;
import dev.iir.model.DelayLine;
import dev.iir.model.Stage;
import dev.iir.model.Structure;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The outputs of a structure, added up. */
public final class BandSum {
    /** For the least damped pole's width. The trapezoid rule is then right to nine digits. */
    private static final int POINTS_PER_WIDTH = 4;

    /** As logarithms of frequency: the longest step, and how far the grid reaches past the poles. */
    private static final double LONGEST_STEP = 0.1;

    private static final double TAIL = 25;
    private static final int POINTS_PER_BAND = 16;
    private static final int GOLDEN_STEPS = 16;

    private final Structure structure;
    private final List<List<Stage>> paths;

    public BandSum(Structure structure) {
        this.structure = structure;
        paths = structure.paths();
    }

    /** The gain of the plain sum in dB. */
    public double decibels(double frequency) {
        return Decibels.ofPower(
                gains(frequency).reduce(Complex.ZERO, Complex::plus).norm());
    }

    /** The sum of the outputs' powers in dB. */
    public double power(double frequency) {
        return Decibels.ofPower(gains(frequency).mapToDouble(Complex::norm).sum());
    }

    Range plainRange() {
        return range(grid(), this::decibels);
    }

    /** Between the outer centres. */
    public Range powerRange(BankGoal goal) {
        return range(
                IntStream.rangeClosed(0, POINTS_PER_BAND * (goal.count() - 1))
                        .mapToDouble(i -> goal.centre(0) * StrictMath.exp(goal.width() * i / POINTS_PER_BAND))
                        .toArray(),
                this::power);
    }

    /** The centre of the energy of the sum's impulse response, for outputs that pass only cascades. */
    double meanDelay() {
        List<Cascade> bands =
                paths.stream().map(path -> Structure.of(path).allSections()).toList();
        double[] grid = grid();
        double energy = 0;
        double moment = 0;
        for (int i = 1; i < grid.length - 1; i++) {
            Complex value = Complex.ZERO;
            Complex slope = Complex.ZERO;
            for (Cascade band : bands) {
                value = value.plus(band.response(grid[i]));
                slope = slope.plus(band.derivative(grid[i]));
            }
            double weight = StrictMath.sin(grid[i])
                    * StrictMath.log(StrictMath.tan(grid[i + 1] / 2) / StrictMath.tan(grid[i - 1] / 2));
            energy += weight * value.norm();
            moment -= weight * slope.times(value.conjugate()).im();
        }
        return Math.rint(moment / energy * 1e6) / 1e6;
    }

    private Stream<Complex> gains(double frequency) {
        return paths.stream()
                .map(path ->
                        path.stream().map(stage -> gain(stage, frequency)).reduce(Complex.real(1), Complex::times));
    }

    /** A {@link Response} would give only the envelope of a delay line. */
    static Complex gain(Stage stage, double frequency) {
        return stage instanceof DelayLine line
                ? line.branches().stream()
                        .map(branch ->
                                branch.cascade().response(frequency).times(Complex.polar(1, -frequency * branch.tap())))
                        .reduce(Complex.polar(1, -frequency * line.delay()), Complex::minus)
                        .times(line.gain())
                : stage.cascades().get(0).response(frequency);
    }

    /** Even among the poles in the logarithm of the analogue frequency, where all bands are about as wide. */
    private double[] grid() {
        List<Complex> poles = structure.allSections().poles().stream()
                .map(pole -> pole.plus(-1).over(pole.plus(1)))
                .toList();
        DoubleSummaryStatistics places =
                poles.stream().mapToDouble(pole -> StrictMath.log(pole.abs())).summaryStatistics();
        double step = poles.stream()
                .mapToDouble(pole -> -pole.re() / pole.abs() / POINTS_PER_WIDTH)
                .reduce(LONGEST_STEP, Math::min);
        return DoubleStream.iterate(
                        places.getMin() - TAIL,
                        place -> place < places.getMax() + TAIL,
                        place -> place
                                + Math.max(
                                        step,
                                        Math.min(
                                                LONGEST_STEP,
                                                Math.max(places.getMin() - place, place - places.getMax()) / 50)))
                .map(place -> 2 * StrictMath.atan(StrictMath.exp(place)))
                .toArray();
    }

    private static Range range(double[] grid, DoubleUnaryOperator curve) {
        double[] values = Arrays.stream(grid).map(curve).toArray();
        IntToDoubleFunction extreme = sign -> {
            int at = IntStream.range(0, grid.length)
                    .reduce((i, j) -> sign * values[j] > sign * values[i] ? j : i)
                    .orElseThrow();
            return sign
                    * GoldenSection.highestAround(
                            frequency -> sign * curve.applyAsDouble(frequency), grid, at, GOLDEN_STEPS);
        };
        return new Range(extreme.applyAsDouble(-1), extreme.applyAsDouble(1));
    }
}
