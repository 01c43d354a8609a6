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
        return SITE.matcher(text).matches();
    }

    static String removedFrom(String site) {
        return MARK.matcher(site).replaceAll("");
    }
}
