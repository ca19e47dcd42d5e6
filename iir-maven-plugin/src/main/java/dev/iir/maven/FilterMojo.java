package dev.iir.maven;

import dev.iir.FilterCompiler;
import dev.iir.diagnostic.CompilationException;
import java.io.File;
import java.io.IOException;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;
import org.sonatype.plexus.build.incremental.BuildContext;

/** What the goals share: the parameters of the compiler, and the way from its diagnostics to Maven and the IDE. */
abstract class FilterMojo extends AbstractMojo {
    /** The folder of specs: *.yaml and *.yml files, at any depth. */
    @Parameter(property = "iir.sourceDirectory", defaultValue = "${project.basedir}/src/main/filters")
    File sourceDirectory;

    /** Where designs are kept between builds. The default outlives mvn clean, and CI keeps it with the repository. */
    @Parameter(property = "iir.cacheDirectory", defaultValue = "${settings.localRepository}/.cache/iir")
    File cacheDirectory;

    /** The package of the specs that lie directly in the source directory. It is made a legal package name. */
    @Parameter(property = "iir.packageName", defaultValue = "${project.groupId}")
    String packageName;

    /** How many threads design. The default is the number of processors. No result depends on it. */
    @Parameter(property = "iir.threads")
    @Nullable
    Integer threads;

    /** Designs again, whatever the cache holds. */
    @Parameter(property = "iir.force", defaultValue = "false")
    boolean force;

    /** Fails on a missing or stale lock file. */
    @Parameter(property = "iir.requireLock", defaultValue = "false")
    boolean requireLock;

    /** Does nothing, except that generate still adds its source root. */
    @Parameter(property = "iir.skip", defaultValue = "false")
    boolean skip;

    final BuildContext buildContext;

    FilterMojo(BuildContext buildContext) {
        this.buildContext = buildContext;
    }

    abstract void run(FilterCompiler.Builder compiler) throws CompilationException, IOException, InterruptedException;

    @Override
    public void execute() throws MojoExecutionException, MojoFailureException {
        if (skip) {
            getLog().info("Skipping the filters, as iir.skip is set");
            return;
        }
        BuildListener listener = new BuildListener(getLog(), buildContext);
        try {
            FilterCompiler.Builder compiler = FilterCompiler.forSpecs(sourceDirectory.toPath())
                    .cacheDirectory(cacheDirectory.toPath())
                    .packageName(packageName)
                    .force(force)
                    .requireLock(requireLock)
                    .listener(listener);
            run(threads == null ? compiler : compiler.threads(threads));
        } catch (CompilationException e) {
            e.errors().forEach(listener::show);
            int count = e.errors().size();
            // No cause, or Maven would print every error a second time.
            throw new MojoFailureException(
                    count == 1
                            ? "A filter spec has a problem: see above"
                            : "The filter specs have " + count + " problems: see above");
        } catch (IllegalArgumentException e) {
            throw new MojoFailureException(e.getMessage(), e);
        } catch (IOException e) {
            throw new MojoExecutionException(
                    "A file cannot be read or written (" + e + "); check the path and its permissions", e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new MojoExecutionException("Interrupted; the designs that were finished are in the cache", e);
        }
    }
}
