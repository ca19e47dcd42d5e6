package dev.iir.maven;

import dev.iir.FilterCompiler;
import dev.iir.Listener;
import dev.iir.diagnostic.CompilationException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import javax.inject.Inject;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;
import org.sonatype.plexus.build.incremental.BuildContext;

/** Prints a table of order against deviation, delay and cost for one spec. */
@Mojo(name = "explore", threadSafe = true)
public final class ExploreMojo extends FilterMojo {
    /** What one module came to, and the classes that it has. */
    private record Outcome(boolean found, boolean skipped, List<String> choices) {}

    private static final String OUTCOME = "dev.iir.explore";

    /** The spec to explore: its class's simple or qualified name, or its file name. */
    @Parameter(property = "iir.filter")
    @Nullable
    String filter;

    /** For a chain, the step to explore: its name, or its number from 1. */
    @Parameter(property = "iir.step")
    @Nullable
    String step;

    @Inject
    public ExploreMojo(BuildContext buildContext) {
        super(buildContext);
    }

    @Override
    void run(List<Execution> executions, Listener listener)
            throws CompilationException, IOException, InterruptedException {
        String name = filter;
        if (name == null) {
            if (notSkipped(executions).isEmpty()) {
                return;
            }
            throw new IllegalArgumentException("no spec is named; add -Diir.filter=Name");
        }
        boolean found = false;
        List<String> choices = new ArrayList<>();
        for (Execution execution : notSkipped(executions)) {
            FilterCompiler compiler = execution.compiler(listener).build();
            if (compiler.hasSpec(name)) {
                compiler.explore(name, Objects.requireNonNullElse(step, ""));
                found = true;
            }
            choices.addAll(compiler.classes().keySet());
        }
        failIfNoModuleHas(name, new Outcome(found, notSkipped(executions).isEmpty(), choices));
    }

    /** Modules may run in any order, so whichever ends last decides. */
    private void failIfNoModuleHas(String name, Outcome own) {
        List<Object> outcomes;
        synchronized (ExploreMojo.class) {
            project.setContextValue(OUTCOME, own);
            outcomes = (isRunByHand() ? session.getProjects() : List.of(project))
                    .stream().map(module -> module.getContextValue(OUTCOME)).toList();
        }
        List<Outcome> ended = outcomes.stream()
                .filter(Outcome.class::isInstance)
                .map(Outcome.class::cast)
                .toList();
        if (ended.size() == outcomes.size()
                && ended.stream().noneMatch(Outcome::found)
                && !ended.stream().allMatch(Outcome::skipped)) {
            List<String> choices = ended.stream()
                    .flatMap(outcome -> outcome.choices.stream())
                    .distinct()
                    .toList();
            throw new IllegalArgumentException("no spec in this build is named '" + name + "'; "
                    + (choices.isEmpty()
                            ? "add one under src/main/filters"
                            : "choose one of " + String.join(", ", choices)));
        }
    }
}
