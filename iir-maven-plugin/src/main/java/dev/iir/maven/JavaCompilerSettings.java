package dev.iir.maven;

import dev.iir.FilterCompiler;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.jspecify.annotations.Nullable;

/**
 * Reads how the project runs javac, so that a kernel it could not compile gets a plain message and not a page of
 * missing symbols. */
record JavaCompilerSettings(MavenProject project, MavenSession session) {
    /** A Java level, and how to raise it where it was set. {@code %d} in the cure stands for the new one. */
    private record Level(int number, String cure) {
        String raisedTo(int needed) {
            return cure.replace("%d", String.valueOf(needed));
        }
    }

    /** What maven-compiler-plugin compiles for if it is told nothing. */
    private static final Level DEFAULT_LEVEL = new Level(8, inProperties());

    private static final Pattern RELEASE_ARGUMENT = Pattern.compile("--release\\D{1,80}?(\\d{1,3})");
    private static final String VECTOR_MODULE = "jdk.incubator.vector";

    void refuseKernelsOn(FilterCompiler.Builder compiler) throws IOException {
        Level set = level();
        int level = set.number();
        if (level < 9) {
            compiler.refuseKernel(
                    "fma",
                    "kernel: fma needs Java 9, but the project compiles for Java " + level,
                    set.raisedTo(9) + ", or use kernel: portable");
        }
        List<String> problems = new ArrayList<>();
        List<String> cures = new ArrayList<>();
        if (level < 17) {
            problems.add("needs Java 17, but the project compiles for Java " + level);
            cures.add(set.raisedTo(17));
        }
        if (!addsVectorModule()) {
            problems.add("needs the module " + VECTOR_MODULE);
            cures.add(
                    "add <compilerArgs><arg>--add-modules=" + VECTOR_MODULE
                            + "</arg></compilerArgs> to the configuration of maven-compiler-plugin, and pass the same flag to java");
        }
        if (!problems.isEmpty()) {
            compiler.refuseKernel(
                    "vector", "kernel: vector " + String.join(", and ", problems), String.join(", and ", cures));
        }
    }

    private static String inProperties() {
        return "put <maven.compiler.release>%d</maven.compiler.release> or higher in the pom's <properties>";
    }

    /** A release wins over a source, wherever either is set, so a source is best overridden by one. */
    private Level level() {
        return MavenFourSources.targetVersion(project)
                .flatMap(version -> parse(version, "raise the <targetVersion> of the main <source> to %d or higher"))
                .or(() -> setting("release"))
                .or(() -> configurations()
                        .map(configuration -> RELEASE_ARGUMENT.matcher(configuration.toString()))
                        .filter(Matcher::find)
                        .findFirst()
                        .flatMap(found ->
                                parse(found.group(1), "raise the compiler's --release argument to %d or higher")))
                .or(() -> setting("source").map(source -> new Level(source.number(), inProperties())))
                .orElse(DEFAULT_LEVEL);
    }

    /** A level that is no number is left for javac to complain of. */
    private static Optional<Level> parse(@Nullable String text, String cure) {
        return Optional.ofNullable(text)
                .map(value -> value.strip().replaceFirst("^1\\.", ""))
                .filter(value -> !value.isEmpty())
                .map(value -> new Level(value.matches("\\d{1,3}") ? Integer.parseInt(value) : Integer.MAX_VALUE, cure));
    }

    private boolean addsVectorModule() throws IOException {
        if (configurations().anyMatch(configuration -> configuration.toString().contains(VECTOR_MODULE))) {
            return true;
        }
        for (String root : project.getCompileSourceRoots()) {
            Path moduleInfo = Path.of(root, "module-info.java");
            if (Files.isRegularFile(moduleInfo)
                    && Files.readString(moduleInfo, StandardCharsets.ISO_8859_1).contains(VECTOR_MODULE)) {
                return true;
            }
        }
        return false;
    }

    /** As Maven has it: the plugin's configuration, the command line, system properties, and the pom's properties. */
    private Optional<Level> setting(String name) {
        String property = "maven.compiler." + name;
        String onCommandLine = "pass -D" + property + "=%d or higher";
        return configurations()
                .map(configuration -> configuration.getChild(name))
                .filter(Objects::nonNull)
                .flatMap(child -> parse(
                        child.getValue(),
                        "set <" + name + ">%d</" + name + "> or higher in the configuration of maven-compiler-plugin")
                        .stream())
                .findFirst()
                .or(() -> parse(session.getUserProperties().getProperty(property), onCommandLine))
                .or(() -> parse(session.getSystemProperties().getProperty(property), onCommandLine))
                .or(() -> parse(project.getProperties().getProperty(property), inProperties()));
    }

    /** Of the execution that compiles the generated classes, and then of the plugin. Others tend to have sources of their own. */
    private Stream<Xpp3Dom> configurations() {
        Plugin plugin = project.getPlugin("org.apache.maven.plugins:maven-compiler-plugin");
        if (plugin == null) {
            return Stream.empty();
        }
        PluginExecution usual = plugin.getExecutionsAsMap().get("default-compile");
        Stream<PluginExecution> main = usual != null && !PomExecutions.isSwitchedOn(usual)
                ? plugin.getExecutions().stream()
                        .filter(execution ->
                                execution.getGoals().contains("compile") && PomExecutions.isSwitchedOn(execution))
                        .limit(1)
                : Stream.ofNullable(usual);
        return Stream.concat(main.map(PluginExecution::getConfiguration), Stream.ofNullable(plugin.getConfiguration()))
                .filter(Xpp3Dom.class::isInstance)
                .map(Xpp3Dom.class::cast);
    }
}
