package dev.iir.model;

import java.util.List;
import java.util.stream.IntStream;

/**
 * Outputs whose sum is an allpass.
 *
 * @param corners lowest first. Each band is 6 dB down at those beside it.
 * @param order of each lowpass and highpass, which is even
 */
public record LinkwitzRileyGoal(Units units, List<Double> corners, int order) implements Goal {
    @Override
    public <R> R match(Cases<R> cases) {
        return cases.linkwitzRiley(this);
    }

    @Override
    public List<OutputLimits> outputs() {
        return IntStream.rangeClosed(0, corners.size())
                .mapToObj(k -> new OutputLimits(OutputLimits.name(k, corners.size() + 1), Mask.NONE, List.of()))
                .toList();
    }

    @Override
    public List<Double> edges() {
        return corners;
    }

    @Override
    public Goal movedBy(Slide slide, double delay) {
        return new LinkwitzRileyGoal(units, List.of(slide.to()), order);
    }
}
