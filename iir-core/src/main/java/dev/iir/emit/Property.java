package dev.iir.emit;

import dev.iir.measure.Design;
import dev.iir.model.Units;
import java.util.List;
import java.util.function.Function;

/**
 * A figure of a design: a constant in a class for one sample rate, and a method in a class for a list of them.
 *
 * @param meaning a noun phrase for the Javadoc
 */
record Property(String type, String constant, String method, String meaning, Function<Design, String> literal) {
    static final Property SAMPLE_RATE = new Property(
            "double",
            "SAMPLE_RATE",
            "sampleRate",
            "the sample rate of the input in Hz",
            design -> Units.exact(design.goal().units().sampleRate().orElseThrow()));

    static final Property ORDER = new Property(
            "int",
            "ORDER",
            "order",
            "the order",
            design -> String.valueOf(design.structure().order()));

    static Property groupDelay(List<Design> designs) {
        boolean varies = designs.stream()
                .allMatch(design -> design.measurement().flatDelays().isEmpty());
        return new Property(
                "double",
                "GROUP_DELAY",
                "groupDelay",
                varies
                        ? "the centre of the impulse response's energy, in input samples; the delay varies with frequency"
                        : "the delay in input samples: the latency to compensate",
                design -> Units.exact(design.goal()
                        .units()
                        .inInputSamples(design.measurement().delay())));
    }

    static final Property DELAY_LINE = new Property(
            "int",
            "DELAY_LINE",
            "delayLine",
            "the frames of input that are stored in delay lines",
            design -> String.valueOf(design.structure().storedFrames()));
}
