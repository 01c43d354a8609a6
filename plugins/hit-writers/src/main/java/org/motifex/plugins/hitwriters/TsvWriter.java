package org.motifex.plugins.hitwriters;

import java.util.List;
import org.motifex.api.Utf8Text;
import org.motifex.api.hit.ExtraColumn;
import org.motifex.api.hit.HitWriter;

/** The default table. Nothing is quoted, so that line-based tools can read it. */
public final class TsvWriter implements HitWriter {

    @Override
    public String name() {
        return "tsv";
    }

    @Override
    public String description() {
        return "tab-separated table with one header line";
    }

    @Override
    public Layout layout(List<ExtraColumn> extras) {
        return new TableLayout('\t', "\n", Utf8Text::appendField, extras);
    }
}
