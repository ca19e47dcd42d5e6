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
import java.util.Properties;
import java.util.stream.Stream;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;

/**
 * Reads how the project runs javac, so that a kernel it could not compile gets a plain message and not a page of
 * missing symbols. What the pom does not say is taken to be in order.
 */
record JavaCompilerSettings(MavenProject project, Properties userProperties) {
    private static final String VECTOR_MODULE = "jdk.incubator.vector";

    void refuseKernelsOn(FilterCompiler.Builder compiler) throws IOException {
        int level = setting("release")
                .or(() -> setting("source"))
                .map(text -> text.replaceFirst("^1\\.", ""))
                .filter(text -> text.matches("\\d{1,3}"))
                .map(Integer::parseInt)
                .orElse(Integer.MAX_VALUE);
        if (level < 9) {
            compiler.refuseKernel(
                    "fma",
                    "kernel: fma needs Java 9, but the project compiles for Java " + level,
                    raiseLevel(9) + ", or use kernel: portable");
        }
        List<String> problems = new ArrayList<>();
        List<String> cures = new ArrayList<>();
        if (level < 17) {
            problems.add("needs Java 17, but the project compiles for Java " + level);
            cures.add(raiseLevel(17));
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

    private static String raiseLevel(int level) {
        return "put <maven.compiler.release>" + level + "</maven.compiler.release> or higher in the pom's <properties>";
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

    /** As Maven has it: the plugin's configuration, then the command line, then the pom's properties. */
    private Optional<String> setting(String name) {
        String property = "maven.compiler." + name;
        return configurations()
                .map(configuration -> configuration.getChild(name))
                .filter(Objects::nonNull)
                .map(Xpp3Dom::getValue)
                .filter(Objects::nonNull)
                .findFirst()
                .or(() -> Optional.ofNullable(userProperties.getProperty(
                        property, project.getProperties().getProperty(property))))
                .map(String::strip)
                .filter(value -> !value.isEmpty());
    }

    /** The most specific first. */
    private Stream<Xpp3Dom> configurations() {
        Plugin plugin = project.getPlugin("org.apache.maven.plugins:maven-compiler-plugin");
        return plugin == null
                ? Stream.empty()
                : Stream.concat(
                                plugin.getExecutions().stream()
                                        .filter(execution ->
                                                execution.getGoals().contains("compile")
                                                        || "default-compile".equals(execution.getId()))
                                        .map(PluginExecution::getConfiguration),
                                Stream.ofNullable(plugin.getConfiguration()))
                        .filter(Xpp3Dom.class::isInstance)
                        .map(Xpp3Dom.class::cast);
    }
}
