package dev.iir.emit;

import dev.iir.measure.Design;
import dev.iir.model.FilterSpec;
import dev.iir.model.Kernel;
import dev.iir.wording.Summary;
import dev.iir.wording.Title;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** The class's Javadoc: the spec, and what the coefficients were measured to do. */
final class Javadoc {
    private static final int WIDTH = 110;

    /** Javadoc refuses the entity of a character that its JDK does not know yet, so only Latin letters become entities. */
    private static final int FIRST_RAW_CHARACTER = 0x250;

    private Javadoc() {}

    static String of(FilterSpec spec, List<Design> designs, boolean usesVectors) {
        List<String> lines =
                new ArrayList<>(wrap(escape(spec.description().isEmpty() ? "An IIR filter." : spec.description())));
        for (Design design : designs) {
            lines.add("");
            lines.add("<p>" + Title.of(design) + ":");
            lines.add("");
            lines.add("<ul>");
            for (Summary.Row row : Summary.rows(design)) {
                lines.addAll(wrap("  <li>" + row.subject() + ": " + row.achieved()
                        + (row.asked().isEmpty() ? "" : " (asked: " + row.asked() + ")")));
            }
            lines.add("</ul>");
        }
        if (spec.kernel() == Kernel.VECTOR && !usesVectors) {
            lines.add("");
            lines.add("<p>The vector kernel cannot run this design within its spec, so the class has a scalar one.");
        }
        lines.add("");
        lines.addAll(
                wrap(
                        "<p>An instance holds the state of one stream, and serves one thread at a time. The streaming methods"
                                + " allocate nothing"
                                + (usesVectors ? " once the JIT has compiled them" : "")
                                + ". A NaN or an infinity in the input spoils the rest of that call, and the next call starts from silence."));
        return lines.stream()
                .map(line -> (" * " + line).stripTrailing())
                .collect(Collectors.joining("\n", "/**\n", "\n */"));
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

    private static List<String> wrap(String text) {
        List<String> lines = new ArrayList<>();
        String rest = text;
        for (int cut = rest.lastIndexOf(' ', WIDTH);
                rest.length() > WIDTH && cut > 8;
                cut = rest.lastIndexOf(' ', WIDTH)) {
            lines.add(rest.substring(0, cut));
            rest = (text.startsWith(" ") ? "      " : "") + rest.substring(cut + 1);
        }
        lines.add(rest);
        return lines;
    }
}
