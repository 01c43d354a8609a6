package org.motifex.plugins.hitwriters;

import java.util.List;
import java.util.function.BiConsumer;
import org.motifex.api.Utf8Text;
import org.motifex.api.hit.ExtraColumn;
import org.motifex.api.hit.Hit;
import org.motifex.api.hit.HitWriter;
import org.motifex.api.model.Score;

/**
 * The default table, in any dialect.
 *
 * @param freeText appends a field that is neither a number nor a strand
 */
record TableLayout(char separator, String lineEnd, BiConsumer<Utf8Text, String> freeText, List<ExtraColumn> extras)
        implements HitWriter.Layout {

    private static final List<String> COLUMNS =
            List.of("sequence", "start", "end", "strand", "motif", "name", "score", "p_value", "match");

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
        text.append(separator).append(hit.strand().symbol());
        freeText.accept(text.append(separator), hit.motif().id());
        freeText.accept(text.append(separator), hit.motif().name());
        Score.appendTo(text.append(separator), hit.thousandths());
        PValue.append(text.append(separator), hit);
        text.append(separator).append(hit.match());
        for (int i = 0; i < extras.size(); i++) {
            text.append(separator);
            if (extras.get(i).numeric()) {
                text.append(hit.extras().get(i));
            } else {
                freeText.accept(text, hit.extras().get(i));
            }
        }
        text.append(lineEnd);
    }
}
