package org.motifex.plugins.words;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The most edits of each kind: one of the paper's neighbourhood functions (section 2). */
record Edits(int mismatches, int insertions, int deletions) {
    private static final Pattern FORM = Pattern.compile("(?:(1[0-6]|[0-9])m)?(?:([0-4])i)?(?:([0-4])d)?");
    private static final int MOST = 24;

    /** Reads a list such as {@code 1m,1m1i,1m1d}, in which each must admit something that no earlier one does. */
    static List<Edits> parseAll(String text) {
        List<Edits> all = Arrays.stream(text.split(",", -1)).map(Edits::parse).toList();
        if (all.size() > MOST) {
            throw new IllegalArgumentException("a list of at most " + MOST);
        }
        for (int index = 1; index < all.size(); index++) {
            Edits own = all.get(index);
            if (all.subList(0, index).stream()
                    .anyMatch(earlier -> earlier.admits(own.mismatches, own.insertions, own.deletions))) {
                throw new IllegalArgumentException("listed nearest first, with none contained in an earlier one");
            }
        }
        return all;
    }

    private static Edits parse(String text) {
        Matcher parts = FORM.matcher(text);
        if (!parts.matches() || text.chars().noneMatch(digit -> digit >= '1' && digit <= '9')) {
            throw new IllegalArgumentException("a list such as 1m,1m1i,1m1d, each with at least one edit and up to"
                    + " 16 mismatches (m), 4 insertions (i) and 4 deletions (d), in that order");
        }
        return new Edits(count(parts, 1), count(parts, 2), count(parts, 3));
    }

    private static int count(Matcher parts, int group) {
        return parts.group(group) == null ? 0 : Integer.parseInt(parts.group(group));
    }

    boolean admits(int swaps, int extra, int missing) {
        return swaps <= mismatches && extra <= insertions && missing <= deletions;
    }

    int total() {
        return mismatches + insertions + deletions;
    }

    /** The neighbourhood of these edits alone. */
    Neighbourhood around(int width) {
        return new Neighbourhood(width, mismatches, insertions, deletions);
    }
}
