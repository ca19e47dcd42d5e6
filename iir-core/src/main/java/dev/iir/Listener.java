package dev.iir;

import dev.iir.diagnostic.CompilationException;
import dev.iir.diagnostic.Diagnostic;
import java.nio.file.Path;

/** Hears what a {@link FilterCompiler} does. Every call comes from the thread that called the compiler. */
public interface Listener {
    /** A line for the log: progress, a filter's figures, or a row of a table. */
    default void info(String line) {}

    /** A problem that does not stop the run. Errors come at the end, in a {@link CompilationException}. */
    default void warning(Diagnostic warning) {}

    /** A spec was read, so earlier diagnostics for it no longer hold. */
    default void specRead(Path spec) {}

    /** An output file was written or deleted. A file that was already up to date is not reported. */
    default void fileChanged(Path file) {}
}
