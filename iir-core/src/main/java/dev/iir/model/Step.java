package dev.iir.model;

import java.util.List;

/**
 * One action at its place in a chain. A step as the spec writes it may give several, such as a filter and a delay.
 *
 * @param label as in "step 2 (rumble)"; empty in a spec with no chain
 * @param number from 1, through the chain and then through each output
 * @param name empty if it has none
 */
public record Step(
        String label, int number, String name, Origin origin, Place place, Channels channels, Action action) {
    public List<Goal> goals() {
        return action.goals();
    }

    public boolean isLive() {
        return action.isLive(place);
    }

    public boolean changesRate() {
        return goals().stream().anyMatch(goal -> goal.conversion().isPresent());
    }

    public boolean splits() {
        return goals().stream().anyMatch(goal -> goal.outputs().size() > 1);
    }

    /** Its label and its channels, as in "step 2 on the left channel". It is empty if neither says anything. */
    public String inWords() {
        return (label + (channels.isAll() ? "" : " on " + channels.inWords())).strip();
    }
}
