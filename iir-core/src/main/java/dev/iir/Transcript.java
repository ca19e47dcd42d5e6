package dev.iir;

import dev.iir.diagnostic.Diagnostic;
import java.util.ArrayList;
import java.util.List;

/** Passes on what is said of one spec, and keeps it for a build that finds the spec unchanged. */
record Transcript(Listener listener, List<String> lines, List<Diagnostic> warnings) implements Listener {
    Transcript(Listener listener) {
        this(listener, new ArrayList<>(), new ArrayList<>());
    }

    @Override
    public void info(String line) {
        lines.add(line);
        listener.info(line);
    }

    @Override
    public void warning(Diagnostic warning) {
        warnings.add(warning);
        listener.warning(warning);
    }

    List<String> linesWhenUnchanged() {
        return lines.stream()
                .map(line -> line.replaceFirst("\\(designed\\)$", "(cached)"))
                .toList();
    }
}
