package dev.iir.design.optimize;

/** The logarithm of the delay's root mean square deviation. It changes the step's unknowns, so it must come last. */
record RmsTerm(Aim aim) implements Term {
    @Override
    public void measure(Sample sample) {
        sample.rmsDeviation = sample.rmsNodes.measure(sample.factors);
    }

    @Override
    public double merit(Figures figures, Strictness strictness) {
        return aim.merit(figures.rmsDeviation(), strictness);
    }

    @Override
    public boolean isEnough(Figures figures) {
        return figures.rmsDeviation() <= aim.enough();
    }

    @Override
    public void linearise(Sample sample, Strictness strictness, Step step) {
        step.gaussNewton.addTo(step.program, sample);
    }
}
