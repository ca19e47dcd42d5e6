package dev.iir.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.inject.Inject;
import org.apache.maven.api.di.Provides;
import org.apache.maven.api.plugin.testing.InjectMojo;
import org.apache.maven.api.plugin.testing.MojoParameter;
import org.apache.maven.api.plugin.testing.MojoTest;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sonatype.plexus.build.incremental.BuildContext;

@MojoTest
@MojoParameter(name = "cacheDirectory", value = "target/test-cache")
class MojosTest {
    private static final String BASS = "sampleRate: 48 kHz\nfamily: butterworth\norder: 4\npassband: { to: 80 Hz }\n";

    private final IdeContext ide = new IdeContext();

    @Inject
    MavenProject project;

    private Path root;
    private Path spec;
    private Path source;

    @Provides
    BuildContext buildContext() {
        return ide;
    }

    @BeforeEach
    void layOutProject(@TempDir Path folder) throws IOException {
        root = folder;
        project.setGroupId("com.acme-audio");
        project.setFile(root.resolve("pom.xml").toFile());
        project.getBuild().setDirectory(root.resolve("target").toString());
        spec = Files.writeString(
                Files.createDirectories(root.resolve("src/main/filters")).resolve("Bass.yaml"), BASS);
        source = root.resolve("target/generated-sources/iir/com/acme_audio/Bass.java");
    }

    @Test
    @InjectMojo(goal = "generate")
    void generateNeedsNoConfiguration(GenerateMojo mojo) throws Exception {
        mojo.execute();

        assertThat(source).content().contains("package com.acme_audio;");
        assertThat(project.getCompileSourceRoots())
                .contains(root.resolve("target/generated-sources/iir").toString());
    }

    @Test
    @InjectMojo(goal = "generate")
    @MojoParameter(name = "skip", value = "true")
    void skipOnlyAddsTheSourceRoot(GenerateMojo mojo) throws Exception {
        mojo.execute();

        assertThat(source).doesNotExist();
        assertThat(project.getCompileSourceRoots())
                .contains(root.resolve("target/generated-sources/iir").toString());
    }

    @Test
    @InjectMojo(goal = "generate")
    void anErrorBecomesAMarkerAndClearsAgain(GenerateMojo mojo) throws Exception {
        mojo.execute();

        ide.afterSaving(Files.writeString(spec, BASS.replace("order: 4", "order: 4.5")));
        assertThatThrownBy(mojo::execute).isInstanceOf(MojoFailureException.class);
        assertThatThrownBy(mojo::execute).isInstanceOf(MojoFailureException.class);
        assertThat(ide.markers)
                .containsExactly(new IdeContext.Marker(
                        spec.toFile(),
                        3,
                        8,
                        BuildContext.SEVERITY_ERROR,
                        "order '4.5' is not a whole number; round it"));

        ide.afterSaving(root.resolve("src/main/java/App.java"));
        assertThatThrownBy(mojo::execute).hasMessageContaining("Bass.yaml:3:8: order '4.5' is not a whole number");
        assertThat(ide.markers).hasSize(1);

        ide.afterSaving(Files.writeString(spec, BASS.replace("order: 4", "order: 5")));
        mojo.execute();
        assertThat(ide.markers).isEmpty();
        assertThat(ide.refreshed).containsExactly(source.toFile());
    }

    @Test
    @InjectMojo(goal = "generate")
    void itsOwnOutputStartsNoEndlessBuild(GenerateMojo mojo) throws Exception {
        mojo.execute();

        ide.afterSaving(source);
        mojo.execute();
        assertThat(ide.refreshed).isEmpty();

        Files.delete(source);
        mojo.execute();
        assertThat(source).exists();
    }

    @Test
    void aStaleLockIsAWarningMarker(
            @InjectMojo(goal = "lock") LockMojo lock, @InjectMojo(goal = "generate") GenerateMojo generate)
            throws Exception {
        lock.execute();
        Files.writeString(spec, BASS.replace("80 Hz", "90 Hz"));

        generate.execute();
        assertThat(ide.markers)
                .singleElement()
                .extracting(IdeContext.Marker::severity)
                .isEqualTo(BuildContext.SEVERITY_WARNING);

        lock.execute();
        assertThat(ide.markers).isEmpty();
    }

    @Test
    @InjectMojo(goal = "report")
    void reportWritesUnderTarget(ReportMojo mojo) throws Exception {
        mojo.execute();

        assertThat(root.resolve("target/iir-report/index.html")).content().contains("Bass");
    }

    @Test
    @InjectMojo(goal = "explore")
    void exploreAsksForAName(ExploreMojo mojo) {
        assertThatThrownBy(mojo::execute)
                .isInstanceOf(MojoFailureException.class)
                .hasMessageContaining("-Diir.filter=Name");
    }

    @Test
    @InjectMojo(goal = "generate")
    void aKernelThatCannotCompileSaysWhatThePomLacks(GenerateMojo mojo) throws Exception {
        project.getProperties().setProperty("maven.compiler.source", "1.8");
        Files.writeString(spec, BASS + "kernel: fma");
        assertThatThrownBy(mojo::execute).isInstanceOf(MojoFailureException.class);
        assertThat(ide.markers)
                .singleElement()
                .asString()
                .contains("line=5", "compiles for Java 8", "<maven.compiler.release>9");

        project.getProperties().setProperty("maven.compiler.source", "17");
        mojo.execute();

        Files.writeString(spec, BASS + "kernel: vector");
        assertThatThrownBy(mojo::execute).isInstanceOf(MojoFailureException.class);
        assertThat(ide.markers)
                .singleElement()
                .asString()
                .contains("<arg>--add-modules=jdk.incubator.vector</arg>")
                .doesNotContain("needs Java");
    }

    @Test
    void twoExecutionsMayNotGiveOneClass(
            @InjectMojo(goal = "generate") GenerateMojo first,
            @InjectMojo(goal = "generate") @MojoParameter(name = "sourceDirectory", value = "more") GenerateMojo second)
            throws Exception {
        Files.writeString(
                Files.createDirectory(root.resolve("more")).resolve("bass.yaml"), BASS.replace("order: 4", "order: 6"));

        first.execute();

        assertThatThrownBy(second::execute).isInstanceOf(MojoFailureException.class);
        assertThat(ide.markers).singleElement().asString().contains("of another execution give the same class");
        assertThat(source).content().contains("ORDER = 4;");
    }

    @Test
    @InjectMojo(goal = "generate")
    void theFirstOfTwoExecutionsDoesNotWriteAClassThatBothGive(GenerateMojo first) throws Exception {
        Files.writeString(Files.createDirectory(root.resolve("more")).resolve("bass.yaml"), BASS);
        Xpp3Dom folder = new Xpp3Dom("sourceDirectory");
        folder.setValue(root.resolve("more").toString());
        Xpp3Dom configuration = new Xpp3Dom("configuration");
        configuration.addChild(folder);
        PluginExecution later = new PluginExecution();
        later.setId("later");
        later.addGoal("generate");
        later.setConfiguration(configuration);
        Plugin plugin = new Plugin();
        plugin.setGroupId("dev.iir");
        plugin.setArtifactId("iir-maven-plugin");
        plugin.addExecution(later);
        project.getBuild().addPlugin(plugin);
        project.getBuild().flushPluginMap();

        assertThatThrownBy(first::execute).hasMessageContaining("give the same class");
        assertThat(source).doesNotExist();
    }

    @Test
    @InjectMojo(goal = "generate")
    void theBuildCacheIsToldWhatItLacksUntilItSeesTheSpecs(GenerateMojo mojo) {
        BuildCache cache = new BuildCache(project, mojo.session);
        Path specs = spec.getParent();
        String narrow = "<glob>{*.java,*.xml}</glob>";
        assertThat(cache.missing(specs, false, ""))
                .contains("<maven.build.cache.input.filters>src/main/filters</maven.build.cache.input.filters>");
        assertThat(cache.missing(specs, true, "")).isEmpty();
        assertThat(cache.missing(specs, false, "<include>src/</include>")).isEmpty();
        assertThat(cache.missing(specs, false, "<enabled>false</enabled>")).isEmpty();
        project.getProperties().setProperty("maven.build.cache.input.filters", "src/main/filters");
        assertThat(cache.missing(specs, false, "")).isEmpty();
        assertThat(cache.missing(specs, false, narrow))
                .contains("<maven.build.cache.input.glob>*</maven.build.cache.input.glob>");
        project.getProperties().setProperty("maven.build.cache.input.glob", "*");
        assertThat(cache.missing(specs, false, narrow)).isEmpty();
    }
}
