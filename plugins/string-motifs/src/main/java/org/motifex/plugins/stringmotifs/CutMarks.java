package org.motifex.plugins.stringmotifs;

import java.util.regex.Pattern;

/** The marks that show where an enzyme cuts its site: {@code G^AATT_C} and {@code GGTCTC(1/5)}. */
final class CutMarks {
    private static final String OFFSETS = "(?:\\(-?\\d+/-?\\d+\\))";
    private static final Pattern MARK = Pattern.compile(OFFSETS + "|[\\^_']");
    private static final Pattern SITE = Pattern.compile(
            OFFSETS + "?[\\^_']*+[ACGTURYSWKMBDHVN][ACGTURYSWKMBDHVN^_']*+" + OFFSETS + "?", Pattern.CASE_INSENSITIVE);

    private CutMarks() {}

    /** Whether the text is a string of bases, with or without marks. */
    static boolean isSite(String text) {
        return isPlain(text) || SITE.matcher(text).matches();
    }

    static String removedFrom(String site) {
        return isPlain(site) ? site : MARK.matcher(site).replaceAll("");
    }

    /** Whether the text is nothing but A, C, G and T. That is asked of every word of a library, so without a regex. */
    static boolean isPlain(String text) {
        for (int i = 0; i < text.length(); i++) {
            char letter = text.charAt(i);
            if (letter != 'A' && letter != 'C' && letter != 'G' && letter != 'T') {
                return false;
            }
        }
        return !text.isEmpty();
    }
}
