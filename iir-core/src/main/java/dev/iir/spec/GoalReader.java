package dev.iir.spec;

import dev.iir.model.Goal;
import dev.iir.model.Tuning;
import java.util.Optional;

/** Reads one kind of goal. Its constructor checks all that does not depend on the sample rate. */
interface GoalReader {
    /** Returns nothing if any part was refused. */
    Optional<Goal> read(Rate rate);

    /** Finds what problems it can in a spec whose rate was refused. */
    default void checkWithoutRate() {}

    /** What of the goal that was read last can move by itself. Empty if it could only slide as a whole. */
    default Optional<Tuning> tuning() {
        return Optional.empty();
    }
}
