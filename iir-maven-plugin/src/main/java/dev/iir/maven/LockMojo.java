package dev.iir.maven;

import dev.iir.FilterCompiler;
import dev.iir.diagnostic.CompilationException;
import java.io.IOException;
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
    void run(FilterCompiler.Builder compiler) throws CompilationException, IOException, InterruptedException {
        compiler.build().lock();
    }
}
