package dev.iir.emit.stage;

import dev.iir.emit.code.Arithmetic;
import dev.iir.emit.code.Template;
import dev.iir.measure.ErrorBudget;
import dev.iir.model.Cascade;
import dev.iir.model.Conversion;
import dev.iir.model.DelayLine;
import dev.iir.model.FilterSpec;
import dev.iir.model.HalfBand;
import dev.iir.model.Interpolator;
import dev.iir.model.Kernel;
import dev.iir.model.Resampler;
import dev.iir.model.Samples;
import dev.iir.model.Stage;
import dev.iir.model.Structure;
import dev.iir.model.TunedCascade;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Picks the emitter for each stage of a structure: the fastest that the kernel allows, and that was measured to keep the budget.
 *
 * @param isOneOfSeveral whether the class has another such structure, for other rates
 * @param rates those of a resampler
 * @param knobs what moves its tuned stages
 * @param classes takes those that are parts of another
 */
public record Stages(
        Structure structure,
        ErrorBudget budget,
        boolean isOneOfSeveral,
        Optional<Conversion> rates,
        Optional<Control> knobs,
        FilterSpec spec,
        NestedClasses classes)
        implements Stage.Cases<StageCode> {
    /**
     * The most sections that {@code fma} runs on the caller's array. HotSpot widens a float into a register that it must wait
     * for. In a fused loop that tends to be the last output's, so no sample starts until the one before has left all sections.
     */
    private static final int FUSED_IN_PLACE = 2;

    /** Adds the loops straight on the caller's arrays, where one class of scalar code serves all designs. */
    public static Offers offers(FilterSpec spec, List<Structure> all, Offers usual) {
        List<ScalarCascade> cascades = all.stream()
                .flatMap(structure -> structure.asCascade().stream())
                .map(ScalarCascade::new)
                .toList();
        if (spec.kernel() == Kernel.VECTOR
                || cascades.size() < all.size()
                || !cascades.stream()
                        .allMatch(cascade -> cascade.fitsOnePass() && cascade.hasTheCodeOf(cascades.get(0)))
                || (spec.kernel() == Kernel.FMA
                        && all.get(0).allSections().sections().size() > FUSED_IN_PLACE)) {
            return usual;
        }
        // A short cascade's loop is set up as quickly as a single step, so only process(float) still needs that.
        return new Offers(
                usual.steps() && (spec.format().has(1) || !cascades.get(0).isShort()),
                usual.sos(),
                Stream.of(Samples.FLOAT, Samples.SHORT)
                        .filter(spec.format()::takes)
                        .toList(),
                spec.format().mayPair() && cascades.get(0).isShort(),
                false);
    }
    /** Whether a resampler's engine also runs two channels at once, since their half-bands fill four lanes. */
    public boolean pairsHalfBands() {
        return kernel() == Kernel.VECTOR
                && spec.format().mayPair()
                && !isOneOfSeveral
                && !structure.stagesOf(HalfBand.class).isEmpty();
    }

    public StageCode filter(Offers offers) {
        return structure
                .asCascade()
                .map(cascade -> cascade(cascade, offers))
                .orElseGet(() -> SeriesCode.of(this, "stage", structure.stages(), false)
                        .chain(structure, false, false)
                        .and(
                                offers.steps()
                                        ? new Template().using(SeriesCode.class).part("stepByRun")
                                        : ""));
    }

    /** One stage of a path, which runs on blocks of doubles. */
    public StageCode inPath() {
        return structure
                .asCascade()
                .filter(unused -> spec.format().mayPair() && kernel() != Kernel.VECTOR)
                .map(cascade -> cascade(cascade, new Offers(false, false, List.of(), false, true)))
                .orElseGet(() -> filter(Offers.NOTHING));
    }

    /** The same with {@code void run(float[] samples, int offset, int frames)} too, if float lanes are accurate enough. */
    public Optional<StageCode> filterWithFloatLanes(Offers offers) {
        return structure
                .asCascade()
                .filter(unused -> kernel() == Kernel.VECTOR)
                .flatMap(cascade -> LanePrecision.forFloats(cascade, budget))
                .map(matrix -> VectorCascade.of(this, matrix, offers));
    }

    /**
     * An engine with {@code double[] band(int k, double[] block, int frames)}, to be called for each band in turn. Its
     * {@code reset} returns the level of each band.
     */
    public StageCode splitter() {
        return structure.isBank() ? BankCode.of(structure, kernel()) : SplitterCode.of(this);
    }

    public StageCode resampler() {
        List<StageCode> stages =
                structure.stages().stream().map(stage -> stage.match(this)).toList();
        return SeriesCode.of(this, "stage", stages).chain(structure, true, pairsHalfBands());
    }

    @Override
    public StageCode cascade(Cascade cascade) {
        return cascade(cascade, Offers.NOTHING);
    }

    @Override
    public StageCode tuned(TunedCascade tuned) {
        return MovingCascade.of(this, tuned);
    }

    @Override
    public StageCode delayLine(DelayLine line) {
        return DelayLineCode.of(this, line, Optional.empty(), false);
    }

    @Override
    public StageCode resampler(Resampler resampler) {
        return new ResamplerCode(resampler, kernel()).code(structure, budget);
    }

    @Override
    public StageCode interpolator(Interpolator interpolator) {
        return InterpolatorCode.of(interpolator, rates.orElseThrow(), kernel());
    }

    @Override
    public StageCode halfBand(HalfBand halfBand) {
        return HalfBandCode.of(this, halfBand, pairsHalfBands());
    }

    Kernel kernel() {
        return spec.kernel();
    }

    Arithmetic arithmetic() {
        return Arithmetic.ofScalars(kernel());
    }

    /** Whether another cascade of the class may have the same code, so that each had better bring its numbers in a table. */
    boolean mayShare(Cascade cascade) {
        return isOneOfSeveral
                || structure.cascades().stream()
                                .filter(other -> other.sections().size()
                                        == cascade.sections().size())
                                .count()
                        > 1;
    }

    private StageCode cascade(Cascade cascade, Offers offers) {
        return (kernel() == Kernel.VECTOR ? LanePrecision.forDoubles(cascade, budget) : Optional.<StepMatrix>empty())
                .map(matrix -> VectorCascade.of(this, matrix, offers))
                .orElseGet(() -> new ScalarCascade(cascade).code(this, offers));
    }
}
