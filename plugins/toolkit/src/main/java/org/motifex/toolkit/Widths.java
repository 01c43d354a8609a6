package org.motifex.toolkit;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The widths of motif that discovery tries, both ends included. */
public record Widths(int min, int max) {
    private static final int LIMIT = 300;

    public static Widths parse(String text) {
        Matcher range = Pattern.compile("(\\d{1,9})(?:\\.\\.(\\d{1,9}))?").matcher(text);
        if (range.matches()) {
            int min = Integer.parseInt(range.group(1));
            int max = range.group(2) == null ? min : Integer.parseInt(range.group(2));
            if (min >= 1 && min <= max && max <= LIMIT) {
                return new Widths(min, max);
            }
        }
        throw new IllegalArgumentException("a width from 1 to " + LIMIT + ", or a rising range such as 16..22");
    }

    public int count() {
        return max - min + 1;
    }
}
