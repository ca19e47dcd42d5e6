package dev.iir.wording;

import dev.iir.measure.Design;
import java.util.List;

/**
 * What is said of one kind of design, beside the figures that all kinds have.
 *
 * @param title as in "Elliptic filter"
 * @param purpose one sentence with no full stop, for a reader who has not seen the spec. Its levels are measured ones.
 * @param opening what comes before the common figures in the log's line; {@code afterDelay} comes among them, and {@code closing} after
 */
record Description(
        String title,
        String purpose,
        List<String> opening,
        List<String> afterDelay,
        List<String> closing,
        List<Summary.Row> rows) {
    Description(String title, String purpose) {
        this(title, purpose, List.of(), List.of(), List.of(), List.of());
    }

    static Description of(Design design) {
        return design.goal().match(new Describer(design, Title.rates(List.of(design.goal()))));
    }

    Description with(List<String> newOpening, List<String> newClosing, List<Summary.Row> newRows) {
        return new Description(title, purpose, newOpening, afterDelay, newClosing, newRows);
    }

    Description as(String newTitle, String newPurpose) {
        return new Description(newTitle, newPurpose, opening, afterDelay, closing, rows);
    }
}
