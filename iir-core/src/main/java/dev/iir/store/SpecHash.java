package dev.iir.store;

import dev.iir.design.Designer;
import dev.iir.model.Goal;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;

/** Hashes what decides a design, after parsing, so that comments, key order and units change nothing. */
public final class SpecHash {
    private SpecHash() {}

    /** For a lock file. It leaves out the designer's version, so that a lock outlasts an upgrade. */
    public static String of(List<Goal> goals) {
        return sha256(goals.stream().map(CanonicalText::of).collect(Collectors.joining("---\n")));
    }

    static String cacheKey(Goal goal) {
        return sha256("designer " + Designer.VERSION + "\n" + CanonicalText.of(goal));
    }

    public static String sha256(String text) {
        try {
            return HexFormat.of()
                    .formatHex(MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8)));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java runtime has SHA-256", e);
        }
    }
}
