package dev.iir.emit.code;

import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Breaks long lines and drops spare blank ones, so that no piece of code has to know how deep it will stand. */
public final class Layout {
    private static final int WIDTH = 120;
    private static final int CONTINUATION = 8;

    /** A break this far left would leave a line all but empty. */
    private static final int LEAST_FILL = 30;

    private static final Pattern BREAK =
            Pattern.compile("(?<=[,=]) | (?=(?:[-+*?:]|&&|\\|\\|) |implements )|(?<=\\))(?=\\.)");

    private Layout() {}

    public static String of(String source) {
        return source.lines()
                .flatMap(line -> broken(line.stripTrailing(), CONTINUATION))
                .collect(Collectors.joining("\n", "", "\n"))
                .replaceAll("\n{3,}", "\n\n")
                .replace("{\n\n", "{\n")
                .replaceAll("\n\n( *})", "\n$1");
    }

    private static Stream<String> broken(String line, int continuation) {
        if (line.length() <= WIDTH) {
            return Stream.of(line);
        }
        String text = line.strip();
        String indent = line.substring(0, line.length() - text.length());
        if (text.startsWith("/**")) {
            return Stream.of("/**", " *" + text.substring(3, text.length() - 3), " */")
                    .flatMap(part -> broken(indent + part, 0));
        }
        if (text.startsWith("*") && continuation != -1) {
            return cut(
                    line,
                    line.lastIndexOf(' ', WIDTH),
                    "",
                    indent + (text.matches("\\* ( |@).*") ? "*     " : "* "),
                    0);
        }
        if (text.startsWith("//")) {
            return cut(line, line.lastIndexOf(' ', WIDTH), "", indent + "// ", 0);
        }
        String deeper = indent + " ".repeat(Math.max(0, continuation));
        int at = shallowestBreak(line, indent.length());
        // With no break outside a string, the string itself is cut.
        return at > 0
                ? cut(line, at, "", deeper, -1)
                : cut(line, line.lastIndexOf(' ', WIDTH - 2), " \"", deeper + "+ \"", -1);
    }

    private static Stream<String> cut(String line, int at, String closing, String opening, int continuation) {
        return at <= opening.length()
                ? Stream.of(line)
                : Stream.concat(
                        Stream.of(line.substring(0, at) + closing),
                        broken(opening + line.substring(at).strip(), continuation));
    }

    /** The last place to break among those within the fewest brackets, or 0. */
    private static int shallowestBreak(String line, int indent) {
        int best = 0;
        long bestDepth = Long.MAX_VALUE;
        for (MatchResult place : BREAK.matcher(line).results().toList()) {
            String before = line.substring(0, place.start()).replaceAll("\"[^\"]*\"", "");
            long depth =
                    before.chars().map(c -> c == '(' ? 1 : c == ')' ? -1 : 0).sum();
            if (place.start() > indent + LEAST_FILL
                    && place.start() <= WIDTH
                    && !before.contains("\"")
                    && depth <= bestDepth) {
                best = place.start();
                bestDepth = depth;
            }
        }
        return best;
    }
}
