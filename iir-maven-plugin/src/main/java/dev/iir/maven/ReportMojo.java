package dev.iir.maven;

import dev.iir.FilterCompiler;
import dev.iir.Listener;
import dev.iir.diagnostic.CompilationException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.inject.Inject;
import org.apache.maven.plugins.annotations.Mojo;
import org.sonatype.plexus.build.incremental.BuildContext;

/** Writes an HTML report with plots of each filter, and its coefficients for SciPy, spreadsheets and CMSIS-DSP. */
@Mojo(name = "report", threadSafe = true)
public final class ReportMojo extends FilterMojo {
    @Inject
    public ReportMojo(BuildContext buildContext) {
        super(buildContext);
    }

    /** Executions that share a folder share one report. */
    @Override
    void run(List<Execution> executions, Listener listener)
            throws CompilationException, IOException, InterruptedException {
        Map<Path, List<FilterCompiler>> byFolder = new LinkedHashMap<>();
        notSkipped(executions)
                .forEach(execution -> byFolder.computeIfAbsent(execution.reportDirectory(), unused -> new ArrayList<>())
                        .add(execution.compiler(listener).build()));
        for (Map.Entry<Path, List<FilterCompiler>> report : byFolder.entrySet()) {
            getLog().info("Report: " + FilterCompiler.report(report.getValue(), report.getKey()));
        }
    }
}
