package dev.iir.measure;

import dev.iir.form.Sweep;
import dev.iir.math.Complex;
import dev.iir.model.Conversion;
import dev.iir.model.Stage;
import dev.iir.model.Structure;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The response of stages in series, at one rate that is a multiple of each one's own. */
record SeriesResponse(List<Part> parts, Sweep sweep) implements Response {
    /** A stage whose own samples lie {@code stride} samples apart. */
    record Part(Response response, int stride) {}

    static Response of(List<Stage> stages, List<Integer> strides, Optional<Conversion> rates) {
        List<Part> parts = IntStream.range(0, stages.size())
                .mapToObj(i -> new Part(Response.of(stages.get(i), rates), strides.get(i)))
                .toList();
        if (parts.size() == 1) {
            return parts.get(0).response;
        }
        return new SeriesResponse(
                parts,
                new Sweep(
                        Structure.of(stages).order(),
                        frequency -> parts.stream()
                                .mapToDouble(part ->
                                        part.response.sweep().step(folded(frequency * part.stride)) / part.stride)
                                .min()
                                .orElseThrow()));
    }

    @Override
    public Complex value(double frequency) {
        Complex value = Complex.ONE;
        for (Part part : parts) {
            value = value.times(part.response.value(frequency * part.stride));
        }
        return value;
    }

    @Override
    public double power(double frequency, int side) {
        double power = 1;
        for (Part part : parts) {
            power *= part.response.power(folded(frequency * part.stride), side);
        }
        return power;
    }

    @Override
    public double delay(double frequency, int side) {
        double delay = 0;
        for (Part part : parts) {
            delay += part.stride * part.response.delay(folded(frequency * part.stride), side);
        }
        return delay;
    }

    @Override
    public double phaseSpread(double frequency) {
        return parts.stream()
                .mapToDouble(part -> part.response.phaseSpread(folded(frequency * part.stride)))
                .sum();
    }

    /** The frequency up to Nyquist that has the same gain and delay. */
    private static double folded(double frequency) {
        return frequency <= Math.PI ? frequency : Math.abs(Math.IEEEremainder(frequency, 2 * Math.PI));
    }
}
