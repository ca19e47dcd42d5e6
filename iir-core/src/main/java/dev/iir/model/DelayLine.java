package dev.iir.model;

import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * The filter gain x (z^-delay - the sum of the branches). No cascade can hold a long delay across a wide band, but a ring
 * buffer holds any delay for nothing.
 */
public record DelayLine(int delay, List<Branch> branches, double gain) implements Stage {
    /** A cascade that is fed the line's input, {@code tap} frames late. */
    public record Branch(int tap, Cascade cascade) {}

    /** Only a delay. */
    public static DelayLine plain(int delay) {
        return new DelayLine(delay, List.of(), 1);
    }

    /** The same, later by so many frames. */
    public DelayLine delayedBy(int frames) {
        return new DelayLine(
                delay + frames,
                branches.stream()
                        .map(branch -> new Branch(branch.tap + frames, branch.cascade))
                        .toList(),
                gain);
    }

    @Override
    public <R> R match(Cases<R> cases) {
        return cases.delayLine(this);
    }

    @Override
    public List<Cascade> cascades() {
        return branches.stream().map(Branch::cascade).toList();
    }

    @Override
    public int storedFrames() {
        return delay;
    }

    @Override
    public int multiplications() {
        return Stage.super.multiplications() + (gain == 1 ? 0 : 1);
    }

    /** The stages that give what it subtracts from its delayed input, if it has one branch. */
    public List<Stage> subtracted() {
        return branches.size() == 1 ? List.of(plain(branches.get(0).tap), branches.get(0).cascade) : List.of();
    }

    @Override
    public DoubleUnaryOperator newRun() {
        DoubleUnaryOperator delayed = newDelay(delay);
        List<DoubleUnaryOperator> runs = branches.stream()
                .map(branch -> newDelay(branch.tap).andThen(branch.cascade.newRun()))
                .toList();
        return sample -> {
            double difference = delayed.applyAsDouble(sample);
            for (DoubleUnaryOperator run : runs) {
                difference -= run.applyAsDouble(sample);
            }
            return gain * difference;
        };
    }

    private static DoubleUnaryOperator newDelay(int frames) {
        double[] ring = new double[frames + 1];
        int[] position = {0};
        return sample -> {
            ring[position[0]] = sample;
            position[0] = (position[0] + 1) % ring.length;
            return ring[position[0]];
        };
    }
}
