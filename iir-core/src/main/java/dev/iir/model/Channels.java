package dev.iir.model;

import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;

/**
 * The channels that a step acts on.
 *
 * @param listed for {@link Kind#LISTED}, their places in a frame, from 0 and ascending
 */
public record Channels(Kind kind, List<Integer> listed) {
    public enum Kind {
        ALL,
        LISTED,
        MID,
        SIDE
    }

    public static final Channels ALL = new Channels(Kind.ALL, List.of());
    public static final Channels MID = new Channels(Kind.MID, List.of());
    public static final Channels SIDE = new Channels(Kind.SIDE, List.of());

    public static Channels of(Collection<Integer> listed) {
        return new Channels(Kind.LISTED, listed.stream().distinct().sorted().toList());
    }

    public boolean isAll() {
        return kind == Kind.ALL;
    }

    /** Whether it is the mid or the side, so that each of the first two channels hears the other. */
    public boolean mixes() {
        return kind == Kind.MID || kind == Kind.SIDE;
    }

    public boolean has(int channel) {
        return isAll() || listed.contains(channel);
    }

    /** As in "the left channel". */
    public String inWords() {
        return switch (kind) {
            case ALL -> "all channels";
            case MID -> "the mid";
            case SIDE -> "the side";
            case LISTED ->
                listed.equals(List.of(0))
                        ? "the left channel"
                        : listed.equals(List.of(1))
                                ? "the right channel"
                                : listed.stream()
                                        .map(channel -> String.valueOf(channel + 1))
                                        .collect(Collectors.joining(
                                                ", ", listed.size() == 1 ? "channel " : "channels ", ""));
        };
    }
}
