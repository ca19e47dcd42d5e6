package dev.iir.measure;

import dev.iir.classic.ClassicFilters;
import dev.iir.classic.Cookbook;
import dev.iir.classic.ImageRoom;
import dev.iir.classic.Splitters;
import dev.iir.form.Sweep;
import dev.iir.math.Complex;
import dev.iir.math.Interval;
import dev.iir.math.Section;
import dev.iir.model.AllpassGoal;
import dev.iir.model.BandsGoal;
import dev.iir.model.BankGoal;
import dev.iir.model.Cascade;
import dev.iir.model.ClassicGoal;
import dev.iir.model.CrossoverGoal;
import dev.iir.model.CurveGoal;
import dev.iir.model.DelayGoal;
import dev.iir.model.EqualizerGoal;
import dev.iir.model.FlatCurveGoal;
import dev.iir.model.GivenGoal;
import dev.iir.model.Goal;
import dev.iir.model.HalfBand;
import dev.iir.model.HilbertGoal;
import dev.iir.model.LinkwitzRileyGoal;
import dev.iir.model.ResamplerGoal;
import dev.iir.model.Structure;
import dev.iir.model.TunedGoal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Whether a stored design is the filter that its goal names. Limits alone let a wire pass as a Butterworth lowpass. */
record KindCheck(Design design) implements Goal.Cases<Boolean> {
    /** As a share of the closed form's response. A later release may round its roots in another way. */
    private static final double TOLERANCE = 1e-6;

    /** The same near a zero, as a share of the peak. */
    private static final double FLOOR = 1e-11;

    @Override
    public Boolean bands(BandsGoal goal) {
        // A delay line's sign is in its limit on the phase.
        return hasItsOrder() && (design.structure().storedFrames() > 0 || !Polarity.isPlainlyInverted(design));
    }

    @Override
    public Boolean classic(ClassicGoal goal) {
        int order = design.structure().order();
        return order > 0
                && hasItsOrder()
                && order % goal.orderStride() == 0
                && ClassicFilters.candidates(goal, order).stream().anyMatch(this::respondsAs);
    }

    @Override
    public Boolean given(GivenGoal goal) {
        return design.structure().allSections().equals(goal.cascade());
    }

    @Override
    public Boolean crossover(CrossoverGoal goal) {
        return hasItsOrder();
    }

    @Override
    public Boolean linkwitzRiley(LinkwitzRileyGoal goal) {
        List<Cascade> closedForms = Splitters.linkwitzRiley(goal).cascades();
        return IntStream.range(0, closedForms.size())
                .allMatch(i -> respondsAs(design.structure().cascades().get(i), closedForms.get(i)));
    }

    /** Any filter within class 1 will do. */
    @Override
    public Boolean bank(BankGoal goal) {
        return true;
    }

    @Override
    public Boolean resampler(ResamplerGoal goal) {
        // In continuous time a classic filter has margins, so it is no closed form of the spec. A chain has no one
        // cascade.
        if (goal.continuous() || !design.structure().stagesOf(HalfBand.class).isEmpty()) {
            Response whole = SignalPath.of(goal, design.structure()).get(0).response();
            return hasItsOrder()
                    && (goal.mask().passbands().stream()
                                    .noneMatch(band -> band.span().from() == 0)
                            || whole.value(0).re() > 0);
        }
        return ImageRoom.DECIBELS.stream()
                .map(room -> goal.lowpass().with(goal.mask().deepened(room), goal.orders()))
                .anyMatch(lowpass -> lowpass.match(
                        new KindCheck(new Design(lowpass, design.structure(), design.measurement(), design.misses()))));
    }

    @Override
    public Boolean equalizer(EqualizerGoal goal) {
        return respondsAs(Cookbook.cascade(goal));
    }

    /** Of minimum phase: no zero outside the circle, no plain delay, and no inversion. */
    @Override
    public Boolean curve(CurveGoal goal) {
        Cascade cascade = design.structure().allSections();
        return hasItsOrder()
                && cascade.zeros().stream().allMatch(zero -> zero.abs() <= 1 + TOLERANCE)
                && cascade.sections().stream()
                                .mapToDouble(section -> Math.signum(section.b0()))
                                .reduce(1, (sign, next) -> sign * next)
                        > 0;
    }

    @Override
    public Boolean tuned(TunedGoal goal) {
        return goal.designed().match(new KindCheck(KnobFigures.of(design).start()));
    }

    /** A whole number needs no order. */
    @Override
    public Boolean delay(DelayGoal goal) {
        return design.structure().allSections().isAllpass()
                && (design.structure().order() == 0 || hasItsOrder());
    }

    @Override
    public Boolean flatCurve(FlatCurveGoal goal) {
        return hasItsOrder()
                && !Polarity.isOpposed(
                        design.structure().allSections(),
                        goal,
                        design.measurement().delay());
    }

    @Override
    public Boolean allpass(AllpassGoal goal) {
        List<Section> sections = design.structure().allSections().sections();
        return hasItsOrder()
                && FixedFilter.of(goal)
                        .filter(filter -> {
                            int own = goal.alone() ? 0 : filter.sections().size();
                            return own <= sections.size()
                                    && (goal.alone() || respondsAs(new Cascade(sections.subList(0, own)), filter))
                                    && new Cascade(sections.subList(own, sections.size())).isAllpass();
                        })
                        .isPresent();
    }

    @Override
    public Boolean hilbert(HilbertGoal goal) {
        Structure pair = design.structure();
        return pair.allSections().isAllpass() && goal.orders().order().orElse(pair.order()) == pair.order();
    }

    private boolean hasItsOrder() {
        return design.goal().orders().order().stream()
                .allMatch(order -> design.structure().parts().stream().allMatch(part -> part.order() == order));
    }

    private boolean respondsAs(Cascade closedForm) {
        return respondsAs(design.structure().allSections(), closedForm);
    }

    private static boolean respondsAs(Cascade stored, Cascade closedForm) {
        double[] frequencies = Stream.of(closedForm, stored)
                .flatMapToDouble(cascade -> Arrays.stream(new Sweep(cascade).frequencies(Interval.ALL)))
                .toArray();
        double peak = Math.sqrt(
                Arrays.stream(frequencies).map(closedForm::power).max().orElseThrow());
        return Arrays.stream(frequencies).allMatch(frequency -> {
            Complex wanted = closedForm.response(frequency);
            return stored.response(frequency).minus(wanted).abs() <= TOLERANCE * wanted.abs() + FLOOR * peak;
        });
    }
}
