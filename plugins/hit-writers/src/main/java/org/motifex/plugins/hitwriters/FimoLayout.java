package org.motifex.plugins.hitwriters;

import java.util.List;
import org.motifex.api.Utf8Text;
import org.motifex.api.hit.ExtraColumn;
import org.motifex.api.hit.Hit;
import org.motifex.api.hit.HitWriter;
import org.motifex.api.model.Score;
import org.motifex.api.motif.Motif;

/** FIMO's ten columns. As in FIMO, the alternate ID and the q-value are empty where there is none. */
final class FimoLayout implements HitWriter.Layout {
    private static final String COLUMNS =
            "motif_id\tmotif_alt_id\tsequence_name\tstart\tstop\tstrand\tscore\tp-value\tq-value\tmatched_sequence";

    private final List<ExtraColumn> extras;
    private final int qValueIndex;

    FimoLayout(List<ExtraColumn> extras) {
        this.extras = List.copyOf(extras);
        this.qValueIndex = extras.indexOf(ExtraColumn.Q_VALUE);
    }

    @Override
    public String header() {
        Utf8Text text = new Utf8Text().append(COLUMNS);
        endLine(text, extras.stream().map(ExtraColumn::name).toList());
        return text.toString();
    }

    @Override
    public void append(Hit hit, Utf8Text text) {
        Motif motif = hit.motif();
        text.appendField(motif.id());
        text.append('\t').appendField(motif.name().equals(motif.id()) ? "" : motif.name());
        text.append('\t').appendField(hit.sequence().name());
        text.append('\t').append(hit.start()).append('\t').append(hit.end());
        text.append('\t').append(hit.strand().symbol());
        Score.appendTo(text.append('\t'), hit.thousandths());
        PValue.append(text.append('\t'), hit);
        text.append('\t').append(qValueIndex < 0 ? "" : hit.extras().get(qValueIndex));
        text.append('\t').append(hit.match());
        endLine(text, hit.extras());
    }

    private void endLine(Utf8Text text, List<String> extraFields) {
        for (int i = 0; i < extraFields.size(); i++) {
            if (i != qValueIndex) {
                text.append('\t').appendField(extraFields.get(i));
            }
        }
        text.append('\n');
    }
}
