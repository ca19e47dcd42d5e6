package dev.iir.emit.stage;

import dev.iir.emit.code.Arithmetic;
import dev.iir.measure.Aliasing;
import dev.iir.measure.Design;
import dev.iir.measure.ResamplerForm;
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
    private static final String STEP = """
            final double[] single = new double[1];

            double step(double sample) {
                single[0] = sample;
                run(single, 1);
                return single[0];
            }
            """;

    /** A filter's engine. With {@code steps} it also has {@code double step(double sample)}. */
    public StageCode filter(boolean steps) {
        return design.structure()
                .asCascade()
                .map(cascade -> cascade(cascade, steps))
                .orElseGet(() ->
                        Row.of(this, design.structure().stages()).inPlace().and(steps ? STEP : ""));
    }

    /** The same with {@code void run(float[] samples, int offset, int frames)} too, if float lanes are accurate enough. */
    public Optional<StageCode> filterWithFloatLanes() {
        return design.structure()
                .asCascade()
                .filter(unused -> kernel == Kernel.VECTOR)
                .flatMap(cascade -> LanePrecision.forFloats(cascade, design.goal()))
                .map(matrix -> new VectorCascade(matrix).code(true));
    }

    /** An engine with {@code double[] band(int k, double[] block, int frames)}, to be called for each band in turn. */
    public StageCode splitter() {
        return design.structure().stages().isEmpty()
                ? new BankCode(design.structure().cascades(), kernel).code()
                : new SplitterCode(this, design.structure()).code();
    }

    public StageCode resampler() {
        return Row.of(this, design.structure().stages()).acrossRates();
    }

    @Override
    public StageCode cascade(Cascade cascade) {
        return cascade(cascade, false);
    }

    @Override
    public StageCode delayLine(DelayLine line) {
        return new DelayLineCode(this, line, Optional.empty(), false).code();
    }

    @Override
    public StageCode resampler(Resampler resampler) {
        TrimCode trim = new TrimCode(
                resampler, design.measurement().aliasing().map(Aliasing::trim).orElse(0.0));
        return new ResamplerCode(resampler, kernel, trim)
                .code(ResamplerForm.of(resampler, design.structure(), design.measurement())
                        .orElseThrow());
    }

    @Override
    public StageCode interpolator(Interpolator interpolator) {
        return new InterpolatorCode(interpolator, design.goal().conversion().orElseThrow(), kernel).code();
    }

    /** Its few sections wait on their own feedback, so lanes would gain nothing. */
    @Override
    public StageCode halfBand(HalfBand halfBand) {
        return new HalfBandCode(halfBand, Arithmetic.ofScalars(kernel)).code();
    }

    private StageCode cascade(Cascade cascade, boolean steps) {
        return Optional.of(cascade)
                .filter(any -> kernel == Kernel.VECTOR)
                .flatMap(any -> LanePrecision.forDoubles(cascade, design.goal()))
                .map(matrix -> new VectorCascade(matrix).code(steps))
                .orElseGet(() -> new ScalarCascade(cascade, Arithmetic.ofScalars(kernel)).code(steps));
    }
}
