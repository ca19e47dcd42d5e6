package dev.iir.store;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.Objects;
import java.util.UUID;

/** Writes files so that no reader, and no later build, ever sees half of one. */
public final class AtomicFiles {
    /** With waits that double from 2 ms, these take about a second. */
    private static final int MOVE_ATTEMPTS = 10;

    /** As the system's own limit. It ends a chain of links that is a loop. */
    private static final int MOST_LINKS = 40;

    /** One attempt at a change to the file system. */
    interface Change {
        void make() throws IOException;
    }

    private AtomicFiles() {}

    /** Leaves a file that already holds the text alone, timestamp and all. Returns whether it wrote. */
    public static boolean write(Path file, String text) throws IOException {
        if (holds(file, text)) {
            return false;
        }
        // A move onto a symbolic link would replace the link, and leave the file that it shares as it was.
        Path target = linkTarget(file);
        Path folder = Objects.requireNonNull(target.toAbsolutePath().getParent());
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        // Not createTempFile, whose files only their owner may read.
        Path temporary = folder.resolve(".iir-" + UUID.randomUUID() + ".tmp");
        try {
            Files.write(temporary, text.getBytes(StandardCharsets.UTF_8), StandardOpenOption.CREATE_NEW);
            patiently(() -> Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE));
        } finally {
            Files.deleteIfExists(temporary);
        }
        return true;
    }

    /** On Windows a virus scanner or an indexer holds a new file for a moment, and no one may move or delete it then. */
    static void patiently(Change change) throws IOException {
        for (int attempt = 1; ; attempt++) {
            try {
                change.make();
                return;
            } catch (FileSystemException e) {
                // A sharing violation has no subclass of its own.
                if (attempt == MOVE_ATTEMPTS
                        || !(e instanceof AccessDeniedException || e.getClass() == FileSystemException.class)) {
                    throw e;
                }
            }
            try {
                Thread.sleep(1L << attempt);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new InterruptedIOException("interrupted while waiting for a file");
            }
        }
    }

    private static Path linkTarget(Path file) throws IOException {
        Path target = file;
        for (int links = 0; Files.isSymbolicLink(target); links++) {
            if (links == MOST_LINKS) {
                throw new FileSystemLoopException(file.toString());
            }
            target = target.resolveSibling(Files.readSymbolicLink(target));
        }
        return target;
    }

    static boolean holds(Path file, String text) throws IOException {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        return Files.isRegularFile(file)
                && Files.size(file) == bytes.length
                && Arrays.equals(Files.readAllBytes(file), bytes);
    }

    /** Up to {@code limit} bytes of a file, as text. Damage then shows as wrong text, and not as an exception. */
    static String readStart(Path file, int limit) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(limit), StandardCharsets.UTF_8);
        }
    }
}
