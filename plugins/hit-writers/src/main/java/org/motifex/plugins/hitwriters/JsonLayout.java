package org.motifex.plugins.hitwriters;

import java.util.HexFormat;
import java.util.List;
import org.motifex.api.Utf8Text;
import org.motifex.api.hit.ExtraColumn;
import org.motifex.api.hit.Hit;
import org.motifex.api.hit.HitWriter;
import org.motifex.api.model.Score;

/** One JSON object on each line. A missing value is {@code null}. */
record JsonLayout(List<ExtraColumn> extras) implements HitWriter.Layout {

    @Override
    public String header() {
        return "";
    }

    @Override
    public void append(Hit hit, Utf8Text text) {
        appendString(text.append("{\"sequence\":"), hit.sequence().name());
        text.append(",\"start\":").append(hit.start()).append(",\"end\":").append(hit.end());
        text.append(",\"strand\":\"").append(hit.strand().symbol()).append('"');
        appendString(text.append(",\"motif\":"), hit.motif().id());
        appendString(text.append(",\"name\":"), hit.motif().name());
        Score.appendTo(text.append(",\"score\":"), hit.thousandths());
        PValue.append(text.append(",\"p_value\":"), hit);
        appendString(text.append(",\"match\":"), hit.match());
        for (int i = 0; i < extras.size(); i++) {
            appendString(text.append(','), extras.get(i).name());
            text.append(':');
            String value = hit.extras().get(i);
            if (value.isEmpty()) {
                text.append("null");
            } else if (extras.get(i).numeric()) {
                text.append(value);
            } else {
                appendString(text, value);
            }
        }
        text.append("}\n");
    }

    /** Markup is escaped too, so that a line can be put into a web page as it is. */
    private static void appendString(Utf8Text text, String value) {
        text.append('"');
        int from = 0;
        for (int i = 0; i < value.length(); i++) {
            char c = value.charAt(i);
            boolean quoting = c == '"' || c == '\\';
            if (quoting || Utf8Text.isControl(c) || c == '<' || c == '>' || c == '&') {
                text.append(value.substring(from, i)).append('\\');
                text.append(quoting ? String.valueOf(c) : "u" + HexFormat.of().toHexDigits(c));
                from = i + 1;
            }
        }
        text.append(value.substring(from)).append('"');
    }
}
