package dev.iir.spec;

import dev.iir.model.Goal;
import java.util.Optional;

/** Reads one kind of goal. Its constructor checks all that does not depend on the sample rate. */
interface GoalReader {
    /** Returns nothing if any part was refused. */
    Optional<Goal> read(Rate rate);

    /** Finds what problems it can in a spec whose rate was refused. */
    default void checkWithoutRate() {}
}
