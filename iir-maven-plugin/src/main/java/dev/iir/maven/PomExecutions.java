package dev.iir.maven;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.component.configurator.expression.ExpressionEvaluationException;
import org.codehaus.plexus.component.configurator.expression.ExpressionEvaluator;
import org.codehaus.plexus.util.xml.Xpp3Dom;

/**
 * Reads the pom's executions for a goal that was run by hand. Maven gives such a goal none of their configuration, so it
 * would look for specs in the wrong place and put them in the wrong package.
 *
 * @param unconfigured the goal's own parameters, which an execution's override
 */
record PomExecutions(MavenProject project, ExpressionEvaluator evaluator, Execution unconfigured) {
    private static final String PLUGIN = "dev.iir:iir-maven-plugin";

    /** Every phase of Maven 3 and 4 holds one of these words. */
    private static final Pattern LIFECYCLE_PHASE = Pattern.compile(
            ".*(validate|initialize|sources|compile|classes|test|package|verify|install|deploy|clean|site|ready|build|all|each).*");

    /**
     * All that generate in this build, with the parameters that decide their classes. {@code unconfigured} may be one
     * of them.
     */
    List<Execution> generating() {
        Plugin plugin = project.getPlugin(PLUGIN);
        Execution defaults = new Execution(
                unconfigured.id(),
                aligned(property("sourceDirectory").orElse("src/main/filters")),
                unconfigured.outputDirectory(),
                unconfigured.reportDirectory(),
                unconfigured.cacheDirectory(),
                property("packageName").orElse(project.getGroupId()),
                Optional.empty(),
                false,
                false,
                property("skip").map(Boolean::valueOf).orElse(false));
        return new PomExecutions(project, evaluator, defaults)
                .bound(plugin == null ? List.of() : plugin.getExecutions(), "generate", defaults.reportDirectory());
    }

    /** Whether the pom itself gives an execution its folder of specs. */
    boolean namesSourceOf(String id) {
        return Stream.ofNullable(project.getPlugin(PLUGIN))
                .flatMap(plugin -> plugin.getExecutions().stream())
                .anyMatch(execution -> id.equals(execution.getId())
                        && text(execution, "sourceDirectory").isPresent());
    }

    /** Those that generate, and then those of {@code goal} that name another folder of specs. */
    List<Execution> standingFor(String goal) {
        Plugin plugin = project.getPlugin(PLUGIN);
        List<PluginExecution> all = plugin == null ? List.of() : plugin.getExecutions();
        // Whoever configures the goal by hand in the pom means just that.
        if (all.stream().anyMatch(execution -> Execution.BY_HAND.equals(execution.getId()))) {
            return List.of(unconfigured);
        }
        List<Execution> ofGoal = bound(all, goal, unconfigured.reportDirectory());
        List<Execution> executions = new ArrayList<>(bound(
                all,
                "generate",
                ofGoal.stream().map(Execution::reportDirectory).findFirst().orElse(unconfigured.reportDirectory())));
        for (Execution execution : ofGoal) {
            if (executions.stream().noneMatch(known -> known.sourceDirectory().equals(execution.sourceDirectory()))) {
                executions.add(execution);
            }
        }
        return executions.isEmpty() ? List.of(unconfigured) : executions;
    }

    private List<Execution> bound(List<PluginExecution> all, String goal, Path reportDirectory) {
        return all.stream()
                .filter(execution -> execution.getGoals().contains(goal) && isSwitchedOn(execution))
                .map(execution -> new Execution(
                        execution.getId(),
                        path(execution, "sourceDirectory").orElse(unconfigured.sourceDirectory()),
                        path(execution, "outputDirectory").orElse(unconfigured.outputDirectory()),
                        path(execution, "reportDirectory").orElse(reportDirectory),
                        path(execution, "cacheDirectory").orElse(unconfigured.cacheDirectory()),
                        text(execution, "packageName").orElse(unconfigured.packageName()),
                        text(execution, "threads").map(Integer::valueOf).or(unconfigured::threads),
                        text(execution, "force").map(Boolean::valueOf).orElse(unconfigured.force()),
                        text(execution, "requireLock").map(Boolean::valueOf).orElse(unconfigured.requireLock()),
                        text(execution, "skip").map(Boolean::valueOf).orElse(unconfigured.skip())))
                .toList();
    }

    private Optional<Path> path(PluginExecution execution, String name) {
        return text(execution, name).map(this::aligned);
    }

    private Path aligned(String path) {
        return evaluator.alignToBaseDirectory(new File(path.replace('\\', '/'))).toPath();
    }

    private Optional<String> property(String name) {
        return evaluated("${iir." + name + "}", "the property iir." + name);
    }

    private Optional<String> text(PluginExecution execution, String name) {
        Xpp3Dom child =
                execution.getConfiguration() instanceof Xpp3Dom configuration ? configuration.getChild(name) : null;
        return child == null
                ? Optional.empty()
                : evaluated(child.getValue(), name + " of the execution " + execution.getId());
    }

    private Optional<String> evaluated(String expression, String subject) {
        try {
            return Optional.ofNullable(evaluator.evaluate(expression))
                    .map(Object::toString)
                    .filter(text -> !text.isBlank());
        } catch (ExpressionEvaluationException e) {
            throw new IllegalArgumentException(subject + " cannot be evaluated: " + e.getMessage(), e);
        }
    }

    /** An execution is switched off by a phase that no lifecycle has. Most poms leave it empty, or write none. */
    static boolean isSwitchedOn(PluginExecution execution) {
        return execution.getPhase() == null
                || LIFECYCLE_PHASE.matcher(execution.getPhase().strip()).matches();
    }
}
