package dev.iir.spec;

import dev.iir.model.Key;
import dev.iir.spec.yaml.BadValue;
import dev.iir.spec.yaml.Node;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.function.Consumer;

/**
 * Where a spec lies.
 *
 * @param folder the folder of specs. A build watches only that, so no file that a spec names may lie outside it.
 * @param opened hears of each such file
 */
record SpecFile(Path path, Path folder, Consumer<Path> opened) {
    /** Its path within the folder. macOS may store an accent apart from its letter. */
    String name() {
        return Normalizer.normalize(folder.relativize(path).toString().replace('\\', '/'), Normalizer.Form.NFC);
    }

    /** Finds the file that the key {@code file} names. */
    Path sibling(Node node) {
        Node.Scalar typed = Node.scalar(Key.FILE, node, "headphones.txt");
        Path file;
        try {
            file = path.resolveSibling(typed.text().strip().replace('\\', '/')).normalize();
        } catch (InvalidPathException e) {
            throw new BadValue(node.at(), "file " + typed.quoted() + " is not a path", "write it as in headphones.txt");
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
                    "give its path from the spec's own folder, in its exact letter case");
        }
        opened.accept(file);
        return file;
    }
}
