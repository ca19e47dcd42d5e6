package dev.iir.math;

import java.util.ArrayList;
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

    /** From the start of the first to the end of the last, of some that are in order of frequency. */
    public static Interval around(List<Interval> intervals) {
        return new Interval(intervals.get(0).from, intervals.get(intervals.size() - 1).to);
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

    /** What is left once the others, which are in order of frequency, are taken out. */
    public List<Interval> without(List<Interval> others) {
        List<Interval> left = new ArrayList<>();
        double reached = from;
        for (Interval other : others) {
            intersection(new Interval(reached, other.from)).ifPresent(left::add);
            reached = Math.max(reached, other.to);
        }
        intersection(new Interval(reached, to)).ifPresent(left::add);
        return left;
    }
}
