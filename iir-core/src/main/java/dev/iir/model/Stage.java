package dev.iir.model;

import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** One step of a structure: a cascade, a delay line or a change of rate. */
public sealed interface Stage permits Cascade, TunedCascade, DelayLine, Resampler, Interpolator, HalfBand {
    /** One method for each kind of stage, so that the compiler lists every place that a new kind must reach. */
    interface Cases<R> {
        R cascade(Cascade cascade);

        /** Only the back end cares that it can move. */
        default R tuned(TunedCascade tuned) {
            return cascade(tuned.start());
        }

        R delayLine(DelayLine line);

        R resampler(Resampler resampler);

        R interpolator(Interpolator interpolator);

        R halfBand(HalfBand halfBand);
    }

    <R> R match(Cases<R> cases);

    List<Cascade> cascades();

    /** Returns its filter at rest, which takes one sample at a time at {@link #up} times the input's rate. For analysis. */
    DoubleUnaryOperator newRun();

    /** It gives {@code up} outputs for each {@code down} inputs. */
    default int up() {
        return 1;
    }

    default int down() {
        return 1;
    }

    /** The frames of input that it keeps in a delay line. */
    default int storedFrames() {
        return 0;
    }

    /** For each sample that passes through its cascades. */
    default int multiplications() {
        return cascades().stream().mapToInt(Cascade::multiplications).sum();
    }
}
