package dev.iir.design;

import dev.iir.classic.Splitters;
import dev.iir.design.support.DesignException;
import dev.iir.math.Decibels;
import dev.iir.math.Section;
import dev.iir.measure.BandFigures;
import dev.iir.measure.BandSum;
import dev.iir.measure.Design;
import dev.iir.measure.Judge;
import dev.iir.model.BankGoal;
import dev.iir.model.Cascade;
import dev.iir.model.Key;
import dev.iir.model.Limits;
import dev.iir.model.Structure;
import java.util.List;
import java.util.stream.IntStream;

/** Designs a bank: each band at the lowest order that meets class 1, and one gain for all that keeps their sum. */
record BankDesigner(BankGoal goal) {
    /** In dB, for a reader who measures on another grid. */
    private static final double MARGIN = 0.005;

    /** Past this, a higher order for all bands mends nothing. */
    private static final int HIGHEST_LEAST_ORDER = 16;

    /** No lower one falls steeply enough. */
    private static final int LOWEST_ORDER = 6;

    Design design() {
        for (int least = LOWEST_ORDER; ; least += 2) {
            int from = least;
            List<Cascade> bands = IntStream.range(0, goal.count())
                    .mapToObj(k -> band(k, from))
                    .toList();
            double excess =
                    new BandSum(Structure.ofBank(bands)).powerRange(goal).max() + MARGIN - BankGoal.POWER_SUM.max();
            double gain = Decibels.toGain(-Math.max(0, excess));
            Design design = Judge.measure(
                    goal,
                    Structure.ofBank(
                            bands.stream().map(band -> band.times(gain)).toList()));
            if (design.meetsGoal()) {
                return design;
            }
            if (least == HIGHEST_LEAST_ORDER) {
                throw notFound(design.describeMisses());
            }
        }
    }

    private Cascade band(int k, int leastOrder) {
        for (int order = leastOrder; order <= Limits.ORDER; order += 2) {
            Cascade band = Splitters.band(goal.edges(k), order);
            if (!band.sections().stream().allMatch(Section::isClearlyStable)) {
                break;
            }
            BandFigures.Fit fit = BandFigures.Fit.of(goal, k, band);
            if (fit.holds() && fit.margin() >= MARGIN) {
                return band;
            }
        }
        throw notFound("the band at " + goal.name(k) + " lies too near 0 Hz or Nyquist");
    }

    private static DesignException notFound(String cause) {
        return new DesignException(
                List.of(Key.BANK), "no bank meets class 1: " + cause, "move from or to inwards by a band");
    }
}
