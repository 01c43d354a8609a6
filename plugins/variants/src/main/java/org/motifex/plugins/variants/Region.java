package org.motifex.plugins.variants;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A value of {@code --region}. Positions are 1-based and inclusive.
 *
 * @param text as it was typed, which may be the whole name of a sequence that has a colon in it
 */
record Region(String text, String sequence, long from, long to) {
    private static final Pattern RANGE = Pattern.compile("(.+):(\\d[\\d,]{0,17})(?:-(\\d[\\d,]{0,17}))?");

    static Region parse(String text) {
        Matcher range = RANGE.matcher(text);
        if (!range.matches()) {
            return new Region(text, text, 0, Long.MAX_VALUE);
        }
        long from = Long.parseLong(range.group(2).replace(",", ""));
        long to = range.group(3) == null ? from : Long.parseLong(range.group(3).replace(",", ""));
        if (to < from) {
            throw new IllegalArgumentException("a region that does not end before it starts");
        }
        return new Region(text, range.group(1), from, to);
    }

    /** A record belongs by its POS alone, so that regions which do not overlap share no record. */
    boolean holds(VcfRecord record, long margin) {
        return record.sequence().equals(text)
                || (record.sequence().equals(sequence)
                        && record.position() >= from - margin
                        && record.position() - margin <= to);
    }
}
