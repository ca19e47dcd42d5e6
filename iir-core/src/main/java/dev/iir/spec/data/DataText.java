package dev.iir.spec.data;

import dev.iir.model.Limits;
import dev.iir.model.Position;
import dev.iir.spec.yaml.BadValue;
import dev.iir.spec.yaml.Node;
import dev.iir.spec.yaml.Problems;
import dev.iir.spec.yaml.SpecFile;
import dev.iir.spec.yaml.SpecText;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The text of a preset or a measurement, from a file of its own or pasted into a spec.
 *
 * @param lines all that are not blank
 * @param problems those of the file that holds the text
 */
public record DataText(Position start, List<Line> lines, SpecFile file, Problems problems) {
    private static final Pattern DASH = Pattern.compile("[\\u2010-\\u2014\\u2212]");

    /** A line with no space at its end. */
    record Line(Position at, String text) {
        String quoted() {
            return new Node.Scalar(at, text.strip()).quoted();
        }

        BadValue refuse(String problem, String cure) {
            return new BadValue(at, problem, cure);
        }
    }

    public static Optional<DataText> ofFile(SpecFile file, Problems ofSpec) {
        Problems problems = ofSpec.in(file.path());
        return problems.attempt(
                () -> of(SpecText.readData(file.path(), file.seen()), Position.START, 1, file, problems));
    }

    /** A block of text starts on the line after its bar. */
    public static DataText pasted(Node.Scalar block, SpecFile file, Problems problems) {
        return of(block.text(), block.at(), block.at().line() + (block.text().contains("\n") ? 1 : 0), file, problems);
    }

    private static DataText of(String text, Position start, int firstLine, SpecFile file, Problems problems) {
        List<Line> lines = new ArrayList<>();
        int number = firstLine;
        for (Iterator<String> each = DASH.matcher(Normalizer.normalize(text, Normalizer.Form.NFKC))
                        .replaceAll("-")
                        .lines()
                        .iterator();
                each.hasNext();
                number++) {
            String line = each.next().stripTrailing();
            if (!line.isEmpty()) {
                lines.add(new Line(new Position(number, 1), line));
            }
            if (lines.size() > 2 * Limits.CURVE_POINTS) {
                throw tooManyPoints(new Position(number, 1));
            }
        }
        return new DataText(start, lines, file, problems);
    }

    /** As if it were pasted into a spec. */
    public Node.Scalar asScalar() {
        return new Node.Scalar(start, lines.stream().map(Line::text).collect(Collectors.joining("\n")));
    }

    static BadValue tooManyPoints(Position at) {
        return new BadValue(
                at,
                "the text is over the limit of " + Limits.CURVE_POINTS + " points",
                "export it with fewer, as with 96 to the octave");
    }

    Optional<Line> find(Pattern pattern) {
        return lines.stream()
                .filter(line -> pattern.matcher(line.text).lookingAt())
                .findFirst();
    }
}
