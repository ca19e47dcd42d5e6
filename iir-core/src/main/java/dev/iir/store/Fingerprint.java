package dev.iir.store;

import dev.iir.model.Limits;
import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;

/** A short digest of content. Two cyclic checksums tell accidental changes apart, and cost a cold JVM next to nothing. */
public final class Fingerprint {
    public static final String NO_FILE = "none";

    private final CRC32 first = new CRC32();
    private final CRC32C second = new CRC32C();

    /** One that does not exist, or cannot be read, differs from every file that can. What is too long for any reader is cut. */
    public static String of(Path file) {
        if (!Files.isRegularFile(file)) {
            return NO_FILE;
        }
        try (InputStream content = Files.newInputStream(file)) {
            return of(content.readNBytes(Limits.DATA_BYTES + 1));
        } catch (IOException unreadable) {
            return NO_FILE;
        }
    }

    public static String of(String text) {
        return of(text.getBytes(StandardCharsets.UTF_8));
    }

    public static String of(byte[] bytes) {
        return new Fingerprint().add(bytes).toString();
    }

    /** Of the jar or the folder that the compiler runs from, or nothing if that is not known. */
    public static Optional<String> ofCompiler() {
        return Compiler.FINGERPRINT;
    }

    private Fingerprint add(byte[] bytes) {
        first.update(bytes);
        second.update(bytes);
        return this;
    }

    @Override
    public String toString() {
        return Long.toHexString((first.getValue() << Integer.SIZE) | second.getValue());
    }

    private static final class Compiler {
        static final Optional<String> FINGERPRINT = read();

        private Compiler() {}

        private static Optional<String> read() {
            CodeSource source = Fingerprint.class.getProtectionDomain().getCodeSource();
            if (source == null || source.getLocation() == null) {
                return Optional.empty();
            }
            try (Stream<Path> files = Files.walk(Path.of(source.getLocation().toURI()), FileVisitOption.FOLLOW_LINKS)) {
                Fingerprint all = new Fingerprint();
                for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
                    all.add(Files.readAllBytes(file));
                }
                return Optional.of(all.toString());
            } catch (IOException | URISyntaxException | RuntimeException notFiles) {
                return Optional.empty();
            }
        }
    }
}
