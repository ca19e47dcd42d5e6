package dev.iir.spec.data;

import dev.iir.model.Limits;
import dev.iir.model.Position;
import dev.iir.model.Units;
import dev.iir.spec.yaml.BadValue;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A measurement: rows of frequency and level, or one {@code GraphicEQ} line.
 *
 * @param hertz ascending, and above 0
 * @param levels in dB
 * @param preamp in dB, from the lines beside a {@code GraphicEQ} line
 */
public record Measured(List<Double> hertz, List<Double> levels, double preamp) {
    private static final Pattern GRAPHIC = Pattern.compile("(?i)\\s*GraphicEQ\\s*:");

    /** {@code column} names the column of levels. Returns nothing if the text was refused. */
    public static Optional<Measured> read(DataText text, Optional<String> column) {
        return text.problems().attempt(() -> {
            boolean isGraphic = isGraphic(text);
            Optional<DataText.Line> command = text.find(isGraphic ? PresetText.FILTER : PresetText.LINE);
            if (command.isPresent()) {
                throw command.get()
                        .refuse(
                                "this is a line of a preset, and a curve takes a measurement",
                                isGraphic
                                        ? "give the Filter lines to equalizer, in a second step under chain"
                                        : "give it to equalizer, as in 'equalizer: { file: ... }' or under 'equalizer: |'");
            }
            return of(Table.of(rowsOf(text)).points(column), text);
        });
    }

    static boolean isGraphic(DataText text) {
        return text.find(GRAPHIC).isPresent();
    }

    static boolean isIn(DataText text) {
        return isGraphic(text) || Table.isIn(text);
    }

    /** A GraphicEQ line is rows with semicolons between them. */
    private static DataText rowsOf(DataText text) {
        Optional<DataText.Line> graphic = text.find(GRAPHIC);
        if (graphic.isEmpty()) {
            return text;
        }
        List<DataText.Line> rows = new ArrayList<>();
        for (DataText.Line line : text.lines()) {
            Matcher opening = GRAPHIC.matcher(line.text());
            boolean opens = opening.lookingAt();
            if (opens ? !rows.isEmpty() : line.text().matches("(?i)\\s*(channel|include)\\s*:(?!\\s*all$).*")) {
                throw line.refuse(
                        "a curve is one GraphicEQ line, for all channels",
                        "give each to a step of its own under chain, with its channel");
            }
            // An editor may have broken the long line.
            if (opens
                    || (!rows.isEmpty()
                            && !line.text().strip().startsWith("#")
                            && !PresetText.LINE.matcher(line.text()).lookingAt())) {
                int column = opens ? opening.end() : 0;
                for (String row : line.text().substring(column).split(";", -1)) {
                    rows.add(new DataText.Line(new Position(line.at().line(), column + 1), row.strip()));
                    column += row.length() + 1;
                }
            }
        }
        return new DataText(graphic.get().at(), rows, text.file(), text.problems());
    }

    /** Rows out of order are refused, since they are the sign of a number that was misread. */
    private static Measured of(List<Table.Point> all, DataText text) {
        // A spectrum may start at 0 Hz, which has no place on a logarithmic axis.
        List<Table.Point> points =
                all.stream().filter(point -> point.hertz() != 0).toList();
        if (points.size() < 2) {
            throw new BadValue(text.start(), "the measurement has under two points above 0 Hz", Table.EXAMPLE);
        }
        double direction = Math.signum(points.get(1).hertz() - points.get(0).hertz());
        NavigableMap<Double, DoubleSummaryStatistics> levels = new TreeMap<>();
        for (int i = 0; i < points.size(); i++) {
            Table.Point point = points.get(i);
            double step = i == 0 ? 0 : point.hertz() - points.get(i - 1).hertz();
            direction = direction == 0 ? Math.signum(step) : direction;
            if (!(point.hertz() > 0
                    && point.hertz() <= Limits.MAX_SAMPLE_RATE
                    && Math.abs(point.level()) <= Limits.DECIBELS)) {
                throw point.line()
                        .refuse(
                                "the row " + point.line().quoted() + " is out of range",
                                "give a frequency above 0 Hz, and then a level within " + Units.typed(Limits.DECIBELS)
                                        + " dB");
            }
            if (step * direction < 0) {
                throw point.line()
                        .refuse(
                                "the frequencies turn back here, from "
                                        + Units.hertz(points.get(i - 1).hertz()) + " to " + Units.hertz(point.hertz()),
                                "keep one measurement, sort its rows, and write thousands with no separator");
            }
            DoubleSummaryStatistics same =
                    levels.computeIfAbsent(point.hertz(), unused -> new DoubleSummaryStatistics());
            same.accept(point.level());
            if (same.getCount() == 2 && same.getMin() < same.getMax()) {
                text.problems().note(text.start(), "where a frequency has several levels, their mean is taken");
            }
        }
        return new Measured(
                List.copyOf(levels.keySet()),
                levels.values().stream()
                        .map(DoubleSummaryStatistics::getAverage)
                        .toList(),
                PresetText.preampOf(text));
    }
}
