package dev.iir.emit.stage;

import dev.iir.emit.code.Arithmetic;
import dev.iir.emit.code.Template;
import dev.iir.measure.Design;
import dev.iir.model.Cascade;
import dev.iir.model.DelayLine;
import dev.iir.model.FilterSpec;
import dev.iir.model.HalfBand;
import dev.iir.model.Interpolator;
import dev.iir.model.Kernel;
import dev.iir.model.Resampler;
import dev.iir.model.Samples;
import dev.iir.model.Stage;
import dev.iir.model.TunedGoal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Picks the emitter for each kind of stage: the fastest that the kernel allows, and that was measured to keep the limits.
 *
 * @param design the one that the stages belong to
 * @param classes takes those that are parts of another
 */
public record Stages(Design design, FilterSpec spec, NestedClasses classes) implements Stage.Cases<StageCode> {
    /**
     * The most sections that {@code fma} runs on the caller's array. HotSpot widens a float into a register that it must wait
     * for. In a fused loop that tends to be the last output's, so no sample starts until the one before has left all sections.
     */
    private static final int FUSED_IN_PLACE = 2;

    /** Adds the loops straight on the caller's arrays, where one class of scalar code serves all designs. */
    public static Offers offers(FilterSpec spec, List<Design> designs, Offers usual) {
        List<ScalarCascade> cascades = designs.stream()
                .flatMap(design -> design.structure().asCascade().stream())
                .map(ScalarCascade::new)
                .toList();
        if (spec.kernel() == Kernel.VECTOR
                || spec.tuned().isPresent()
                || cascades.size() < designs.size()
                || !cascades.stream()
                        .allMatch(cascade -> cascade.fitsOnePass() && cascade.hasTheCodeOf(cascades.get(0)))) {
            return usual;
        }
        if (spec.kernel() == Kernel.FMA
                && designs.get(0).structure().allSections().sections().size() > FUSED_IN_PLACE) {
            return usual;
        }
        // A short cascade's loop is set up as quickly as a single step, so only process(float) still needs that.
        return new Offers(
                usual.steps() && (spec.format().has(1) || !cascades.get(0).isShort()),
                usual.sos(),
                Stream.of(Samples.FLOAT, Samples.SHORT)
                        .filter(spec.format()::takes)
                        .toList(),
                spec.format().mayPair() && cascades.get(0).isShort());
    }

    /** Whether a resampler's engine also runs two channels at once, since their half-bands fill four lanes. */
    public static boolean pairsHalfBands(FilterSpec spec, List<Design> designs) {
        return spec.kernel() == Kernel.VECTOR
                && spec.format().mayPair()
                && designs.size() == 1
                && !designs.get(0).structure().stagesOf(HalfBand.class).isEmpty();
    }

    public StageCode filter(Offers offers) {
        if (design.goal() instanceof TunedGoal tuned) {
            return MovingCascade.of(this, tuned, offers);
        }
        return design.structure()
                .asCascade()
                .map(cascade -> cascade(cascade, offers))
                .orElseGet(() -> SeriesCode.of(this, design.structure())
                        .chain(design.structure(), false, false)
                        .and(
                                offers.steps()
                                        ? new Template().using(SeriesCode.class).part("stepByRun")
                                        : ""));
    }

    /** The same with {@code void run(float[] samples, int offset, int frames)} too, if float lanes are accurate enough. */
    public Optional<StageCode> filterWithFloatLanes(Offers offers) {
        return design.structure()
                .asCascade()
                .filter(unused -> kernel() == Kernel.VECTOR && spec.tuned().isEmpty())
                .flatMap(cascade -> LanePrecision.forFloats(cascade, design.goal()))
                .map(matrix -> VectorCascade.of(this, matrix, offers));
    }

    /** An engine with {@code double[] band(int k, double[] block, int frames)}, to be called for each band in turn. */
    public StageCode splitter() {
        if (design.goal() instanceof TunedGoal tuned) {
            return MovingCascade.of(this, tuned, Offers.NOTHING);
        }
        return design.structure().stages().isEmpty()
                ? BankCode.of(design.structure(), kernel())
                : SplitterCode.of(this, design.structure());
    }

    public StageCode resampler(boolean pairs) {
        List<StageCode> stages = design.structure().stages().stream()
                .map(stage ->
                        stage instanceof HalfBand halfBand ? HalfBandCode.of(this, halfBand, pairs) : stage.match(this))
                .toList();
        return SeriesCode.of(this, "stage", stages).chain(design.structure(), true, pairs);
    }

    @Override
    public StageCode cascade(Cascade cascade) {
        return cascade(cascade, Offers.NOTHING);
    }

    @Override
    public StageCode delayLine(DelayLine line) {
        return DelayLineCode.of(this, line, Optional.empty(), false);
    }

    @Override
    public StageCode resampler(Resampler resampler) {
        return new ResamplerCode(resampler, kernel()).code(design);
    }

    @Override
    public StageCode interpolator(Interpolator interpolator) {
        return InterpolatorCode.of(interpolator, design.goal().conversion().orElseThrow(), kernel());
    }

    @Override
    public StageCode halfBand(HalfBand halfBand) {
        return HalfBandCode.of(this, halfBand, false);
    }

    Kernel kernel() {
        return spec.kernel();
    }

    Arithmetic arithmetic() {
        return Arithmetic.ofScalars(kernel());
    }

    boolean hasSeveralDesigns() {
        return spec.goals().size() > 1;
    }

    /** Whether another cascade of the class may have the same code, so that each had better bring its numbers in a table. */
    boolean mayShare(Cascade cascade) {
        return hasSeveralDesigns()
                || design.structure().cascades().stream()
                                .filter(other -> other.sections().size()
                                        == cascade.sections().size())
                                .count()
                        > 1;
    }

    private StageCode cascade(Cascade cascade, Offers offers) {
        return (kernel() == Kernel.VECTOR
                        ? LanePrecision.forDoubles(cascade, design.goal())
                        : Optional.<StepMatrix>empty())
                .map(matrix -> VectorCascade.of(this, matrix, offers))
                .orElseGet(() -> new ScalarCascade(cascade).code(this, offers));
    }
}
