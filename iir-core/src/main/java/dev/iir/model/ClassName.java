package dev.iir.model;

import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;

/** The name of a generated class. An empty package is Java's unnamed one. */
public record ClassName(String packageName, String simpleName) {
    /**
     * Generated code imports these types, so no spec may take their names. Any other type is named in full there, since
     * a longer list would refuse specs that built before.
     */
    public static final List<String> TYPES_IN_USE = List.of(
            "java.lang.Double",
            "java.lang.Float",
            "java.lang.IllegalArgumentException",
            "java.lang.IllegalStateException",
            "java.lang.IndexOutOfBoundsException",
            "java.lang.Math",
            "java.lang.ModuleLayer",
            "java.lang.Object",
            "java.lang.Override",
            "java.lang.Short",
            "java.lang.String",
            "java.lang.System",
            "jdk.incubator.vector.DoubleVector",
            "jdk.incubator.vector.FloatVector",
            "jdk.incubator.vector.VectorSpecies");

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

    /** Whether this is the name of the other class's package, or of one above it. */
    public boolean namesPackageOf(ClassName other) {
        return !packageName.isEmpty() && other.toString().startsWith(this + ".");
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
