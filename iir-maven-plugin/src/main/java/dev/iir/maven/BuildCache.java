package dev.iir.maven;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Properties;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Resource;
import org.apache.maven.project.MavenProject;

/** Maven's build cache extension skips a module whose inputs are as they were. By default a folder of specs is none of them. */
record BuildCache(MavenProject project, MavenSession session) {
    private static final String INPUT = "maven.build.cache.input";
    private static final String GLOB = INPUT + ".glob";
    private static final String ENABLED = "maven.build.cache.enabled";

    /** @param isInPom whether the plugin's configuration names the folder, where the extension finds it by itself */
    Optional<String> warningFor(Path specs, boolean isInPom) throws IOException {
        // The extension's classes are hidden from a plugin, but it is the one that calls the goal.
        boolean isLoaded = StackWalker.getInstance()
                .walk(frames ->
                        frames.anyMatch(frame -> frame.getClassName().startsWith("org.apache.maven.buildcache.")));
        return isLoaded
                ? missing(specs, isInPom, configuration())
                        .map(properties -> "The build cache does not see the specs in " + specs
                                + ", so after a change to one it would restore the old class; add " + properties
                                + " to the pom's <properties>")
                : Optional.empty();
    }

    /** The properties that would show it the specs, if it needs any. */
    Optional<String> missing(Path specs, boolean isInPom, String configuration) {
        Properties properties = project.getProperties();
        String enabled = setting(ENABLED)
                .or(() -> elements(configuration.replaceAll("(?s)<remote\\b.*?</remote>", ""), "enabled")
                        .findFirst())
                .orElse("true");
        if (!Boolean.parseBoolean(enabled) || !Boolean.parseBoolean(properties.getProperty(ENABLED, "true"))) {
            return Optional.empty();
        }
        Path base = project.getBasedir().toPath();
        boolean seesFolder = isInPom
                || Stream.of(
                                properties.stringPropertyNames().stream()
                                        .filter(name -> name.startsWith(INPUT) && !name.equals(GLOB))
                                        .map(properties::getProperty),
                                elements(configuration, "include"),
                                project.getResources().stream().map(Resource::getDirectory),
                                Stream.ofNullable(project.getBuild().getSourceDirectory()))
                        .flatMap(Function.identity())
                        .anyMatch(input ->
                                specs.normalize().startsWith(base.resolve(input).normalize()));
        String glob = properties.getProperty(
                GLOB, elements(configuration, "glob").findFirst().orElse("*"));
        boolean seesFiles = Stream.of("a.yaml", "a.yml", "a.lock.json", "a.txt")
                .map(Path::of)
                .allMatch(FileSystems.getDefault().getPathMatcher("glob:" + glob)::matches);
        String folder = (specs.startsWith(base) ? base.relativize(specs) : specs)
                .toString()
                .replace('\\', '/');
        String name = INPUT + "." + String.valueOf(specs.getFileName()).replaceAll("\\W", "");
        return Optional.of((seesFolder ? "" : element(name, folder)) + (seesFiles ? "" : element(GLOB, "*")))
                .filter(text -> !text.isEmpty());
    }

    private String configuration() throws IOException {
        Path file = setting("maven.build.cache.configPath")
                .map(Path::of)
                .orElseGet(() -> session.getRequest()
                        .getMultiModuleProjectDirectory()
                        .toPath()
                        .resolve(".mvn/maven-build-cache-config.xml"));
        return Files.isRegularFile(file)
                ? Files.readString(file, StandardCharsets.ISO_8859_1).replaceAll("(?s)<!--.*?-->", "")
                : "";
    }

    private Optional<String> setting(String name) {
        return Optional.ofNullable(session.getUserProperties()
                .getProperty(name, session.getSystemProperties().getProperty(name)));
    }

    private static Stream<String> elements(String xml, String name) {
        return Pattern.compile("<" + name + "(?: [^>]*)?>([^<]+)<")
                .matcher(xml)
                .results()
                .map(found -> found.group(1).strip());
    }

    private static String element(String name, String value) {
        return "<" + name + ">" + value + "</" + name + ">";
    }
}
