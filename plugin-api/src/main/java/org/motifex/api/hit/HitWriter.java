package org.motifex.api.hit;

import java.util.List;
import org.motifex.api.Plugin;
import org.motifex.api.Settings;
import org.motifex.api.Utf8Text;

/** An output format for hits. The host renders hits on many threads and writes the text in order, as UTF-8. */
public interface HitWriter extends Plugin {

    /**
     * Sets the format up for a run whose hits have these extra columns. A format that shows the records themselves
     * returns a {@link WholeRecordLayout}.
     */
    Layout layout(List<ExtraColumn> extras);

    /** Likewise, for a writer that has {@link #options}. The host calls this one. */
    default Layout layout(List<ExtraColumn> extras, Settings settings) {
        return layout(extras);
    }

    /** The text of one run. It keeps no state from hit to hit. */
    interface Layout {

        /** What comes before the first hit, line ends included, even if there is no hit. */
        String header();

        /** Appends one hit, line end included. */
        void append(Hit hit, Utf8Text text);

        /** Appends many hits, with the same text. A format overrides this to be quick for millions of them. */
        default void appendAll(HitBatch hits, Utf8Text text) {
            hits.forEach(hit -> append(hit, text));
        }
    }
}
