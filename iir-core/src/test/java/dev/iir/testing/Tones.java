package dev.iir.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.iir.math.Decibels;
import dev.iir.measure.SignalPath;
import dev.iir.model.ResamplerGoal;
import java.util.stream.IntStream;

/** Measures a running resampler with tones. */
public final class Tones {
    private Tones() {}

    /** A tone in the passband keeps its level and its delay, and all else that any tone brings is under the limit. */
    public static void assertKeepsItsLimits(String yaml, double from, double to) throws Exception {
        ResamplerGoal goal = Specs.read(yaml).goals().stream()
                .map(ResamplerGoal.class::cast)
                .filter(each -> each.rates().ratios().min() <= to / from * 1.001
                        && each.rates().ratios().max() >= to / from / 1.001)
                .findFirst()
                .orElseThrow();
        double hertz = Math.min(from, to) / 2 / goal.lowerNyquist();
        double passEdge = goal.passEdge() * hertz;
        double stopEdge = goal.stopEdge() * hertz;
        for (double tone : new double[] {
            0.013 * passEdge,
            0.37 * passEdge,
            0.81 * passEdge,
            passEdge,
            stopEdge,
            1.03 * stopEdge,
            1.7 * stopEdge,
            0.499 * from
        }) {
            if (tone >= from / 2 || (tone > passEdge && tone < stopEdge)) {
                continue;
            }
            RateChanger resampler = Compiled.of(yaml).forRates(from, to);
            // The first half is for the onset to die away, which takes longer the steeper the filter is.
            double[] output = resampler.process(IntStream.range(0, (int)
                            Math.max(9000 * Math.max(1, from / to), 300 * resampler.groupDelay()))
                    .mapToDouble(n -> Math.sin(2 * Math.PI * tone * n / from))
                    .toArray());
            Tone fit = Tone.fit(output, output.length / 2, 2 * Math.PI * tone / to);
            double unwanted = fit.rest();
            if (tone <= passEdge) {
                assertThat(Decibels.ofGain(fit.size()))
                        .isCloseTo(0, within(goal.mask().tightestRipple().orElseThrow() * 0.51));
                double turned = 2 * Math.PI * tone * resampler.groupDelay() / from;
                if (goal.timing().span().to() * hertz >= tone) {
                    // A delay that is flat to 1 % may turn a tone by 1 % of its phase.
                    boolean isWide = goal.isNearlyLinearPhase() && goal.passEdge() > 0.85 * goal.lowerNyquist();
                    assertThat(Math.IEEEremainder(fit.phase() + turned, 2 * Math.PI))
                            .isCloseTo(0, within(Math.max(0.2, isWide ? 0.01 * turned : 0)));
                } else {
                    // Past the flat band the phase is free, but it must be the one that was designed and judged.
                    double designed = SignalPath.of(goal, Specs.design(goal).structure())
                            .get(0)
                            .response()
                            .value(tone / hertz)
                            .angle();
                    assertThat(Math.IEEEremainder(fit.phase() - designed, 2 * Math.PI))
                            .isCloseTo(0, within(0.01));
                }
            } else {
                unwanted = Math.hypot(unwanted, fit.size());
            }
            assertThat(Decibels.ofGain(unwanted)).as("%s Hz", tone).isLessThan(0.02 - goal.attenuation());
        }
    }
}
