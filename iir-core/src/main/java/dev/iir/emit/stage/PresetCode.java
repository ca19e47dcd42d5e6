package dev.iir.emit.stage;

import dev.iir.emit.code.Template;
import dev.iir.model.EqualizerBand;
import dev.iir.model.Limits;
import dev.iir.model.Units;
import java.util.List;
import java.util.stream.Stream;

/** The nested class {@code Preset}, with the reader of its text and the fit to sliders. */
public final class PresetCode {
    /** A type of band as the class names it, and as the text of a preset does. The first of {@code names} is the one written. */
    record Type(EqualizerBand.Type type, boolean firstOrder, List<String> names) {
        String constant() {
            return (firstOrder ? "FIRST_ORDER_" : "") + type.name();
        }

        /** Its part in the template of the knobs. */
        String formula() {
            return KnobsCode.method(type, firstOrder);
        }
    }

    static final List<Type> TYPES = Stream.of(false, true)
            .flatMap(first -> Stream.of(EqualizerBand.Type.values())
                    .filter(type -> !first || type.hasFirstOrder())
                    .map(type -> new Type(type, first, type.inPresets(first))))
            .toList();

    private PresetCode() {}

    public static String of() {
        return new Template()
                .using(PresetCode.class)
                .with("decibels", Units.typed(Limits.DECIBELS))
                .with("channels", Limits.CHANNELS)
                .withRows(
                        "types",
                        TYPES,
                        (row, type) -> row.with("TYPE", type.constant())
                                .with(
                                        "words",
                                        (type.firstOrder ? "first-order " : "")
                                                + type.type
                                                        .spelling()
                                                        .replace('-', ' ')
                                                        .replace("linkwitz", "Linkwitz"))
                                .with("names", String.join("|", type.names)))
                .part("all");
    }
}
