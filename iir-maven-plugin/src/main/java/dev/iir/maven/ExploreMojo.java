package dev.iir.maven;

import dev.iir.FilterCompiler;
import dev.iir.diagnostic.CompilationException;
import java.io.IOException;
import javax.inject.Inject;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;
import org.sonatype.plexus.build.incremental.BuildContext;

/** Prints a table of order against deviation, delay and cost for one spec. */
@Mojo(name = "explore", threadSafe = true)
public final class ExploreMojo extends FilterMojo {
    /** The spec to explore: its class's simple or qualified name, or its file name. */
    @Parameter(property = "iir.filter")
    @Nullable
    String filter;

    @Inject
    public ExploreMojo(BuildContext buildContext) {
        super(buildContext);
    }

    @Override
    void run(FilterCompiler.Builder compiler) throws CompilationException, IOException, InterruptedException {
        if (filter == null) {
            throw new IllegalArgumentException("no spec is named; add -Diir.filter=Name");
        }
        if (sourceDirectory.isDirectory()) {
            compiler.build().explore(filter);
        } else {
            // In a build of several modules, most have no specs.
            getLog().warn("There is nothing to explore: " + sourceDirectory + " does not exist");
        }
    }
}
