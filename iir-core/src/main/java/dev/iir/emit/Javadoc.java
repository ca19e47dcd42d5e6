package dev.iir.emit;

import dev.iir.measure.Design;
import dev.iir.model.FilterSpec;
import dev.iir.model.Kernel;
import dev.iir.wording.Purpose;
import dev.iir.wording.Summary;
import dev.iir.wording.Title;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** The class's Javadoc: what it does, how to use it, and what was asked beside what was measured. */
final class Javadoc {
    /** Javadoc refuses the entity of a character that its JDK does not know yet, so only Latin letters become entities. */
    private static final int FIRST_RAW_CHARACTER = 0x250;

    private Javadoc() {}

    static String of(FilterSpec spec, List<Design> designs, String usage, boolean usesVectors) {
        List<String> lines = new ArrayList<>(List.of(Purpose.of(designs)));
        if (!spec.description().isEmpty()) {
            lines.addAll(List.of("", "<p>" + escape(spec.description())));
        }
        lines.addAll(List.of("", "<pre>{@code"));
        lines.addAll(usage.lines().toList());
        lines.add("}</pre>");
        for (Design design : designs) {
            lines.addAll(List.of("", "<p>" + Title.of(design) + ", as measured:", "", "<ul>"));
            for (Summary.Row row : Summary.rows(design)) {
                lines.add("  <li>" + row.subject() + ": " + row.achieved()
                        + (row.asked().isEmpty() ? "" : " (asked: " + row.asked() + ")"));
            }
            lines.add("</ul>");
        }
        if (spec.kernel() == Kernel.VECTOR && !usesVectors) {
            lines.addAll(
                    List.of(
                            "",
                            "<p>Vectors would not run this design faster and within its spec, so the class has the fma kernel."));
        }
        lines.addAll(List.of(
                "",
                "<p>An instance holds the state of one stream, and serves one thread at a time. The streaming methods allocate nothing"
                        + (usesVectors ? " once the JIT has compiled them" : "")
                        + ". A NaN or an infinity in the input may spoil the rest of that call, but no later one."));
        return lines.stream().map(line -> " * " + line).collect(Collectors.joining("\n", "/**\n", "\n */"));
    }

    /** Leaves nothing that the compiler or Javadoc would act on: no comment end, Unicode escape, tag or markup. */
    private static String escape(String text) {
        StringBuilder escaped = new StringBuilder();
        text.codePoints().forEach(c -> {
            if (c < ' ' || c > '~' || "*\\@<>&".indexOf(c) >= 0) {
                escaped.append(c < FIRST_RAW_CHARACTER ? "&#" + c + ";" : isText(c) ? Character.toString(c) : "?");
            } else {
                escaped.append((char) c);
            }
        });
        return escaped.toString();
    }

    /** YAML's escapes can name half of a surrogate pair, which no encoding can write. */
    private static boolean isText(int c) {
        return c < Character.MIN_SURROGATE || c > Character.MAX_SURROGATE;
    }
}
