package org.motifex.toolkit.plot;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The stretch of the sequences that a picture shows.
 *
 * @param sequence the name of one record; none for all records, end to end
 * @param from the first position, counted from 1
 * @param to the last position, which may lie beyond the end
 */
public record Zoom(Optional<String> sequence, long from, long to) {
    /** Everything. */
    public static final Zoom ALL = new Zoom(Optional.empty(), 1, Long.MAX_VALUE);

    private static final Pattern RANGE = Pattern.compile("(?:(.+):)?(\\d[\\d,]{0,17})(?:-|\\.\\.)(\\d[\\d,]{0,17})");

    /**
     * Reads {@code NAME}, {@code FROM-TO} or {@code NAME:FROM-TO}.
     *
     * @throws IllegalArgumentException with what the text must be
     */
    public static Zoom parse(String text) {
        Matcher parts = RANGE.matcher(text);
        if (!parts.matches()) {
            return new Zoom(Optional.of(text), ALL.from, ALL.to);
        }
        long from = Long.parseLong(parts.group(2).replace(",", ""));
        long to = Long.parseLong(parts.group(3).replace(",", ""));
        if (from < 1 || to < from) {
            throw new IllegalArgumentException("a range that rises from 1 or more, such as chr2:1000-5000");
        }
        return new Zoom(Optional.ofNullable(parts.group(1)), from, to);
    }
}
