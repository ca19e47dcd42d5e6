package dev.iir.maven;

import dev.iir.FilterCompiler;
import dev.iir.Listener;
import dev.iir.diagnostic.CompilationException;
import dev.iir.diagnostic.Diagnostic;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.inject.Inject;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.sonatype.plexus.build.incremental.BuildContext;

/** Designs each filter spec, writes its class, and adds the classes' folder as a source root. */
@Mojo(name = "generate", defaultPhase = LifecyclePhase.GENERATE_SOURCES, threadSafe = true)
public final class GenerateMojo extends FilterMojo {

    private static final String SUCCEEDED = "succeeded";

    @Inject
    public GenerateMojo(BuildContext buildContext) {
        super(buildContext);
    }

    @Override
    void run(List<Execution> executions, Listener listener)
            throws CompilationException, IOException, InterruptedException {
        // First, so that a skipped or failed run still leaves the project whole.
        executions.forEach(execution -> addSourceRoot(execution.outputDirectory()));
        String key = "dev.iir.outcome." + mojoExecution.getExecutionId();
        if (buildContext.isIncremental() && !hasWork()) {
            // An IDE clears the goal's error whenever the goal succeeds, and the stale class would pass for a good one.
            if (buildContext.getValue(key) instanceof CompilationException unmended) {
                throw unmended;
            }
            if (SUCCEEDED.equals(buildContext.getValue(key))) {
                return;
            }
        }
        buildContext.setValue(key, "unfinished");
        try {
            generate(executions, listener);
            buildContext.setValue(key, SUCCEEDED);
        } catch (CompilationException failure) {
            buildContext.setValue(key, failure);
            throw failure;
        }
    }

    private void generate(List<Execution> executions, Listener listener)
            throws CompilationException, IOException, InterruptedException {
        PomExecutions pom = pom(executions.get(0));
        Map<String, Execution> all = new LinkedHashMap<>();
        Stream.concat(pom.generating().stream(), executions.stream())
                .forEach(execution -> all.put(execution.id(), execution));
        // All of them, so that the first to run does not overwrite a class of a later one.
        for (Execution execution : notSkipped(List.copyOf(all.values()))) {
            refuseClassesOfOtherExecutions(execution.compiler(listener).build().classes());
        }
        Set<String> owners = all.values().stream().map(Execution::owner).collect(Collectors.toSet());
        for (Execution execution : notSkipped(executions)) {
            // Elsewhere, another module may write to the same folder. The command line's owners are named by their
            // source.
            boolean isOwnFolder = execution
                    .outputDirectory()
                    .normalize()
                    .startsWith(Path.of(project.getBuild().getDirectory()).normalize());
            FilterCompiler.Builder compiler = execution
                    .compiler(listener)
                    .owner(execution.owner())
                    .retiredOwners(owner -> isOwnFolder && !owners.contains(owner) && !owner.startsWith("source-"));
            new JavaCompilerSettings(project, session).refuseKernelsOn(compiler);
            if (!compiler.build().generate(execution.outputDirectory()).isEmpty()) {
                new BuildCache(project, session)
                        .warningFor(execution.sourceDirectory(), pom.namesSourceOf(execution.id()))
                        .ifPresent(getLog()::warn);
            }
        }
    }

    /** Under Maven 4 the pom may name the folder as a source of one module, and must not get it a second time. */
    private void addSourceRoot(Path folder) {
        if (project.getCompileSourceRoots().stream()
                        .noneMatch(root -> Path.of(root).normalize().equals(folder.normalize()))
                && !MavenFourSources.addBesideMain(project, folder)) {
            project.addCompileSourceRoot(folder.toString());
        }
    }

    /** An IDE runs the goal after every save of any file. */
    private boolean hasWork() {
        return !outputDirectory.isDirectory()
                || buildContext.hasDelta(sourceDirectory)
                || buildContext.hasDelta(outputDirectory)
                || buildContext.hasDelta("pom.xml");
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
