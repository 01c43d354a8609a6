package org.motifex.plugins.hitwriters;

import java.util.List;
import java.util.Locale;
import org.motifex.api.Utf8Text;
import org.motifex.api.hit.ExtraColumn;
import org.motifex.api.hit.Hit;
import org.motifex.api.hit.SequenceRecord;
import org.motifex.api.hit.WholeRecordLayout;
import org.motifex.api.model.Score;
import org.motifex.api.sequence.Alphabet;
import org.motifex.api.sequence.Strand;

/** GenBank entries with a {@code misc_feature} for each hit. */
record GenbankLayout(List<ExtraColumn> extras) implements WholeRecordLayout {
    private static final String QUALIFIER = " ".repeat(21) + "/";
    private static final String ORIGIN = "ORIGIN";
    private static final int POSITION_WIDTH = 9;
    private static final int LINE_RESIDUES = 60;
    private static final int GROUP_RESIDUES = 10;

    @Override
    public String header() {
        return "";
    }

    @Override
    public void beginRecord(SequenceRecord record, Alphabet alphabet, long length, Utf8Text text) {
        GenbankHeading.append(record, alphabet, length, text);
        text.append("FEATURES             Location/Qualifiers\n");
    }

    @Override
    public void append(Hit hit, Utf8Text text) {
        long length = hit.sequence().circumference();
        String span = hit.crossesOrigin()
                ? "join(" + span(hit.start(), length) + "," + span(1, hit.end() - length) + ")"
                : span(hit.start(), hit.end());
        text.append("     misc_feature    ");
        text.append(hit.strand() == Strand.REVERSE ? "complement(" + span + ")" : span)
                .append('\n');
        appendQualifier(text, "label", hit.motif().name());
        appendQualifier(text, "motif", hit.motif().id());
        Score.appendTo(text.append(QUALIFIER).append("score=\""), hit.thousandths());
        PValue.append(text.append("\"\n").append(QUALIFIER).append("p_value=\""), hit);
        text.append("\"\n");
        appendQualifier(text, "match", hit.match());
        for (int i = 0; i < extras.size(); i++) {
            appendQualifier(text, extras.get(i).name(), hit.extras().get(i));
        }
    }

    private static String span(long start, long end) {
        return start == end ? Long.toString(start) : start + ".." + end;
    }

    /** Readers put a space where a value was wrapped and disagree on doubled quotes, so neither is written. */
    private static void appendQualifier(Utf8Text text, String name, String value) {
        if (!value.isBlank()) {
            text.append(QUALIFIER).append(name).append("=\"").appendField(value.replace('"', '\''));
            text.append("\"\n");
        }
    }

    @Override
    public void appendResidues(long offset, String letters, Utf8Text text) {
        if (offset == 0) {
            text.append(ORIGIN);
        }
        String lowerCase = letters.toLowerCase(Locale.ROOT);
        int from = 0;
        while (from < lowerCase.length()) {
            int column = (int) ((offset + from) % LINE_RESIDUES);
            if (column == 0) {
                String position = Long.toString(offset + from + 1);
                text.append('\n')
                        .append(" ".repeat(Math.max(0, POSITION_WIDTH - position.length())))
                        .append(position);
            }
            if (column % GROUP_RESIDUES == 0) {
                text.append(' ');
            }
            int to = Math.min(lowerCase.length(), from + GROUP_RESIDUES - column % GROUP_RESIDUES);
            text.append(lowerCase.substring(from, to));
            from = to;
        }
    }

    @Override
    public void endRecord(long length, Utf8Text text) {
        text.append(length == 0 ? ORIGIN : "").append("\n//\n");
    }
}
