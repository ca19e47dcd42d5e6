package dev.iir.spec;

import dev.iir.model.Channels;
import dev.iir.model.Key;
import dev.iir.model.Limits;
import dev.iir.model.Position;
import dev.iir.spec.yaml.BadValue;
import dev.iir.spec.yaml.Node;
import dev.iir.spec.yaml.Spelling;
import java.util.Collections;
import java.util.OptionalInt;

/**
 * Reads {@code channel}.
 *
 * @param count the channels at the step's place; empty for any
 * @param isMixed whether a resampler before it has mixed them down
 */
record ChannelReader(OptionalInt count, boolean isMixed) {
    private static final String EXAMPLE = "left, right, mid, side, a number from 1, or a list such as [1, 3]";

    Channels read(Node node) {
        String alone = node instanceof Node.Scalar scalar ? Spelling.fold(scalar.text()) : "";
        return checked(
                switch (alone) {
                    case "mid" -> Channels.MID;
                    case "side" -> Channels.SIDE;
                    case "all" -> Channels.ALL;
                    default ->
                        Channels.of(Values.list(Key.CHANNEL, node, Limits.CHANNELS).stream()
                                .map(ChannelReader::index)
                                .toList());
                },
                node.at());
    }

    /** A list of all the channels that there are is no choice. */
    Channels checked(Channels channels, Position at) {
        int highest = channels.listed().isEmpty() ? 0 : Collections.max(channels.listed()) + 1;
        if (channels.mixes() ? count.orElse(2) != 2 : highest > count.orElse(Limits.CHANNELS)) {
            int needed = channels.mixes() ? 2 : highest;
            throw new BadValue(
                    at,
                    (channels.mixes() ? channels.inWords() + " needs a stereo pair" : "there is no channel " + highest)
                            + ": the signal has " + count.orElse(Limits.CHANNELS) + " here",
                    isMixed
                            ? "move this step before the one with outputChannels"
                            : needed > Limits.CHANNELS
                                    ? "choose a lower one"
                                    : "write 'channels: " + needed + "' at the top level, or remove channel");
        }
        return channels.listed().size() == count.orElse(-1) ? Channels.ALL : channels;
    }

    private static int index(Node node) {
        Node.Scalar typed = Node.scalar(Key.CHANNEL, node, EXAMPLE);
        String word = Spelling.fold(typed.text());
        if (word.matches("l(eft)?|r(ight)?")) {
            return word.startsWith("l") ? 0 : 1;
        }
        if (!typed.text().strip().matches("[1-9]\\d{0,8}")) {
            throw new BadValue(
                    node.at(),
                    "channel " + typed.quoted()
                            + (word.matches("mid|side") ? " cannot stand in a list" : " is not known"),
                    "write " + EXAMPLE);
        }
        return Integer.parseInt(word) - 1;
    }
}
