package dev.iir;

import dev.iir.diagnostic.Diagnostic;
import dev.iir.store.Fingerprint;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Passes on what is said of one spec, and keeps it for a build that finds the spec unchanged.
 *
 * @param inputs the fingerprint of each file that was read for it, taken from the very bytes that were read
 */
record Transcript(Listener listener, List<String> lines, List<Diagnostic> warnings, Map<Path, String> inputs)
        implements Listener {
    Transcript(Listener listener) {
        this(listener, new ArrayList<>(), new ArrayList<>(), new HashMap<>());
    }

    void saw(Path file, byte[] bytes) {
        inputs.merge(file, Fingerprint.of(bytes), (first, second) -> first.equals(second) ? first : "changed");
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
