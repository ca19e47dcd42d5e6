package dev.iir.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.iir.FilterCompiler;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.apache.maven.execution.DefaultMavenExecutionRequest;
import org.apache.maven.execution.MavenExecutionRequest;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JavaCompilerSettingsTest {
    /**
     * Each row has the level of default-compile, of another execution, of the system and of the pom; and the cure, if
     * fma is refused.
     */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
               |    |    |    | <maven.compiler.release>9
               |    |    | 11 |
            17 | 8  |    |    |
               | 17 |    | 8  | <maven.compiler.release>9
            8  | 17 |    | 17 | set <release>9</release>
               |    | 8  | 17 | -Dmaven.compiler.release=9
               |    | 17 | 8  |
            """)
    void theLevelIsTheOneThatCompilesTheClasses(
            String usual, String extra, String system, String pom, String cure, @TempDir Path root) throws Exception {
        Plugin plugin = new Plugin();
        plugin.setArtifactId("maven-compiler-plugin");
        plugin.addExecution(compile("extra", extra));
        plugin.addExecution(compile("default-compile", usual));
        MavenProject project = new MavenProject();
        project.getBuild().addPlugin(plugin);
        MavenExecutionRequest request = new DefaultMavenExecutionRequest();
        Optional.ofNullable(system)
                .ifPresent(level -> request.getSystemProperties().setProperty("maven.compiler.release", level));
        Optional.ofNullable(pom)
                .ifPresent(level -> project.getProperties().setProperty("maven.compiler.release", level));
        Files.writeString(root.resolve("Gain.yaml"), "sections: [2, 0, 1, 0]\nkernel: fma");
        FilterCompiler.Builder compiler = FilterCompiler.forSpecs(root);
        new JavaCompilerSettings(project, sessionOf(request)).refuseKernelsOn(compiler);
        if (cure == null) {
            assertThat(compiler.build().generate(root.resolve("out"))).containsOnlyKeys("Gain");
        } else {
            assertThatThrownBy(() -> compiler.build().generate(root.resolve("out")))
                    .hasMessageContainingAll("compiles for Java 8", cure);
        }
    }

    /** Maven offers no other way to make one. */
    @SuppressWarnings("deprecation")
    private static MavenSession sessionOf(MavenExecutionRequest request) {
        return new MavenSession(null, null, request, null);
    }

    private static PluginExecution compile(String id, String level) {
        PluginExecution execution = new PluginExecution();
        execution.setId(id);
        execution.addGoal("compile");
        Xpp3Dom configuration = new Xpp3Dom("configuration");
        configuration.addChild(new Xpp3Dom("release"));
        configuration.getChild("release").setValue(level);
        execution.setConfiguration(configuration);
        return execution;
    }
}
