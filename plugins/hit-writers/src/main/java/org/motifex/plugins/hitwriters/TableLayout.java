package org.motifex.plugins.hitwriters;

import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.motifex.api.Utf8Text;
import org.motifex.api.hit.ExtraColumn;
import org.motifex.api.hit.Hit;
import org.motifex.api.hit.HitBatch;
import org.motifex.api.hit.HitWriter;
import org.motifex.api.model.Score;
import org.motifex.api.motif.Motif;
import org.motifex.api.sequence.Strand;

/** The default table, in any dialect. */
final class TableLayout implements HitWriter.Layout {
    private static final List<String> COLUMNS =
            List.of("sequence", "start", "end", "strand", "motif", "name", "score", "p_value", "match");

    /** A power of two. In a larger collection, motifs take turns in a slot. */
    private static final int LABELS = 1 << 13;

    private final char separator;
    private final String lineEnd;
    private final BiConsumer<Utf8Text, String> freeText;
    private final List<ExtraColumn> extras;

    /** Threads share these without a lock: each is immutable, and is checked before it is used. */
    private final @Nullable Label[] labels = new Label[LABELS];

    /** The fields from the strand to the name, with the separators around them. */
    private record Label(Motif motif, Strand strand, Utf8Text text) {}

    /** The function appends a field that is neither a number nor a strand. */
    TableLayout(char separator, String lineEnd, BiConsumer<Utf8Text, String> freeText, List<ExtraColumn> extras) {
        this.separator = separator;
        this.lineEnd = lineEnd;
        this.freeText = freeText;
        this.extras = extras;
    }

    @Override
    public String header() {
        Utf8Text text = new Utf8Text().append(String.join(String.valueOf(separator), COLUMNS));
        for (ExtraColumn extra : extras) {
            freeText.accept(text.append(separator), extra.name());
        }
        return text.append(lineEnd).toString();
    }

    @Override
    public void append(Hit hit, Utf8Text text) {
        freeText.accept(text, hit.sequence().name());
        text.append(separator).append(hit.start()).append(separator).append(hit.end());
        appendLabel(hit.motif(), hit.strand(), text);
        Score.appendTo(text, hit.thousandths());
        PValue.append(text.append(separator), hit);
        text.append(separator).append(hit.match());
        endLine(hit.extras(), text);
    }

    @Override
    public void appendAll(HitBatch hits, Utf8Text text) {
        long record = -1;
        Utf8Text name = new Utf8Text();
        for (int hit = 0; hit < hits.size(); hit++) {
            if (hit == 0 || hits.sequence(hit).index() != record) {
                record = hits.sequence(hit).index();
                name = new Utf8Text();
                freeText.accept(name, hits.sequence(hit).name());
                name.append(separator);
            }
            append(hits, hit, text.append(name));
        }
    }

    private void append(HitBatch hits, int hit, Utf8Text text) {
        text.append(hits.start(hit)).append(separator).append(hits.end(hit));
        text.append(label(hits.motifIndex(hit), hits.motif(hit), hits.strand(hit)));
        Score.appendTo(text, hits.thousandths(hit));
        hits.pValue(hit).appendTo(text.append(separator), PValue.DIGITS);
        hits.appendMatch(hit, text.append(separator));
        endLine(hits.extras(hit), text);
    }

    @SuppressWarnings("ReferenceEquality") // motifs may be equal in all but their models, which are dear to compare
    private Utf8Text label(int index, Motif motif, Strand strand) {
        int slot = (2 * index + (strand == Strand.REVERSE ? 1 : 0)) & (LABELS - 1);
        Label label = labels[slot];
        if (label == null || label.motif != motif || label.strand != strand) {
            Utf8Text text = new Utf8Text();
            appendLabel(motif, strand, text);
            label = new Label(motif, strand, text);
            labels[slot] = label;
        }
        return label.text;
    }

    private void appendLabel(Motif motif, Strand strand, Utf8Text text) {
        freeText.accept(text.append(separator).append(strand.symbol()).append(separator), motif.id());
        freeText.accept(text.append(separator), motif.name());
        text.append(separator);
    }

    private void endLine(List<String> values, Utf8Text text) {
        for (int i = 0; i < extras.size(); i++) {
            text.append(separator);
            if (extras.get(i).numeric()) {
                text.append(values.get(i));
            } else {
                freeText.accept(text, values.get(i));
            }
        }
        text.append(lineEnd);
    }
}
