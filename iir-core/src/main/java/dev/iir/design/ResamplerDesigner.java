package dev.iir.design;

import dev.iir.design.support.DesignException;
import dev.iir.form.Exponentials;
import dev.iir.math.Decibels;
import dev.iir.measure.Design;
import dev.iir.measure.Judge;
import dev.iir.model.Band;
import dev.iir.model.BandsGoal;
import dev.iir.model.Cascade;
import dev.iir.model.Goal;
import dev.iir.model.Interpolator;
import dev.iir.model.Limits;
import dev.iir.model.Objective;
import dev.iir.model.Resampler;
import dev.iir.model.ResamplerGoal;
import dev.iir.model.Stage;
import dev.iir.model.Trim;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Designs a resampler of one stage. It takes the shapes of stopband in turn, the most thorough first, and for each widens
 * the lowpass's {@link Margins} until the judge is content.
 *
 * @param lowpasses designs any filter, and throws if it finds none
 */
record ResamplerDesigner(ResamplerGoal goal, Function<Goal, Design> lowpasses) {
    /** Stopbands to design for, and the goal that the result is held to. */
    private record Shape(List<Band> stopbands, ResamplerGoal held) {}

    /** A lowpass within its margins, or else the nearest miss, and why there is none. */
    private record Lowpass(Optional<Design> design, Optional<DesignException> refusal) {}

    /** For each shape. */
    private static final int ATTEMPTS = 4;

    /** In dB. The images of the table's interpolation lie this far under the limit. */
    private static final double TABLE_MARGIN = 18;

    /** Those images are this many times (edge / rows)^2 of a tone. */
    private static final double TABLE_IMAGES = 1.5;

    /** For a filter with no stopband to say how fine the table must be. */
    private static final double USUAL_ATTENUATION = 80;

    /** No wider margin pays where rounding alone takes this share of the limit on aliases. */
    private static final double MOST_ROUNDING = 0.6;

    /** What a class for any rate must still do, where it cannot bear the steepest fall: 1.5 MHz to 48 kHz, say. */
    private static final int LEAST_FALL = 32;

    Design design() {
        List<Design> misses = new ArrayList<>();
        Optional<DesignException> refusal = Optional.empty();
        for (Shape shape : shapes()) {
            Margins margins = Margins.first(goal, attenuation());
            Set<Margins> tried = new HashSet<>();
            while (tried.size() < ATTEMPTS && tried.add(margins)) {
                Lowpass lowpass = find(margins.around(goal, shape.stopbands));
                refusal = lowpass.refusal;
                if (lowpass.design.isEmpty()) {
                    break;
                }
                Design design = Judge.measure(shape.held, stage(lowpass.design.get(), margins));
                if (design.meetsGoal()) {
                    return shape.held.equals(goal) ? design : Judge.measure(goal, design.structure());
                }
                misses.add(0, design);
                margins = refusal.isPresent() ? margins : margins.after(shape.held, design);
            }
        }
        Optional<DesignException> last = refusal;
        return misses.stream()
                .flatMap(miss -> concessions(miss.structure().stages().get(0)).map(stage -> Judge.measure(goal, stage)))
                .filter(Design::meetsGoal)
                .findFirst()
                .orElseThrow(() -> failure(misses, last));
    }

    /** The attenuation is held for all images together wherever the order is free, and has room for that. */
    private List<Shape> shapes() {
        Shape level = new Shape(goal.mask().stopbands(), goal);
        if (goal.bands().isEmpty()) {
            // A classic stopband cannot fall in steps.
            return List.of(level);
        }
        BandsGoal bands = goal.bands().orElseThrow();
        List<Band> steps = ImageMask.stopbands(goal);
        boolean searches = bands.objective() == Objective.ORDER && goal.up() > 1;
        List<Shape> shapes = new ArrayList<>();
        if (goal.together() || searches) {
            shapes.add(new Shape(steps, goal.with(ResamplerGoal.AliasLimit.ALL_TOGETHER)));
        }
        if (!goal.together() && goal.continuous()) {
            shapes.add(new Shape(steps, goal));
        } else if (!goal.together()) {
            ImageMask.withFarEndDeepened(goal)
                    .filter(unused -> searches)
                    .ifPresent(far -> shapes.add(new Shape(far, goal)));
            shapes.add(level);
        }
        return shapes;
    }

    private Lowpass find(Goal lowpass) {
        try {
            return new Lowpass(Optional.of(lowpasses.apply(lowpass)), Optional.empty());
        } catch (DesignException none) {
            return new Lowpass(none.nearest(), Optional.of(none));
        }
    }

    /** A classic filter peaks at 0 dB, so it is lowered into the middle of its margins. */
    private Stage stage(Design lowpass, Margins margins) {
        Cascade cascade = lowpass.structure().allSections();
        if (!goal.continuous()) {
            return new Resampler(goal.up(), goal.down(), cascade);
        }
        double edge = Math.min(2, goal.stopEdge() / goal.lowerNyquist()) / 2;
        double rows = edge
                * Math.sqrt(TABLE_IMAGES * Decibels.toGain(Math.max(attenuation(), USUAL_ATTENUATION) + TABLE_MARGIN));
        Interpolator full = new Interpolator(
                goal.mask().centred() ? cascade : cascade.times(Decibels.toGain(-margins.gain())),
                (int) Math.min(Interpolator.MOST_ROWS, 2L * Long.highestOneBit((long) rows)),
                Limits.RATIO);
        Exponentials terms = Exponentials.through(cascade);
        return gentlerFalls(full)
                .filter(stage -> terms.roundingError(Math.min(Math.PI, goal.stopEdge()), stage.finestStep(goal.rates()))
                        <= Decibels.toGain(-attenuation()) * (stage.equals(full) ? MOST_ROUNDING : MOST_ROUNDING / 16))
                .findFirst()
                .orElse(full);
    }

    /** The stage, and then what it could give up where no margin was enough. The build warns of each. */
    private Stream<? extends Stage> concessions(Stage stage) {
        return stage instanceof Interpolator interpolator
                ? gentlerFalls(interpolator)
                : Stream.of(stage, ((Resampler) stage).with(Trim.NONE)).distinct();
    }

    private Stream<Interpolator> gentlerFalls(Interpolator stage) {
        return Stream.iterate(stage.steepestFall(), fall -> fall >= LEAST_FALL, fall -> fall / 2)
                .filter(fall -> fall == stage.steepestFall() || goal.rates().takesAnyRatio())
                .map(fall -> new Interpolator(stage.prototype(), stage.rows(), fall));
    }

    /** It speaks of the spec's limits, and never of the margins. */
    private DesignException failure(List<Design> misses, Optional<DesignException> refusal) {
        if (misses.isEmpty()) {
            return refusal.orElseThrow();
        }
        Design best = Judge.measure(goal, misses.get(0).structure());
        return refusal.isPresent() && goal.bands().isPresent()
                ? Failures.notFound(goal.bands().orElseThrow(), Optional.of(best))
                : Failures.cannotRun(goal, best);
    }

    private double attenuation() {
        return goal.upperStopbands().isEmpty() ? USUAL_ATTENUATION : goal.attenuation();
    }
}
