package dev.iir.report;

import dev.iir.math.Complex;
import dev.iir.model.Units;
import java.util.List;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** One plot as inline SVG. The page's style sheet gives its classes their colours. */
final class Chart {
    static final int WIDTH = 480;
    static final int HEIGHT = 290;

    private static final int TOP = 10;
    private static final int RIGHT = 18;
    private static final int BOTTOM = 44;
    private static final int DIGIT_WIDTH = 8;

    private final Axis x;
    private final Axis y;
    private final int left;
    private final int width;
    private final int height = HEIGHT - TOP - BOTTOM;
    private final StringBuilder marks = new StringBuilder();

    /** A {@code square} chart has a frame as wide as it is high, so that a circle looks like one. */
    Chart(Axis x, Axis y, boolean square) {
        this.x = x;
        this.y = y;
        int labels =
                y.ticks().stream().mapToInt(tick -> y.text(tick).length()).max().orElse(0);
        left = square ? (WIDTH - height) / 2 : 30 + DIGIT_WIDTH * Math.max(4, labels);
        width = square ? height : WIDTH - RIGHT - left;
    }

    /** Draws a curve through ascending x. Where points crowd into a pixel, it keeps their highest and lowest. */
    Chart curve(String style, double[] xs, double[] ys) {
        StringJoiner points = new StringJoiner(" ");
        for (int first = 0, end; first < xs.length; first = end) {
            int lowest = first;
            int highest = first;
            for (end = first + 1; end < xs.length && across(xs[end]) - across(xs[first]) < 0.5; end++) {
                lowest = ys[end] < ys[lowest] ? end : lowest;
                highest = ys[end] > ys[highest] ? end : highest;
            }
            for (int i : new TreeSet<>(List.of(lowest, highest))) {
                points.add(number(across(xs[i])) + "," + number(down(ys[i])));
            }
        }
        marks.append("<polyline class=\"" + style + "\" points=\"" + points + "\"/>\n");
        return this;
    }

    /** Shades where the curve may not go. A bound may be infinite. */
    Chart forbid(double fromX, double toX, double fromY, double toY) {
        if (across(toX) > across(fromX) && down(fromY) > down(toY)) {
            marks.append("<rect class=\"forbidden\" x=\"" + number(across(fromX)) + "\" y=\"" + number(down(toY))
                    + "\" width=\"" + number(across(toX) - across(fromX)) + "\" height=\""
                    + number(down(fromY) - down(toY)) + "\"/>\n");
        }
        return this;
    }

    boolean shows(Complex point) {
        return x.from() <= point.re() && point.re() <= x.to() && y.from() <= point.im() && point.im() <= y.to();
    }

    void ring(Complex at) {
        marks.append("<circle class=\"main\" r=\"4\" cx=\"" + number(across(at.re())) + "\" cy=\""
                + number(down(at.im())) + "\"/>\n");
    }

    void cross(Complex at) {
        marks.append("<path class=\"main\" d=\"M" + number(across(at.re())) + "," + number(down(at.im()))
                + "m-3.5,-3.5l7,7m0,-7l-7,7\"/>\n");
    }

    /** Draws a line through the points, in their order. */
    void outline(List<Complex> points) {
        marks.append(points.stream()
                .map(point -> number(across(point.re())) + "," + number(down(point.im())))
                .collect(Collectors.joining(" ", "<polyline class=\"frame\" points=\"", "\"/>\n")));
    }

    String figure(String title, String note) {
        StringBuilder grid = new StringBuilder();
        StringBuilder labels = new StringBuilder();
        double free = Double.NEGATIVE_INFINITY;
        for (double tick : x.ticks()) {
            grid.append("M" + number(across(tick)) + ",0v" + height);
            double half = DIGIT_WIDTH * x.text(tick).length() / 2.0;
            if (across(tick) - half > free) {
                labels.append(text(left + across(tick), TOP + height + 17, "middle", x.text(tick)));
                free = across(tick) + half;
            }
        }
        for (double tick : y.ticks()) {
            grid.append("M0," + number(down(tick)) + "h" + width);
            labels.append(text(left - 6, TOP + down(tick) + 4, "end", y.text(tick)));
        }
        String box = "x=\"" + left + "\" y=\"" + TOP + "\" width=\"" + width + "\" height=\"" + height + "\"";
        // The inner svg clips the curves to the frame.
        return "<figure><figcaption><b>" + Html.escape(title) + "</b><span class=\"note\">" + Html.escape(note)
                + "</span></figcaption>\n"
                + "<svg viewBox=\"0 0 " + WIDTH + " " + HEIGHT + "\" role=\"img\" aria-label=\"" + Html.escape(title)
                + "\">\n"
                + "<svg " + box + "><path class=\"grid\" d=\"" + grid + "\"/>\n" + marks + "</svg>\n"
                + "<rect class=\"frame\" " + box + "/>\n"
                + labels
                + text(left + width / 2.0, HEIGHT - 6, "middle", x.label())
                + "<g transform=\"rotate(-90)\">"
                + text(-TOP - height / 2.0, width == height ? left - 66 : 14, "middle", y.label()) + "</g>\n"
                + "</svg></figure>\n";
    }

    private double across(double value) {
        return width * nearFrame(x.share(value));
    }

    private double down(double value) {
        return height * (1 - nearFrame(y.share(value)));
    }

    /** A zero on the unit circle is infinitely far down in dB. */
    private static double nearFrame(double share) {
        return share > -2 ? Math.min(3, share) : -2;
    }

    private static String text(double atX, double atY, String anchor, String text) {
        return "<text x=\"" + number(atX) + "\" y=\"" + number(atY) + "\" text-anchor=\"" + anchor + "\">"
                + Html.escape(text) + "</text>\n";
    }

    private static String number(double value) {
        return Units.number(Math.rint(10 * value) / 10, 6);
    }
}
