package dev.iir.emit.stage;

import dev.iir.emit.code.Template;
import dev.iir.form.Fractions;
import dev.iir.form.Lattice;
import dev.iir.math.Complex;
import dev.iir.measure.ErrorBudget;
import dev.iir.measure.ResamplerForm;
import dev.iir.model.Kernel;
import dev.iir.model.Resampler;
import dev.iir.model.Structure;
import dev.iir.model.Trim;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A change of rate by an exact ratio: the clock and the loops that its two forms share. */
record ResamplerCode(Resampler resampler, Kernel kernel) implements ResamplerForm.Cases<Template> {
    /** The errors in gain are under 1, and need to be right to about 1e-12. */
    private static final double GRAIN = 1e13;

    StageCode code(Structure whole, ErrorBudget budget) {
        int up = resampler.up();
        if (up == resampler.down()) {
            return new StageCode(
                    "Copy",
                    "The two rates are the same, so the samples pass as they are.",
                    "",
                    new State().template(true).using(ResamplerCode.class).part("copy"),
                    "");
        }
        boolean trims = !resampler.trim().equals(Trim.NONE);
        boolean ofMean = resampler.trim() instanceof Trim.OfMean;
        return StageCode.of(
                "Converter",
                ResamplerForm.of(resampler, whole, budget.gains())
                        .orElseThrow()
                        .match(this)
                        .using(ResamplerCode.class)
                        .with("up", up)
                        .with("down", resampler.down())
                        .with("goesUp", up > resampler.down())
                        .with("gain", resampler.lowpass().response(0).re())
                        .with("trims", trims)
                        .with("trimsOutputs", trimsOutputs())
                        .with("pace", resampler.trim() instanceof Trim.OfMean mean ? mean.pace() : "")
                        .with("excess", trims ? excess(ofMean) : DoubleStream.empty()));
    }

    @Override
    public Template inFractions(Fractions fractions) {
        return new FractionsForm(resampler, fractions).template(kernel, this::withClocks);
    }

    @Override
    public Template inLattice(Lattice lattice) {
        return new LatticeForm(resampler, lattice).template(kernel, this::withClocks);
    }

    private State withClocks(State state) {
        state.clock("int", "phase", "0", "The ticks from the next input to the next output.");
        if (trimsOutputs()) {
            state.clock("int", "turn", "0", "The next output's place in EXCESS.");
        }
        return resampler.trim() instanceof Trim.OfMean ? state.signal("mean", "") : state;
    }

    /** Otherwise the trim is in the taps, if there is one. */
    private boolean trimsOutputs() {
        return resampler.trim() instanceof Trim.OfMean
                || (!resampler.trim().equals(Trim.NONE) && resampler.up() < resampler.down());
    }

    /** For the {@link Trim}: the gain for a constant differs from output to output by the images of 0 Hz. */
    private DoubleStream excess(boolean ofMean) {
        int up = resampler.up();
        Complex constant = resampler.lowpass().response(0);
        List<Complex> images = IntStream.range(0, up)
                .mapToObj(
                        k -> resampler.lowpass().response(2 * Math.PI * k / up).over(constant))
                .toList();
        List<Complex> turns = IntStream.range(0, up)
                .mapToObj(k -> Complex.polar(1, 2 * Math.PI * k / up))
                .toList();
        return IntStream.range(0, up)
                .mapToDouble(output -> IntStream.range(1, up)
                        .mapToDouble(k -> images.get(k)
                                .times(turns.get((int) ((long) k * output * resampler.down() % up)))
                                .re())
                        .sum())
                .map(error -> Math.rint((ofMean ? error : error / (1 + error)) * GRAIN) / GRAIN);
    }
}
