package dev.iir.maven;

import dev.iir.Listener;
import dev.iir.diagnostic.Diagnostic;
import java.nio.file.Path;
import java.util.List;
import org.apache.maven.plugin.logging.Log;
import org.sonatype.plexus.build.incremental.BuildContext;
import org.sonatype.plexus.build.incremental.DefaultBuildContext;

/** Passes what the compiler says to Maven's log, and to the IDE as markers and refreshes. */
record BuildListener(Log log, BuildContext context) implements Listener {
    @Override
    public void info(String line) {
        log.info(line);
    }

    @Override
    public void warning(Diagnostic warning) {
        log.warn(warning.toString());
        mark(warning);
    }

    @Override
    public void specRead(Path spec) {
        context.removeMessages(spec.toFile());
    }

    @Override
    public void fileChanged(Path file) {
        context.refresh(file.toFile());
    }

    /** The same errors may come again, from a build that read no spec. */
    void markErrors(List<Diagnostic> errors) {
        errors.stream().map(Diagnostic::file).distinct().forEach(this::specRead);
        errors.forEach(this::mark);
    }

    private void mark(Diagnostic diagnostic) {
        boolean error = diagnostic.severity() == Diagnostic.Severity.ERROR;
        // Outside an IDE the context only logs, which would show the problem twice and in another form.
        if (!context.getClass().equals(DefaultBuildContext.class)) {
            context.addMessage(
                    diagnostic.file().toFile(),
                    diagnostic.line(),
                    diagnostic.column(),
                    diagnostic.message(),
                    error ? BuildContext.SEVERITY_ERROR : BuildContext.SEVERITY_WARNING,
                    null);
        }
    }
}
