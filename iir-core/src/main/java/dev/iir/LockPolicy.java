package dev.iir;

import dev.iir.diagnostic.Diagnostic;
import dev.iir.measure.Design;
import dev.iir.model.FilterSpec;
import dev.iir.store.LockFile;
import java.util.List;
import java.util.Optional;

/** What a run does with the lock file beside a spec. */
enum LockPolicy {
    /** Builds from a lock that matches. */
    USE,

    /** Is about to write the locks. */
    RENEW;

    /** Returns the locked designs if the run is to take them, and reports what is wrong with a lock that it is not. */
    Optional<List<Design>> designs(FilterSpec spec, Settings settings, Errors errors, Transcript transcript) {
        LockFile.State state = LockFile.read(spec, transcript::saw);
        if (state instanceof LockFile.Matching matching) {
            return this == RENEW && settings.force() ? Optional.empty() : Optional.of(matching.designs());
        }
        String reason = "is missing";
        String cure = "run the lock goal (mvn iir:lock), and check the file in";
        if (state instanceof LockFile.Unusable unusable) {
            reason = unusable.reason();
        } else if (state instanceof LockFile.Foreign foreign) {
            reason = foreign.reason();
            cure = foreign.cure();
        }
        String problem =
                "the lock file " + LockFile.beside(spec.origin().file()).getFileName() + " " + reason;
        if (this == RENEW ? state instanceof LockFile.Foreign : settings.requireLock()) {
            errors.add(spec, List.of(), problem, cure);
        } else if (this == USE && !(state instanceof LockFile.Missing)) {
            transcript.warning(spec.origin()
                    .diagnostic(Diagnostic.Severity.WARNING, List.of(), problem + ", so it is ignored", cure));
        }
        return Optional.empty();
    }
}
