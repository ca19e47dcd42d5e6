package dev.iir.model;

import dev.iir.diagnostic.Diagnostic;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Words a failure of the compiler's own code. */
public final class InternalFault {
    private InternalFault() {}

    public static Diagnostic in(Path spec, Throwable fault) {
        String place = Stream.of(fault.getStackTrace())
                .filter(frame -> frame.getClassName().startsWith("dev.iir."))
                .findFirst()
                .map(frame -> " in " + frame)
                .orElse("");
        return new Diagnostic(
                Diagnostic.Severity.ERROR,
                spec,
                1,
                1,
                "internal error while compiling " + spec.getFileName() + ": " + fault + place,
                "this is a fault of the compiler and not of the spec: please report it, with the spec");
    }
}
