package dev.iir.emit.code;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Indents by braces, breaks long lines and drops spare blank ones, so that no piece of code has to know where it will stand. */
public final class Layout {
    private static final int WIDTH = 120;
    private static final String INDENT = "    ";

    /** A break this far left would leave a line all but empty. */
    private static final int LEAST_FILL = 30;

    private static final Pattern BREAK =
            Pattern.compile("(?<=[,=]) | (?=(?:[-+*?:]|&&|\\|\\|) |implements )|(?<=\\))(?=\\.)");

    /** A sentence of Javadoc is wrapped anew, as it may stand deeper than its template does. */
    private static final Pattern WITHIN_SENTENCE = Pattern.compile("\n(?<=[\\w,:}]\n)(?<!@code\n) *\\* (?=[a-z(])");

    private Layout() {}

    public static String of(String source) {
        List<String> lines = new ArrayList<>();
        int depth = 0;
        for (String line : WITHIN_SENTENCE
                .matcher(source)
                .replaceAll(" ")
                .lines()
                .map(String::strip)
                .toList()) {
            depth -= line.startsWith("}") ? 1 : 0;
            String indent = line.isEmpty() ? "" : INDENT.repeat(depth);
            if (line.startsWith("/**") && (indent + line).length() > WIDTH) {
                lines.add(indent + "/**");
                addComment(lines, indent + " *" + line.substring(3, line.length() - 3), indent + " * ");
                lines.add(indent + " */");
            } else if (line.startsWith("*")) {
                addComment(lines, indent + " " + line, indent + (line.matches("\\* [ @].*") ? " *     " : " * "));
            } else if (line.startsWith("/")) {
                addComment(lines, indent + line, indent + "// ");
            } else {
                addCode(lines, indent + line, indent + INDENT + INDENT);
                depth += line.endsWith("{") ? 1 : 0;
            }
        }
        return (String.join("\n", lines) + "\n")
                .replaceAll("\n{3,}", "\n\n")
                .replace("{\n\n", "{\n")
                .replaceAll("\n\n( *})", "\n$1");
    }

    private static void addComment(List<String> lines, String line, String opening) {
        int at = line.length() > WIDTH ? line.lastIndexOf(' ', WIDTH) : 0;
        lines.add(at > opening.length() ? line.substring(0, at) : line);
        if (at > opening.length()) {
            addComment(lines, opening + line.substring(at).strip(), opening);
        }
    }

    /** With no place to break outside a string, the string itself is cut. */
    private static void addCode(List<String> lines, String line, String indent) {
        int outside = line.length() > WIDTH ? shallowestBreak(line) : 0;
        int at = line.length() > WIDTH && outside == 0 ? line.lastIndexOf(' ', WIDTH - 2) : outside;
        boolean cutsString =
                line.substring(0, Math.max(0, at)).chars().filter(c -> c == '"').count() % 2 == 1;
        lines.add(at > indent.length() ? line.substring(0, at) + (cutsString ? " \"" : "") : line);
        if (at > indent.length()) {
            addCode(
                    lines,
                    indent + (cutsString ? "+ \"" : "") + line.substring(at).strip(),
                    indent);
        }
    }

    /** The last place to break among those within the fewest brackets, or 0. After an equals sign comes second. */
    private static int shallowestBreak(String line) {
        int least = line.length() - line.strip().length() + LEAST_FILL;
        int best = 0;
        int bestDepth = Integer.MAX_VALUE;
        for (Matcher place = BREAK.matcher(line); place.find() && place.start() <= WIDTH; ) {
            String before = line.substring(0, place.start()).replaceAll("\"[^\"]*\"", "");
            int depth =
                    before.chars().map(c -> c == '(' ? 2 : c == ')' ? -2 : 0).sum() + (before.endsWith("=") ? 1 : 0);
            if (place.start() > least && !before.contains("\"") && depth <= bestDepth) {
                best = place.start();
                bestDepth = depth;
            }
        }
        return best;
    }
}
