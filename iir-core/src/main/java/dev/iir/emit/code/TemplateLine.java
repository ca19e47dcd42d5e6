package dev.iir.emit.code;

import java.util.List;
import java.util.regex.Pattern;

/**
 * A line of a template's file: text, or a directive with the lines that it governs.
 *
 * @param place its file and line
 * @param directive such as "if", and empty for text
 * @param text the directive's subject, or the text
 */
record TemplateLine(
        String place, String directive, String text, List<TemplateLine> body, List<TemplateLine> otherwise) {
    /** A name, or a condition with two texts. */
    static final Pattern HOLE =
            Pattern.compile("\\$\\{(\\w+)}|\\$\\{([\\w!& ]+)\\?((?:\\$\\{\\w+}|[^{}:])*+):?((?:\\$\\{\\w+}|[^{}])*+)}");
}
