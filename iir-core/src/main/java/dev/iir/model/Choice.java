package dev.iir.model;

import java.util.List;
import java.util.Locale;

/** An enum whose constants a spec names. */
public interface Choice {
    String name();

    /** The constant as a spec writes it. */
    default String spelling() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Other tools' names for it. */
    default List<String> aliases() {
        return List.of();
    }
}
