package dev.iir.spec.yaml;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Matches words as people type them. */
public final class Spelling {
    private Spelling() {}

    /** Makes {@code sampleRate}, {@code Sample-Rate} and {@code sample_rate} equal. */
    public static String fold(String word) {
        return word.toLowerCase(Locale.ROOT).replace("-", "").replace("_", "").replace(" ", "");
    }

    /** The word that {@code typed} is a slip or a part of, if there is one. */
    public static Optional<String> nearest(String typed, List<String> words) {
        String folded = fold(typed);
        return words.stream()
                // What follows a whole word is no slip. It means something, which that word would drop.
                .filter(word -> !folded.contains(fold(word))
                        || folded.length() <= fold(word).length() + 1)
                .filter(word -> distance(folded, fold(word))
                                <= Math.min(word.length() - 1, Math.max(1, (word.length() + 1) / 3))
                        || (folded.length() >= 4 && fold(word).contains(folded)))
                .min(Comparator.comparingInt(word -> distance(folded, fold(word))));
    }

    /** Edits between two words, where swapping two neighbours is one edit. */
    private static int distance(String typed, String word) {
        if (typed.length() > 2 * word.length()) {
            return typed.length();
        }
        int[][] edits = new int[typed.length() + 1][word.length() + 1];
        for (int i = 0; i <= typed.length(); i++) {
            for (int j = 0; j <= word.length(); j++) {
                if (i == 0 || j == 0) {
                    edits[i][j] = i + j;
                    continue;
                }
                int replace = edits[i - 1][j - 1] + (typed.charAt(i - 1) == word.charAt(j - 1) ? 0 : 1);
                edits[i][j] = Math.min(replace, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
                if (i > 1
                        && j > 1
                        && typed.charAt(i - 1) == word.charAt(j - 2)
                        && typed.charAt(i - 2) == word.charAt(j - 1)) {
                    edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
                }
            }
        }
        return edits[typed.length()][word.length()];
    }
}
