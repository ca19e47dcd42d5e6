package dev.iir.spec.data;

import dev.iir.model.Limits;
import dev.iir.spec.yaml.BadValue;
import dev.iir.spec.yaml.Spelling;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Rows of numbers under any lines of text, as instruments and spreadsheets write them.
 *
 * @param firstRow the index of the first line that is a row
 */
record Table(DataText text, Separator separator, int firstRow) {
    record Point(DataText.Line line, double hertz, double level) {}

    static final String EXAMPLE = "give a frequency and a level on each line, as in '1000 -0.5'";

    private static final Pattern NUMBER = Pattern.compile(
            "(?i)([-+]?[.,]?\\d[\\d.,' \\u2019]{0,40}(?<![, '\\u2019])(?:e[-+]?\\d{1,3})?) *(k|k?hz|db)?");
    private static final Pattern GROUPING_SPACE = Pattern.compile("[ '\\u2019](?=\\d{3}(?!\\d))");
    /** A comment, or a line with no digit. A spreadsheet's error, such as #REF!, is no comment. */
    private static final Pattern NO_ROW = Pattern.compile("\\s*\"?(?:#(?!N/A|[A-Z/0]+[!?])|[*%!]|//|; *\\p{L}).*|\\D*");

    private static final Pattern FREQUENCY = Pattern.compile("(?i)fr.q|(?<![a-jl-z])hz|^f$");
    private static final Pattern NO_LEVEL =
            Pattern.compile("(?i)phas|\\bdeg|\\brad\\b|\\u00b0|coheren|delay|imped|ohm|index|^(#|n|no\\.?|id|)$");

    /** A header is seldom longer, and the rows that follow show the separator. */
    private static final int LINES_TRIED = 500;

    private static final int LONGEST_ROW = 4000;

    static boolean isIn(DataText text) {
        return Stream.of(Separator.values())
                .anyMatch(separator -> rowsAmongFirst(text, separator).count() > 1);
    }

    static Table of(DataText text) {
        Separator separator = Collections.max(
                List.of(Separator.values()),
                Comparator.comparingLong(each -> rowsAmongFirst(text, each).count()));
        return new Table(
                text,
                separator,
                rowsAmongFirst(text, separator)
                        .findFirst()
                        .orElseThrow(
                                () -> new BadValue(text.start(), "the measurement has no row of numbers", EXAMPLE)));
    }

    /** Every row, with the level from the named column, or else from the only one. */
    List<Point> points(Optional<String> column) {
        List<String> first = separator.split(text.lines().get(firstRow).text());
        List<Integer> numeric = IntStream.range(0, first.size())
                .filter(i -> isNumber(first.get(i)))
                .boxed()
                .collect(Collectors.toCollection(ArrayList::new));
        Optional<List<String>> names = names(numeric.get(numeric.size() - 1) + 1);
        int ofFrequency = numeric.stream()
                .filter(i -> names.filter(all -> FREQUENCY.matcher(all.get(i)).find())
                        .isPresent())
                .findFirst()
                .orElse(numeric.get(0));
        numeric.removeIf(i -> i == ofFrequency);
        int ofLevel = names.isPresent() ? levelColumn(names.get(), numeric, column) : numeric.get(0);
        if (names.isEmpty() && column.isPresent()) {
            throw new BadValue(
                    text.start(),
                    "the measurement has no header that names its columns",
                    "remove column from the spec");
        }
        boolean inKilohertz = names.filter(
                        all -> all.get(ofFrequency).toLowerCase(Locale.ROOT).contains("khz"))
                .isPresent();

        List<DataText.Line> rows = rows(ofFrequency);
        List<String> cells = new ArrayList<>();
        for (DataText.Line row : rows) {
            List<String> fields = separator.split(row.text());
            if (Math.max(ofFrequency, ofLevel) >= fields.size()
                    || !isNumber(fields.get(ofFrequency))
                    || !isNumber(fields.get(ofLevel))) {
                throw row.refuse(
                        "the row " + row.quoted() + " is not a frequency and a level", "mend it, or delete it");
            }
            cells.add(fields.get(ofFrequency));
            cells.add(fields.get(ofLevel));
        }
        String grouping = groupingMark(cells);
        return IntStream.range(0, rows.size())
                .mapToObj(i -> new Point(
                        rows.get(i),
                        number(cells.get(2 * i), grouping, inKilohertz, rows.get(i)),
                        number(cells.get(2 * i + 1), grouping, false, rows.get(i))))
                .toList();
    }

    /** A line just above the rows that has a number for a field is a damaged row. A title of words may hold one, though. */
    private List<DataText.Line> rows(int ofFrequency) {
        List<String> above = firstRow == 0
                ? List.of()
                : separator.split(text.lines().get(firstRow - 1).text());
        boolean damaged = above.size() > ofFrequency
                && (separator == Separator.SPACE
                        ? isNumber(above.get(ofFrequency))
                        : above.size() > 1 && above.stream().anyMatch(Table::isNumber));
        List<DataText.Line> rows = text.lines().stream()
                .skip(damaged ? firstRow - 1 : firstRow)
                .filter(line -> !NO_ROW.matcher(line.text()).matches())
                .toList();
        if (rows.size() > Limits.CURVE_POINTS) {
            throw DataText.tooManyPoints(rows.get(Limits.CURVE_POINTS).at());
        }
        return rows;
    }

    /** The columns' names, from the lines just above the rows. Units may have a line of their own, under the names. */
    private Optional<List<String>> names(int columns) {
        Optional<List<String>> names = Optional.empty();
        for (int i = firstRow - 1; i >= Math.max(0, firstRow - 3); i--) {
            String line = text.lines().get(i).text().replaceFirst("^\\s*(?:[#*%!]+|//) +|^[#*%!](?=\\p{L})", "");
            Optional<List<String>> own = Stream.of(separator, Separator.COMMA, Separator.SPACE)
                    .map(each -> each.split(line))
                    .filter(fields ->
                            fields.size() >= columns && fields.stream().noneMatch(Table::isNumber))
                    .filter(fields -> fields.stream()
                                    .limit(2)
                                    .anyMatch(field -> FREQUENCY.matcher(field).find())
                            || (separator != Separator.SPACE
                                    && fields.equals(separator.split(line))
                                    && fields.stream()
                                                    .filter(field -> !field.isEmpty())
                                                    .count()
                                            > 2))
                    .findFirst();
            if (own.isPresent()) {
                List<String> units = names.orElse(Collections.nCopies(columns, ""));
                names = Optional.of(IntStream.range(0, columns)
                        .mapToObj(k -> own.get().get(k) + (units.get(k).isEmpty() ? "" : " (" + units.get(k) + ")"))
                        .toList());
                if (own.get().stream().noneMatch(field -> field.matches("(?i)\\W*k?hz\\W*"))) {
                    break;
                }
            }
        }
        return names;
    }

    private int levelColumn(List<String> names, List<Integer> numeric, Optional<String> wanted) {
        List<Integer> levels = numeric.stream()
                .filter(i -> !NO_LEVEL.matcher(names.get(i)).find())
                .toList();
        List<Integer> offered = levels.isEmpty() ? numeric.subList(0, 1) : levels;
        List<Integer> chosen = wanted.map(Spelling::fold)
                .map(name -> numeric.stream()
                        .filter(i -> Spelling.fold(names.get(i)).equals(name)
                                || Spelling.fold(names.get(i).replaceFirst("[(\\[].*", ""))
                                        .equals(name))
                        .toList())
                .orElse(offered);
        if (chosen.size() != 1) {
            throw text.lines()
                    .get(firstRow - 1)
                    .refuse(
                            wanted.map(name -> "no single column is named '" + name + "'")
                                            .orElse("several columns hold levels")
                                    + offered.stream()
                                            .limit(20)
                                            .map(names::get)
                                            .collect(Collectors.joining(", ", ": there are ", "")),
                            "pick one inside curve, as in 'column: \"" + names.get(offered.get(0)) + "\"'");
        }
        return chosen.get(0);
    }

    /** Where both marks occur, one groups thousands if it only ever stands before three digits. Else there is none. */
    private static String groupingMark(List<String> cells) {
        List<String> marks = Stream.of(",", ".")
                .filter(mark -> cells.stream().anyMatch(cell -> cell.contains(mark)))
                .toList();
        return marks.stream()
                .filter(mark -> marks.size() == 2)
                .filter(mark -> {
                    Pattern grouped =
                            Pattern.compile("[-+]?[1-9]\\d{0,2}(\\" + mark + "\\d{3})+(?![\\d" + mark + "]).*");
                    return cells.stream()
                            .allMatch(cell -> !cell.contains(mark)
                                    || grouped.matcher(cell).matches());
                })
                .findFirst()
                .orElse("");
    }

    private static double number(String cell, String grouping, boolean inKilohertz, DataText.Line row) {
        MatchResult parts = NUMBER.matcher(cell).results().findFirst().orElseThrow();
        String digits = GROUPING_SPACE.matcher(parts.group(1)).replaceAll("").replace(grouping, "");
        boolean kilo = parts.group(2) == null ? inKilohertz : parts.group(2).regionMatches(true, 0, "k", 0, 1);
        try {
            return new BigDecimal(digits.replace(',', '.'))
                    .scaleByPowerOfTen(kilo ? 3 : 0)
                    .doubleValue();
        } catch (NumberFormatException e) {
            throw row.refuse(
                    "'" + cell + "' is not a number", "write it with one decimal mark, and no separator for thousands");
        }
    }

    private static IntStream rowsAmongFirst(DataText text, Separator separator) {
        return IntStream.range(0, Math.min(LINES_TRIED, text.lines().size())).filter(i -> {
            String line = text.lines().get(i).text();
            return line.length() <= LONGEST_ROW
                    && separator.split(line).stream()
                                    .filter(field -> !field.isEmpty())
                                    .limit(2)
                                    .filter(Table::isNumber)
                                    .count()
                            == 2;
        });
    }

    private static boolean isNumber(String field) {
        return NUMBER.matcher(field).matches();
    }
}
