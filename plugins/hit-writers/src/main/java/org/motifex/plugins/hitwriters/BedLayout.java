package org.motifex.plugins.hitwriters;

import org.motifex.api.Utf8Text;
import org.motifex.api.hit.Hit;
import org.motifex.api.hit.HitWriter;

/** Lines of BED6: 0-based and half-open, named by the motif's ID. */
final class BedLayout implements HitWriter.Layout {
    private static final int MAX_NAME_LENGTH = 255;
    private static final int MAX_SCORE = 1000;

    /** Spreads the p-values from 1 to 1e-10 over a browser's shades of grey. */
    private static final int SCORE_PER_DECADE = 100;

    @Override
    public String header() {
        return "";
    }

    @Override
    public void append(Hit hit, Utf8Text text) {
        if (hit.crossesOrigin()) {
            // No BED interval may pass the end of its sequence.
            long length = hit.sequence().circumference();
            append(hit, hit.start() - 1, length, text);
            append(hit, 0, hit.end() - length, text);
        } else {
            append(hit, hit.start() - 1, hit.end(), text);
        }
    }

    private static void append(Hit hit, long start, long end, Utf8Text text) {
        appendWord(text, hit.sequence().name());
        text.append('\t').append(start).append('\t').append(end).append('\t');
        appendWord(text, shortened(hit.motif().id()));
        long score = Math.round(-SCORE_PER_DECADE * hit.pValue().log10());
        text.append('\t').append(Math.max(0, Math.min(MAX_SCORE, score)));
        text.append('\t').append(hit.strand().symbol());
        for (String extra : hit.extras()) {
            appendWord(text.append('\t'), extra);
        }
        text.append('\n');
    }

    private static String shortened(String name) {
        return name.codePointCount(0, name.length()) <= MAX_NAME_LENGTH
                ? name
                : name.substring(0, name.offsetByCodePoints(0, MAX_NAME_LENGTH));
    }

    /** Any blank parts fields in BED, no field may be empty, and a leading # would turn the line into a comment. */
    private static void appendWord(Utf8Text text, String value) {
        if (value.isEmpty()) {
            text.append('.');
        }
        int from = 0;
        for (int i = 0; i < value.length(); i++) {
            char c = value.charAt(i);
            if (c == ' ' || Utf8Text.isControl(c) || (i == 0 && c == '#')) {
                text.append(value.substring(from, i)).append('_');
                from = i + 1;
            }
        }
        text.append(value.substring(from));
    }
}
