package dev.iir;

import dev.iir.diagnostic.CompilationException;
import dev.iir.diagnostic.Diagnostic;
import dev.iir.report.Report;
import dev.iir.store.OutputFolder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Gathers the designs of one or more folders of specs, and writes their report. */
final class Reporting {
    private Reporting() {}

    static Path write(List<Settings> sources, Path directory)
            throws CompilationException, IOException, InterruptedException {
        Report report = new Report();
        for (Settings settings : sources) {
            try (Run run = new Run(settings)) {
                for (Run.Filter filter : run.designAll(LockPolicy.USE)) {
                    run.errors.guard(
                            filter.spec(), () -> report.add(filter.spec(), filter.designs(), run::ellipticPeer));
                }
                run.errors.throwIfAny();
            }
        }
        OutputFolder folder = new OutputFolder(directory, sources.get(0).owner() + ".report", Report::isOwn);
        Map<String, String> files = report.files();
        Errors errors = new Errors();
        for (Map.Entry<String, String> file : files.entrySet()) {
            if (folder.isTaken(file.getKey(), file.getValue())) {
                errors.add(new Diagnostic(
                        Diagnostic.Severity.ERROR,
                        directory.resolve(file.getKey()),
                        1,
                        1,
                        "the report would overwrite this file, which it did not write",
                        "move the file, or choose another folder for the report"));
            }
        }
        errors.throwIfAny();
        folder.replaceWith(files).forEach(sources.get(0).listener()::fileChanged);
        return directory.resolve(Report.INDEX);
    }
}
