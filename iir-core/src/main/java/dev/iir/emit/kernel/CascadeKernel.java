package dev.iir.emit.kernel;

import dev.iir.emit.text.EngineOptions;
import dev.iir.form.Lattice;
import dev.iir.model.Cascade;
import dev.iir.model.Goal;
import dev.iir.model.Kernel;
import java.util.Optional;

/**
 * Writes the members of an engine that runs one cascade: {@code SECTIONS}, {@code run} on doubles, {@code step},
 * {@code rewind}, {@code reset} and {@code isSpoilt}. With float lanes it also has {@code runSteps} on floats.
 */
public interface CascadeKernel {
    String members(EngineOptions options);

    /** The fastest kernel on doubles that is allowed, and that was measured to keep the goal's limits. */
    static CascadeKernel forDoubles(Cascade cascade, Goal goal, Kernel wanted) {
        if (wanted == Kernel.VECTOR) {
            Optional<Lattice> lattice = LanePrecision.forDoubles(cascade, goal);
            if (lattice.isPresent()) {
                return new VectorKernel(lattice.get(), false);
            }
        }
        return new ScalarKernel(cascade, wanted != Kernel.PORTABLE);
    }

    /** The vector kernel with float lanes, if their rounding was measured to be far below all that the goal asks. */
    static Optional<CascadeKernel> withFloatLanes(Cascade cascade, Goal goal) {
        return LanePrecision.forFloats(cascade, goal).map(lattice -> new VectorKernel(lattice, true));
    }
}
