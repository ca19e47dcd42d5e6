package dev.iir.spec.yaml;

import dev.iir.model.Key;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A number and its unit, as typed. The number stays decimal, so that 6 kHz and 6000 give the same double.
 *
 * @param unit in lower case, with no spaces; empty if there is none
 */
public record Quantity(Key key, Node.Scalar source, BigDecimal number, String unit) {
    private static final Pattern FORM =
            Pattern.compile("([-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:e[-+]?\\d{1,3})?) *\\*? *([a-z%/ ]*)");
    private static final Pattern SHARE_OF_PI = Pattern.compile("([\\d.]*) *\\*? *pi(?: */ *([1-9]\\d{0,8}))?");
    private static final int LONGEST = 80;

    /** {@code example} is shown if the text is no quantity. */
    public static Quantity of(Key key, Node node, String example) {
        Node.Scalar source = Node.scalar(key, node, example);
        String text = source.text()
                .strip()
                .toLowerCase(Locale.ROOT)
                .replace("\u03c0", "pi")
                .replace('\u00b5', 'u')
                .replace('\u03bc', 'u')
                .replaceAll("[\\u00b0\\u00ba]", "deg")
                .replace('\t', ' ')
                .replaceAll("[\\u2010-\\u2014\\u2212]", "-");
        String what = key + " " + source.quoted();
        if (text.length() > LONGEST) {
            throw new BadValue(node.at(), what + " is too long for a number", "write it as in " + example);
        }
        if (text.matches(".*\\d,\\d.*")) {
            throw new BadValue(
                    node.at(),
                    what + " has a comma, which could mark decimals or thousands",
                    "write decimals with a point, and thousands with no separator");
        }
        if (text.matches(".*\\d[ _'\\u2019]\\d.*")) {
            throw new BadValue(
                    node.at(),
                    what + " has a separator between its digits",
                    "write the digits with nothing between them");
        }
        if (text.matches("[-+]?0\\d.*")) {
            throw new BadValue(
                    node.at(), what + " has a leading zero, which YAML may read as octal", "remove the zero");
        }
        Matcher share = SHARE_OF_PI.matcher(text);
        String divisor = "1";
        if (share.matches()) {
            text = (share.group(1).isEmpty() ? "1" : share.group(1)) + "pi";
            divisor = Objects.requireNonNullElse(share.group(2), "1");
        }
        Matcher form = FORM.matcher(text);
        if (!form.matches()) {
            throw new BadValue(node.at(), what + " is not a number", "write it as in " + example);
        }
        BigDecimal number = new BigDecimal(form.group(1)).divide(new BigDecimal(divisor), MathContext.DECIMAL128);
        if (Double.isInfinite(number.doubleValue())) {
            throw new BadValue(node.at(), what + " is too large", "write it as in " + example);
        }
        return new Quantity(key, source, number, form.group(2).replace(" ", ""));
    }

    public double value() {
        return number.doubleValue();
    }

    /** A refusal that opens with the key and the text. */
    public BadValue refuse(String problem, String cure) {
        return new BadValue(source.at(), key + " " + source.quoted() + " " + problem, cure);
    }

    public BadValue wrongUnit(String units) {
        return refuse(unit.isEmpty() ? "has no unit, so it is ambiguous" : "has the wrong unit", "give it in " + units);
    }
}
