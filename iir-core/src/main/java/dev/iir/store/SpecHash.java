package dev.iir.store;

import dev.iir.design.Designer;
import dev.iir.model.Mask;
import dev.iir.model.Requirement;
import dev.iir.model.Timing;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Hashes what decides a design, after parsing, so that comments, key order and units change nothing.
 *
 * <p>Lock files hold this hash, so the text that is hashed is a stored format. A new key may add a line only when it
 * is not at its default.
 */
public final class SpecHash {
    private SpecHash() {}

    /** For a lock file. It leaves out the designer's version, so that a lock outlasts an upgrade. */
    public static String of(List<Requirement> requirements) {
        return sha256(requirements.stream().map(SpecHash::canonical).collect(Collectors.joining("---\n")));
    }

    static String cacheKey(Requirement requirement) {
        return sha256("designer " + Designer.VERSION + "\n" + canonical(requirement));
    }

    static String sha256(String text) {
        try {
            return HexFormat.of()
                    .formatHex(MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8)));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java runtime has SHA-256", e);
        }
    }

    private static String canonical(Requirement requirement) {
        StringBuilder text = new StringBuilder();
        Mask mask = requirement.mask();
        mask.passbands()
                .forEach(band ->
                        line(text, "passband", band.span().from(), band.span().to(), band.level()));
        mask.stopbands()
                .forEach(band ->
                        line(text, "stopband", band.span().from(), band.span().to(), band.level()));
        mask.edgelessAttenuation().ifPresent(level -> line(text, "attenuation", level));
        line(text, "transition", mask.transitionGain());
        Timing delay = requirement.delay();
        line(text, "flat", delay.span().from(), delay.span().to());
        delay.target().ifPresent(target -> line(text, "target", target));
        delay.limit()
                .ifPresent(
                        limit -> line(text, limit.relative() ? "deviationShare" : "deviationSamples", limit.value()));
        requirement.order().ifPresent(order -> line(text, "order", order));
        line(text, "maxOrder", requirement.maxOrder());
        requirement.denominatorOrder().ifPresent(order -> line(text, "denominatorOrder", order));
        requirement.maxPoleRadius().ifPresent(radius -> line(text, "maxPoleRadius", radius));
        requirement.sections().forEach(row -> line(text, "section", row.b0(), row.b1(), row.b2(), row.a1(), row.a2()));
        line(text, "family " + requirement.family().spelling());
        line(text, "minimize " + requirement.objective().spelling());
        line(text, "effort " + requirement.effort().spelling());
        return text.toString();
    }

    private static void line(StringBuilder text, String name, double... values) {
        text.append(name);
        for (double value : values) {
            text.append(' ').append(Long.toHexString(Double.doubleToLongBits(value + 0.0)));
        }
        text.append('\n');
    }
}
