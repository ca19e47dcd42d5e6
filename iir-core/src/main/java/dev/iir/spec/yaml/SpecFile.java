package dev.iir.spec.yaml;

import dev.iir.model.Key;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.function.BiConsumer;

/**
 * Where a spec lies.
 *
 * @param folder the folder of specs. A build watches only that, so no file that a spec names may lie outside it.
 * @param seen is given the bytes of the spec and of each such file, as they were read
 */
public record SpecFile(Path path, Path folder, BiConsumer<Path, byte[]> seen) {
    /** Its path within the folder. macOS may store an accent apart from its letter. */
    public String name() {
        return Normalizer.normalize(folder.relativize(path).toString().replace('\\', '/'), Normalizer.Form.NFC);
    }

    /** Finds the file that a key names. */
    public SpecFile sibling(Key key, Node node) {
        String example = key == Key.FILE ? "headphones.txt" : "Rumble.yaml";
        Node.Scalar typed = Node.scalar(key, node, example);
        Path file;
        try {
            file = path.resolveSibling(typed.text().strip().replace('\\', '/')).normalize();
        } catch (InvalidPathException e) {
            throw new BadValue(node.at(), "file " + typed.quoted() + " is not a path", "write it as in " + example);
        }
        if (!file.toAbsolutePath()
                .normalize()
                .startsWith(folder.toAbsolutePath().normalize())) {
            throw new BadValue(
                    node.at(),
                    "file " + typed.quoted() + " lies outside the folder of specs, " + folder,
                    "copy it beside the spec, and give its name alone");
        }
        if (!Files.isRegularFile(file)) {
            throw new BadValue(
                    node.at(),
                    "there is no file " + file,
                    "give its path from the spec's own folder, with its ending and in its exact letter case");
        }

        return new SpecFile(file, folder, seen);
    }

    /** Through any links. */
    public boolean isSameAs(SpecFile other) {
        try {
            return Files.isSameFile(path, other.path);
        } catch (IOException unreadable) {
            return false;
        }
    }
}
