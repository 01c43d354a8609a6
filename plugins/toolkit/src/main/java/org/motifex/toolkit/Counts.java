package org.motifex.toolkit;

/** Whole numbers as messages, summaries and reports show them. */
public final class Counts {
    private Counts() {}

    /** A number with its thousands marked, the same in every locale. */
    public static String of(long number) {
        StringBuilder digits = new StringBuilder(Long.toString(number));
        for (int at = digits.length() - 3; at > 0; at -= 3) {
            digits.insert(at, ',');
        }
        return digits.toString();
    }

    /** A number with a noun that takes a plain plural. */
    public static String of(long number, String noun) {
        return of(number) + " " + noun + (number == 1 ? "" : "s");
    }
}
