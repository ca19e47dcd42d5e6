package dev.iir.maven;

import dev.iir.FilterCompiler;
import dev.iir.diagnostic.CompilationException;
import java.io.File;
import java.io.IOException;
import javax.inject.Inject;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.sonatype.plexus.build.incremental.BuildContext;

/** Writes an HTML report with plots of each filter, and its coefficients for SciPy, spreadsheets and CMSIS-DSP. */
@Mojo(name = "report", threadSafe = true)
public final class ReportMojo extends FilterMojo {
    /** The folder to which the report is written. */
    @Parameter(property = "iir.reportDirectory", defaultValue = "${project.build.directory}/iir-report")
    File reportDirectory;

    @Inject
    public ReportMojo(BuildContext buildContext) {
        super(buildContext);
    }

    @Override
    void run(FilterCompiler.Builder compiler) throws CompilationException, IOException, InterruptedException {
        getLog().info("Report: " + compiler.build().report(reportDirectory.toPath()));
    }
}
