package dev.iir.store;

import dev.iir.model.Resampler;
import dev.iir.model.Structure;
import dev.iir.model.Trim;
import java.util.stream.Stream;

/** Earlier releases stored no trim, and took the fastest for which a resampler's images had room. */
final class FormerTrims {
    /** The slowest pace that they tried. It settles within minutes. */
    private static final double SLOWEST = 1e-7;

    private static final double SLOWER = 8;

    private FormerTrims() {}

    /** The structure as it was read, and then with each slower trim. */
    static Stream<Structure> of(Structure stored) {
        Stream<Trim> slower = Stream.concat(
                Stream.iterate(1 / SLOWER, pace -> pace > SLOWEST, pace -> pace / SLOWER)
                        .map(Trim.OfMean::new),
                Stream.of(Trim.NONE));
        return Stream.concat(Stream.of(stored), slower.map(trim -> with(trim, stored)))
                .distinct();
    }

    private static Structure with(Trim trim, Structure stored) {
        return stored.with(series -> series.stream()
                .map(stage -> stage instanceof Resampler general ? general.with(trim) : stage)
                .toList());
    }
}
