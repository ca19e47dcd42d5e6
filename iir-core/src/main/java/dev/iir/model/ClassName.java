package dev.iir.model;

import java.util.StringJoiner;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;

/** The name of a generated class. An empty package is Java's unnamed one. */
public record ClassName(String packageName, String simpleName) {
    /** Returns {@code text}, such as a Maven groupId, as a legal package name, in the way that the JLS suggests. */
    public static String legalPackage(String text) {
        StringJoiner name = new StringJoiner(".");
        for (String part : text.split("\\.", -1)) {
            String legal = part.replaceAll("[^\\p{L}\\p{Nd}_]", "_");
            if (!legal.isEmpty()) {
                legal = Character.isDigit(legal.charAt(0)) ? "_" + legal : legal;
                name.add(isIdentifier(legal) ? legal : legal + "_");
            }
        }
        return name.toString();
    }

    public static boolean isQualifiedName(String name) {
        return Stream.of(name.split("\\.", -1)).allMatch(ClassName::isIdentifier);
    }

    /** Stricter than Java, which lets control characters into a name. */
    public static boolean isIdentifier(String name) {
        return SourceVersion.isIdentifier(name)
                && !SourceVersion.isKeyword(name)
                && name.codePoints().noneMatch(Character::isIdentifierIgnorable);
    }

    /** The class's source file under a source root. */
    public String sourcePath() {
        return toString().replace('.', '/') + ".java";
    }

    @Override
    public String toString() {
        return packageName.isEmpty() ? simpleName : packageName + "." + simpleName;
    }
}
