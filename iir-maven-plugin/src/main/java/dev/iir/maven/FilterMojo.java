package dev.iir.maven;

import dev.iir.Listener;
import dev.iir.diagnostic.CompilationException;
import java.io.File;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.PluginParameterExpressionEvaluator;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;
import org.sonatype.plexus.build.incremental.BuildContext;

/** What the goals share: the parameters of the compiler, and the way from its diagnostics to Maven and the IDE. */
abstract class FilterMojo extends AbstractMojo {
    /** The folder of specs: *.yaml and *.yml files, at any depth. */
    @Parameter(property = "iir.sourceDirectory", defaultValue = "${project.basedir}/src/main/filters")
    File sourceDirectory;

    /** The source root to which generate writes the classes. */
    @Parameter(property = "iir.outputDirectory", defaultValue = "${project.build.directory}/generated-sources/iir")
    File outputDirectory;

    /** The folder to which report writes. */
    @Parameter(property = "iir.reportDirectory", defaultValue = "${project.build.directory}/iir-report")
    File reportDirectory;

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

    @Parameter(defaultValue = "${project}", readonly = true)
    MavenProject project;

    @Parameter(defaultValue = "${session}", readonly = true)
    MavenSession session;

    @Parameter(defaultValue = "${mojoExecution}", readonly = true)
    MojoExecution mojoExecution;

    final BuildContext buildContext;

    FilterMojo(BuildContext buildContext) {
        this.buildContext = buildContext;
    }

    /** {@code executions} has this goal's own, or for a goal that was run by hand the pom's. Some may be skipped. */
    abstract void run(List<Execution> executions, Listener listener)
            throws CompilationException, IOException, InterruptedException;

    boolean isRunByHand() {
        return Execution.BY_HAND.equals(mojoExecution.getExecutionId());
    }

    PomExecutions pom(Execution own) {
        return new PomExecutions(project, new PluginParameterExpressionEvaluator(session, mojoExecution), own);
    }

    static List<Execution> notSkipped(List<Execution> executions) {
        return executions.stream().filter(execution -> !execution.skip()).toList();
    }

    @Override
    public void execute() throws MojoExecutionException, MojoFailureException {
        Execution own = new Execution(
                Objects.requireNonNullElse(mojoExecution.getExecutionId(), "default"),
                sourceDirectory.toPath(),
                outputDirectory.toPath(),
                reportDirectory.toPath(),
                cacheDirectory.toPath(),
                packageName,
                Optional.ofNullable(threads),
                force,
                requireLock,
                skip);
        BuildListener listener = new BuildListener(getLog(), buildContext);
        try {
            List<Execution> executions = isRunByHand() ? pom(own).standingFor(mojoExecution.getGoal()) : List.of(own);
            if (executions.stream().anyMatch(Execution::skip)) {
                getLog().info("Skipping the filters, as iir.skip is set");
            }
            run(executions, listener);
        } catch (CompilationException e) {
            listener.markErrors(e.errors());
            int count = e.errors().size();
            // Some IDEs show nothing but this text. It has no cause, or Maven would print every error a second time.
            throw new MojoFailureException(
                    (count == 1 ? "A filter spec has a problem:\n" : "The filter specs have " + count + " problems:\n")
                            + e.getMessage());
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
