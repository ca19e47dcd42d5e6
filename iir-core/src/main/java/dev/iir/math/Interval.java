package dev.iir.math;

import java.util.List;
import java.util.Optional;

/** A range of frequencies in radians per sample, where pi is Nyquist. */
public record Interval(double from, double to) {
    public static final Interval ALL = new Interval(0, Math.PI);

    public double width() {
        return to - from;
    }

    public static double totalWidth(List<Interval> intervals) {
        return intervals.stream().mapToDouble(Interval::width).sum();
    }

    public double middle() {
        return (from + to) / 2;
    }

    public boolean contains(double frequency) {
        return from <= frequency && frequency <= to;
    }

    public Optional<Interval> intersection(Interval other) {
        Interval shared = new Interval(Math.max(from, other.from), Math.min(to, other.to));
        return shared.width() > 0 ? Optional.of(shared) : Optional.empty();
    }
}
