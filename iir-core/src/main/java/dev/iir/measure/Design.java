package dev.iir.measure;

import dev.iir.math.Section;
import dev.iir.model.Cascade;
import dev.iir.model.Key;
import dev.iir.model.Limits;
import dev.iir.model.Region;
import dev.iir.model.Requirement;
import dev.iir.model.Units;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** A cascade and its measurement against a requirement. Only one that has no misses may be emitted. */
public record Design(Requirement requirement, Cascade cascade, Measurement measurement) {
    /** Every limit on the gain is held to this many dB. */
    private static final double GAIN_TOLERANCE = 1e-4;

    private static final double RADIUS_TOLERANCE = 1e-9;

    /** One limit that is not met: the key that sets it, and by how much it is missed. */
    public record Miss(Key key, String text) {}

    public static Design measure(Requirement requirement, Cascade cascade) {
        return new Design(requirement, cascade, Measurement.of(cascade, requirement));
    }

    /** For coefficients from a file, which may be anything. Returns them only if they meet the requirement. */
    public static Optional<Design> verified(Requirement requirement, Cascade cascade) {
        List<Section> sections = cascade.sections();
        boolean measurable = !sections.isEmpty()
                && sections.size() <= Limits.ORDER / 2
                && sections.stream()
                        .allMatch(section -> section.isStable()
                                && Arrays.stream(section.row()).allMatch(c -> Math.abs(c) < 1e100));
        boolean asGiven = requirement.sections().isEmpty() || cascade.equals(Cascade.of(requirement.sections()));
        return measurable && asGiven
                ? Optional.of(measure(requirement, cascade)).filter(Design::meetsRequirement)
                : Optional.empty();
    }

    public boolean meetsRequirement() {
        return misses().isEmpty();
    }

    /** Each test is written so that NaN fails it. */
    public List<Miss> misses() {
        List<Miss> misses = new ArrayList<>();
        if (!cascade.sections().stream().allMatch(Section::isStable)) {
            misses.add(new Miss(Key.MAX_POLE_RADIUS, "the filter is unstable"));
        } else if (!Double.isFinite(measurement.delay())) {
            misses.add(new Miss(Key.SECTIONS, "the filter's gain is beyond the range of a double"));
        }
        int mostOrder = requirement.sections().isEmpty() ? requirement.highestOrder() : Limits.ORDER;
        if (cascade.order() > mostOrder
                || cascade.denominatorOrder() > requirement.denominatorOrder().orElse(mostOrder)) {
            misses.add(new Miss(
                    Key.ORDER,
                    "the filter has order " + cascade.order() + ", with " + cascade.denominatorOrder() + " poles"));
        }
        if (!(measurement.poleRadius() <= requirement.maxPoleRadius().orElse(1) + RADIUS_TOLERANCE)) {
            misses.add(new Miss(Key.MAX_POLE_RADIUS, "a pole has radius " + Units.number(measurement.poleRadius(), 7)));
        }
        for (Measurement.Gain gain : measurement.gains()) {
            if (!(gain.margin() >= -GAIN_TOLERANCE)) {
                misses.add(gainMiss(gain));
            }
        }
        requirement.delay().limit().ifPresent(limit -> {
            if (!(measurement.delayError() <= limit.samplesAround(measurement.delay()))) {
                Units units = requirement.units();
                String reached = limit.relative()
                        ? Units.percent(measurement.deviation())
                        : units.delay(measurement.delayError());
                misses.add(new Miss(
                        Key.MAX_DEVIATION,
                        "the delay deviates by " + reached + ", where " + units.deviation(limit) + " is asked"));
            }
        });
        return misses;
    }

    /** All the misses as one phrase. */
    public String describeMisses() {
        return misses().stream().map(Miss::text).collect(Collectors.joining(", and "));
    }

    private Miss gainMiss(Measurement.Gain gain) {
        Region region = gain.region();
        String span = requirement.units().span(region.span());
        return switch (region.kind()) {
            case PASSBAND ->
                new Miss(
                        Key.PASSBAND,
                        "the passband from " + span + " has gains from " + Units.decibels(gain.min()) + " to "
                                + Units.decibels(gain.max()) + ", where " + Units.decibels(region.floor()) + " to "
                                + Units.decibels(region.ceiling()) + " is asked");
            case STOPBAND ->
                new Miss(
                        Key.STOPBAND,
                        "the stopband from " + span + " is attenuated by " + Units.decibels(-gain.max()) + ", where "
                                + Units.decibels(-region.ceiling()) + " is asked");
            case TRANSITION ->
                new Miss(
                        Key.TRANSITION,
                        "the transition from " + span + " peaks at " + Units.decibels(gain.max()) + ", where at most "
                                + Units.decibels(region.ceiling()) + " is asked");
        };
    }
}
