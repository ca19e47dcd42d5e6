package dev.iir.model;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;

/**
 * Stages that each subtract cascades from their delayed input, one after the other, and then perhaps an ordinary
 * cascade. No cascade can hold a long delay across a wide band, but a ring buffer holds any delay for nothing.
 */
public record DelayLine(List<Stage> stages, Optional<Cascade> series) implements Structure {
    /** A cascade that is fed the stage's input, {@code tap} frames late. */
    public record Branch(int tap, Cascade cascade) {
        public DoubleUnaryOperator newRun() {
            return newDelay(tap).andThen(cascade.newRun());
        }
    }

    /** The filter gain x (z^-delay - the sum of the branches). */
    public record Stage(int delay, List<Branch> branches, double gain) {
        /** The same, later by so many frames. */
        public Stage delayedBy(int frames) {
            return new Stage(
                    delay + frames,
                    branches.stream()
                            .map(branch -> new Branch(branch.tap + frames, branch.cascade))
                            .toList(),
                    gain);
        }

        DoubleUnaryOperator newRun() {
            DoubleUnaryOperator delayed = newDelay(delay);
            List<DoubleUnaryOperator> runs =
                    branches.stream().map(Branch::newRun).toList();
            return sample -> {
                double difference = delayed.applyAsDouble(sample);
                for (DoubleUnaryOperator run : runs) {
                    difference -= run.applyAsDouble(sample);
                }
                return gain * difference;
            };
        }
    }

    @Override
    public <R> R match(Cases<R> cases) {
        return cases.delayLine(this);
    }

    @Override
    public List<Cascade> cascades() {
        return Stream.concat(
                        stages.stream()
                                .flatMap(stage -> stage.branches.stream())
                                .map(Branch::cascade),
                        series.stream())
                .toList();
    }

    @Override
    public int storedFrames() {
        return stages.stream().mapToInt(Stage::delay).sum();
    }

    @Override
    public int multiplications() {
        return Structure.super.multiplications()
                + (int) stages.stream().filter(stage -> stage.gain != 1).count();
    }

    /** Returns a filter at rest that takes one sample at a time. For analysis; it is not tuned for speed. */
    public DoubleUnaryOperator newRun() {
        return Stream.concat(stages.stream().map(Stage::newRun), series.map(Cascade::newRun).stream())
                .reduce(DoubleUnaryOperator::andThen)
                .orElseThrow();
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
