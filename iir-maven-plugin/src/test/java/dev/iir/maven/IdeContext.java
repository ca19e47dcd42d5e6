package dev.iir.maven;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.sonatype.plexus.build.incremental.DefaultBuildContext;

/** An incremental context, as an IDE gives: it knows what changed, and keeps markers until they are removed. */
final class IdeContext extends DefaultBuildContext {
    record Marker(File file, int line, int column, int severity, String message) {}

    final List<Marker> markers = new ArrayList<>();
    final List<File> refreshed = new ArrayList<>();
    private final Map<String, Object> values = new HashMap<>();
    private Path saved;

    /** The next build is an incremental one, after this file was saved. */
    void afterSaving(Path file) {
        saved = file;
        refreshed.clear();
    }

    @Override
    public boolean isIncremental() {
        return saved != null;
    }

    @Override
    public boolean hasDelta(File file) {
        return saved == null || saved.startsWith(file.toPath());
    }

    @Override
    public boolean hasDelta(String path) {
        return saved == null || saved.endsWith(path);
    }

    @Override
    public void setValue(String key, Object value) {
        values.put(key, value);
    }

    @Override
    public Object getValue(String key) {
        return values.get(key);
    }

    @Override
    public void refresh(File file) {
        refreshed.add(file);
    }

    @Override
    public void addMessage(File file, int line, int column, String message, int severity, Throwable cause) {
        markers.add(new Marker(file, line, column, severity, message));
    }

    @Override
    public void removeMessages(File file) {
        markers.removeIf(marker -> marker.file().equals(file));
    }
}
