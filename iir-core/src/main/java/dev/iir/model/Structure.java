package dev.iir.model;

import java.util.List;

/** What was built for a goal: cascades, and how they are wired. */
public sealed interface Structure permits Cascade, DelayLine, Split, Resampler {
    /** One method for each kind of structure, so that the compiler lists every place that a new kind must reach. */
    interface Cases<R> {
        R cascade(Cascade cascade);

        R delayLine(DelayLine line);

        R split(Split split);

        R resampler(Resampler resampler);
    }

    <R> R match(Cases<R> cases);

    List<Cascade> cascades();

    default int order() {
        return cascades().stream().mapToInt(Cascade::order).sum();
    }

    /** The frames of input that it keeps in delay lines. */
    default int storedFrames() {
        return 0;
    }

    default double poleRadius() {
        return cascades().stream().mapToDouble(Cascade::poleRadius).max().orElse(0);
    }

    /** For each sample that passes through the cascades. */
    default int multiplications() {
        return cascades().stream().mapToInt(Cascade::multiplications).sum();
    }
}
