package dev.iir.model;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What a class works out as it runs. */
public sealed interface Tuning {
    /** In the order of the spec. There may be none, if only the rate is open. */
    List<Knob> knobs();

    /** The bands of an equaliser, each on its own. {@code gain} is in dB, and the knob's adds to it. */
    record Bands(List<TunedBand> bands, double gain, Optional<Knob> gainKnob) implements Tuning {
        @Override
        public List<Knob> knobs() {
            return Stream.concat(bands.stream().flatMap(band -> band.knobs().stream()), gainKnob.stream())
                    .distinct()
                    .toList();
        }
    }

    /** A design that keeps its shape, and slides along the frequencies as a whole. */
    record Whole(Optional<Knob> cutoff) implements Tuning {
        @Override
        public List<Knob> knobs() {
            return cutoff.stream().toList();
        }
    }

    /** The splits of a Linkwitz-Riley crossover, lowest first, each with a knob or none. */
    record Splits(List<Optional<Knob>> splits) implements Tuning {
        @Override
        public List<Knob> knobs() {
            return splits.stream().flatMap(Optional::stream).toList();
        }
    }
}
