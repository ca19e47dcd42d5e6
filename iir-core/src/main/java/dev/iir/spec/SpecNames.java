package dev.iir.spec;

import dev.iir.diagnostic.Diagnostic;
import dev.iir.model.ClassName;
import dev.iir.model.Position;
import dev.iir.spec.yaml.BadValue;
import dev.iir.spec.yaml.Problems;
import java.io.IOException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;

/**
 * The class that each spec's path gives.
 *
 * @param classes by spec file, for the files whose names are sound
 * @param errors what is wrong with the other names
 */
public record SpecNames(List<Path> files, Map<Path, ClassName> classes, List<Diagnostic> errors) {
    public static SpecNames of(Path directory, String defaultPackage) throws IOException {
        List<Path> files = SpecFolder.find(directory, ".yaml", ".yml");
        Map<Path, ClassName> classes = new LinkedHashMap<>();
        List<Diagnostic> errors = new ArrayList<>();
        for (Path file : files) {
            Problems problems = new Problems(file);
            problems.attempt(() -> {
                        ClassName name = className(directory.relativize(file), defaultPackage);
                        classes.forEach((rival, taken) -> refuseClash(name, taken, directory, rival));
                        return name;
                    })
                    .ifPresent(name -> classes.put(file, name));
            errors.addAll(problems.errors());
        }
        return new SpecNames(files, classes, errors);
    }

    public SpecNames without(Set<Path> specs) {
        return new SpecNames(
                files.stream().filter(file -> !specs.contains(file)).toList(), classes, errors);
    }

    private static void refuseClash(ClassName name, ClassName taken, Path directory, Path rival) {
        if (name.toString().equalsIgnoreCase(taken.toString())) {
            throw new BadValue(
                    Position.START,
                    "this spec and " + directory.relativize(rival) + " give the same class, " + name
                            + " (letter case does not tell files apart on Windows and macOS)",
                    "rename one of them");
        }
        if (name.namesPackageOf(taken) || taken.namesPackageOf(name)) {
            throw new BadValue(
                    Position.START,
                    "this spec and " + directory.relativize(rival) + " make "
                            + (name.namesPackageOf(taken) ? name : taken)
                            + " both a class and a package, which Java forbids",
                    "rename the file or the folder");
        }
    }

    private static ClassName className(Path relative, String defaultPackage) {
        StringJoiner packageName = new StringJoiner(".").setEmptyValue(defaultPackage);
        for (int i = 0; i < relative.getNameCount() - 1; i++) {
            String folder = composed(relative.getName(i).toString());
            if (!ClassName.isIdentifier(folder) || (i == 0 && folder.equals("java"))) {
                throw new BadValue(
                        Position.START,
                        "the folder '" + folder + "' cannot name a Java package",
                        "rename it to a Java identifier: letters, digits and _, with no digit first, and no keyword");
            }
            packageName.add(folder);
        }
        String stem = composed(SpecFolder.stem(relative));
        StringBuilder name = new StringBuilder();
        // A name that is already a class name stays as it is, underscores and all.
        boolean asItIs = ClassName.isIdentifier(stem) && Character.isUpperCase(stem.codePointAt(0));
        for (String word : asItIs ? new String[] {stem} : stem.split("[-_ ]+", -1)) {
            if (!word.isEmpty()) {
                int first = word.codePointAt(0);
                name.appendCodePoint(Character.toUpperCase(first))
                        .append(word, Character.charCount(first), word.length());
            }
        }
        if (!ClassName.isIdentifier(name.toString())) {
            throw new BadValue(
                    Position.START,
                    "the file name gives '" + name + "', which is no Java identifier",
                    "rename the file: letters, digits and hyphens, with a letter first");
        }
        if (ClassName.TYPES_IN_USE.stream().anyMatch(type -> type.endsWith("." + name))) {
            throw new BadValue(
                    Position.START,
                    "a class named " + name + " would hide a type that generated code uses",
                    "rename the file, as to " + name + "Filter.yaml");
        }
        return new ClassName(packageName.toString(), name.toString());
    }

    /** macOS may store an accent apart from its letter. */
    private static String composed(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFC);
    }
}
