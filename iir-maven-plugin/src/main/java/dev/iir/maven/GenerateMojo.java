package dev.iir.maven;

import dev.iir.FilterCompiler;
import dev.iir.diagnostic.CompilationException;
import dev.iir.diagnostic.Diagnostic;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import javax.inject.Inject;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.sonatype.plexus.build.incremental.BuildContext;

/** Designs each filter spec, writes its class, and adds the classes' folder as a source root. */
@Mojo(name = "generate", defaultPhase = LifecyclePhase.GENERATE_SOURCES, threadSafe = true)
public final class GenerateMojo extends FilterMojo {
    /** The source root to which the classes are written. */
    @Parameter(property = "iir.outputDirectory", defaultValue = "${project.build.directory}/generated-sources/iir")
    File outputDirectory;

    @Parameter(defaultValue = "${project}", readonly = true)
    MavenProject project;

    @Parameter(defaultValue = "${mojoExecution}", readonly = true)
    MojoExecution execution;

    @Parameter(defaultValue = "${session.userProperties}", readonly = true)
    Properties userProperties;

    @Inject
    public GenerateMojo(BuildContext buildContext) {
        super(buildContext);
    }

    @Override
    public void execute() throws MojoExecutionException, MojoFailureException {
        // First, so that a skipped or failed run still leaves the project whole.
        project.addCompileSourceRoot(outputDirectory.getPath());
        if (!buildContext.isIncremental() || hasWork()) {
            super.execute();
        }
    }

    /** An IDE runs the goal after every save of any file. */
    private boolean hasWork() {
        return !outputDirectory.isDirectory()
                || buildContext.hasDelta(sourceDirectory)
                || buildContext.hasDelta(outputDirectory)
                || buildContext.hasDelta("pom.xml");
    }

    @Override
    void run(FilterCompiler.Builder compiler) throws CompilationException, IOException, InterruptedException {
        new JavaCompilerSettings(project, userProperties).refuseKernelsOn(compiler);
        // The goal run by hand stands in for the pom's unnamed execution.
        String id = Objects.requireNonNullElse(execution.getExecutionId(), "default");
        FilterCompiler owned =
                compiler.owner(id.equals("default-cli") ? "default" : id).build();
        refuseClassesOfOtherExecutions(owned.classes());
        owned.generate(outputDirectory.toPath());
    }

    private void refuseClassesOfOtherExecutions(Map<String, Path> classes) throws CompilationException {
        List<Diagnostic> errors = new ArrayList<>();
        classes.forEach((name, spec) -> {
            String key = "dev.iir.class." + name.toLowerCase(Locale.ROOT);
            if (project.getContextValue(key) instanceof Path rival && !rival.equals(spec) && Files.exists(rival)) {
                errors.add(new Diagnostic(
                        Diagnostic.Severity.ERROR,
                        spec,
                        1,
                        1,
                        "this spec and " + rival + " of another execution give the same class, " + name,
                        "rename one of them"));
            } else {
                project.setContextValue(key, spec);
            }
        });
        if (!errors.isEmpty()) {
            throw new CompilationException(errors);
        }
    }
}
