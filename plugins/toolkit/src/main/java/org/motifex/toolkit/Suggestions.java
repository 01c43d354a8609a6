package org.motifex.toolkit;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;

/** Finds the name that a mistyped one was probably meant to be. */
public final class Suggestions {
    private Suggestions() {}

    /** A phrase such as {@code " (did you mean 'scan'?)"}, or an empty one if no name is close. */
    public static String forName(String typed, Collection<String> names) {
        String wanted = typed.toLowerCase(Locale.ROOT);
        int allowed = Math.max(1, wanted.replace("-", "").length() / 3);
        return names.stream()
                .filter(name -> distance(wanted, name) <= allowed || (wanted.length() > 3 && name.startsWith(wanted)))
                .min(Comparator.comparingInt(name -> distance(wanted, name)))
                .map(name -> " (did you mean '" + name + "'?)")
                .orElse("");
    }

    /** The edits between two words, of which swapping two neighbours is one. */
    private static int distance(String one, String other) {
        int[][] edits = new int[one.length() + 1][other.length() + 1];
        for (int i = 0; i <= one.length(); i++) {
            for (int j = 0; j <= other.length(); j++) {
                if (i == 0 || j == 0) {
                    edits[i][j] = i + j;
                    continue;
                }
                int replaced = edits[i - 1][j - 1] + (one.charAt(i - 1) == other.charAt(j - 1) ? 0 : 1);
                edits[i][j] = Math.min(replaced, 1 + Math.min(edits[i - 1][j], edits[i][j - 1]));
                if (i > 1
                        && j > 1
                        && one.charAt(i - 1) == other.charAt(j - 2)
                        && one.charAt(i - 2) == other.charAt(j - 1)) {
                    edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
                }
            }
        }
        return edits[one.length()][other.length()];
    }
}
