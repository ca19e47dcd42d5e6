package dev.iir.demo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DemoTest {
    @Test
    void thePulseKeepsItsShapeOnlyInTheNearlyLinearPhaseFilter() {
        Pulse.Match flat = Pulse.through(new SpeechDecimator()::process);

        assertThat(flat.error()).isLessThan(0.02);
        assertThat(flat.delay()).isCloseTo(SpeechDecimator.GROUP_DELAY, withinPercentage(1));
        assertThat(Pulse.through(new EllipticDecimator()::process).error()).isGreaterThan(0.2);
    }

    @Test
    void theSweepIsCutOffInTheStopband(@TempDir Path folder) throws Exception {
        Demo.main(new String[] {folder.toString()});

        short[] filtered = Sound.read(folder.resolve("filtered.wav")).channels().get(0);
        // The sweep rises 4 kHz a second, at a level of 8000.
        assertThat(peak(filtered, 24_000, 48_000)).isBetween(7950, 8050);
        assertThat(peak(filtered, 100_000, filtered.length)).isLessThanOrEqualTo(2);
    }

    private static int peak(short[] samples, int from, int to) {
        return IntStream.range(from, to).map(n -> Math.abs(samples[n])).max().orElseThrow();
    }
}
