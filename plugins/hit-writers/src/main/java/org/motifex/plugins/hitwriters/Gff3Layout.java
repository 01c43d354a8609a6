package org.motifex.plugins.hitwriters;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.function.IntPredicate;
import org.motifex.api.Utf8Text;
import org.motifex.api.hit.ExtraColumn;
import org.motifex.api.hit.Hit;
import org.motifex.api.hit.HitWriter;
import org.motifex.api.model.Score;

/** Lines of GFF3, typed by the Sequence Ontology. Hits have no parts, and so need no {@code ID}. */
record Gff3Layout(List<ExtraColumn> extras) implements HitWriter.Layout {
    private static final HexFormat PERCENT = HexFormat.of().withPrefix("%").withUpperCase();

    @Override
    public String header() {
        return "##gff-version 3\n";
    }

    @Override
    public void append(Hit hit, Utf8Text text) {
        appendEscaped(text, hit.sequence().name(), Gff3Layout::isPlainInSeqid);
        boolean nucleotide = hit.motif().model().alphabet().isNucleotide();
        text.append("\tmotifex\t").append(nucleotide ? "nucleotide_motif" : "polypeptide_motif");
        text.append('\t').append(hit.start()).append('\t').append(hit.end());
        Score.appendTo(text.append('\t'), hit.thousandths());
        text.append('\t').append(hit.strand().symbol()).append("\t.\t");
        String separator = appendAttribute(text, "", "Name", hit.motif().name());
        separator = appendAttribute(text, separator, "motif", hit.motif().id());
        PValue.append(text.append(separator).append("p_value="), hit);
        appendAttribute(text, ";", "match", hit.match());
        if (hit.crossesOrigin()) {
            appendAttribute(
                    text, ";", "circumference", Long.toString(hit.sequence().circumference()));
        }
        for (int i = 0; i < extras.size(); i++) {
            appendAttribute(text, ";", extras.get(i).name(), hit.extras().get(i));
        }
        text.append('\n');
    }

    /** An attribute may not be empty, so a missing value is left out. Returns what must stand before the next one. */
    private static String appendAttribute(Utf8Text text, String separator, String tag, String value) {
        if (value.isBlank()) {
            return separator;
        }
        appendEscaped(text.append(separator).append(tag).append('='), value, Gff3Layout::isPlainInAttribute);
        return ";";
    }

    private static void appendEscaped(Utf8Text text, String value, IntPredicate plain) {
        int from = 0;
        for (int i = 0; i < value.length(); ) {
            int c = value.codePointAt(i);
            int next = i + Character.charCount(c);
            if (!plain.test(c)) {
                text.append(value.substring(from, i));
                text.append(PERCENT.formatHex(value.substring(i, next).getBytes(StandardCharsets.UTF_8)));
                from = next;
            }
            i = next;
        }
        text.append(value.substring(from));
    }

    private static boolean isPlainInSeqid(int c) {
        return c <= '~' && (Character.isLetterOrDigit(c) || ".:^*$@!+_?-|".indexOf(c) >= 0);
    }

    private static boolean isPlainInAttribute(int c) {
        return !Utf8Text.isControl(c) && "%;=&,".indexOf(c) < 0;
    }
}
