package dev.iir.emit.stage;

import dev.iir.emit.code.Arithmetic;
import dev.iir.emit.code.Template;
import dev.iir.measure.Design;
import dev.iir.model.Cascade;
import dev.iir.model.DelayLine;
import dev.iir.model.HalfBand;
import dev.iir.model.Interpolator;
import dev.iir.model.Kernel;
import dev.iir.model.Resampler;
import dev.iir.model.Stage;
import java.util.Optional;

/**
 * Picks the emitter for each kind of stage: the fastest that the kernel allows, and that was measured to keep the limits.
 *
 * @param design the one that the stages belong to
 */
public record Stages(Design design, Kernel kernel) implements Stage.Cases<StageCode> {
    /** A filter's engine. With {@code steps} it also has {@code double step(double sample)}. */
    public StageCode filter(boolean steps) {
        return design.structure()
                .asCascade()
                .map(cascade -> cascade(cascade, steps))
                .orElseGet(() -> Row.chain(this, design.structure(), false)
                        .and(steps ? new Template().using(Row.class).part("stepByRun") : ""));
    }

    /** The same with {@code void run(float[] samples, int offset, int frames)} too, if float lanes are accurate enough. */
    public Optional<StageCode> filterWithFloatLanes() {
        return design.structure()
                .asCascade()
                .filter(unused -> kernel == Kernel.VECTOR)
                .flatMap(cascade -> LanePrecision.forFloats(cascade, design.goal()))
                .map(matrix -> VectorCascade.of(matrix, true));
    }

    /** An engine with {@code double[] band(int k, double[] block, int frames)}, to be called for each band in turn. */
    public StageCode splitter() {
        return design.structure().stages().isEmpty()
                ? BankCode.of(design.structure(), kernel)
                : SplitterCode.of(this, design.structure());
    }

    public StageCode resampler() {
        return Row.chain(this, design.structure(), true);
    }

    @Override
    public StageCode cascade(Cascade cascade) {
        return cascade(cascade, false);
    }

    @Override
    public StageCode delayLine(DelayLine line) {
        return DelayLineCode.of(this, line, Optional.empty(), false);
    }

    @Override
    public StageCode resampler(Resampler resampler) {
        return new ResamplerCode(resampler, kernel).code(design);
    }

    @Override
    public StageCode interpolator(Interpolator interpolator) {
        return InterpolatorCode.of(interpolator, design.goal().conversion().orElseThrow(), kernel);
    }

    /** Its few sections wait on their own feedback, so lanes would gain nothing. */
    @Override
    public StageCode halfBand(HalfBand halfBand) {
        return HalfBandCode.of(halfBand, arithmetic());
    }

    Arithmetic arithmetic() {
        return Arithmetic.ofScalars(kernel);
    }

    private StageCode cascade(Cascade cascade, boolean steps) {
        return (kernel == Kernel.VECTOR
                        ? LanePrecision.forDoubles(cascade, design.goal())
                        : Optional.<StepMatrix>empty())
                .map(matrix -> VectorCascade.of(matrix, steps))
                // Single samples and blocks take the same arithmetic, so the bits do not depend on how the input is
                // split.
                .orElseGet(() ->
                        StageCode.ofCascade(new ScalarCascade(cascade).template(arithmetic(), arithmetic(), steps)));
    }
}
