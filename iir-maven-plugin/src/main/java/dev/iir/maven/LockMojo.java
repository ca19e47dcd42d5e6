package dev.iir.maven;

import dev.iir.Listener;
import dev.iir.diagnostic.CompilationException;
import java.io.IOException;
import java.util.List;
import javax.inject.Inject;
import org.apache.maven.plugins.annotations.Mojo;
import org.sonatype.plexus.build.incremental.BuildContext;

/** Writes each design beside its spec as Name.lock.json, to check in, and removes the locks that have no spec. */
@Mojo(name = "lock", threadSafe = true)
public final class LockMojo extends FilterMojo {
    @Inject
    public LockMojo(BuildContext buildContext) {
        super(buildContext);
    }

    @Override
    void run(List<Execution> executions, Listener listener)
            throws CompilationException, IOException, InterruptedException {
        for (Execution execution : notSkipped(executions)) {
            execution.compiler(listener).build().lock();
        }
    }
}
