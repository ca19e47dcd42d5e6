package dev.iir.report;

import dev.iir.measure.Response;
import java.util.Optional;

/** A response that is drawn dashed, beside the one that a plot is about. */
record Peer(String name, Response response) {
    static String note(Optional<Peer> peer) {
        return peer.map(found -> " Dashed: " + found.name + ".").orElse("");
    }
}
