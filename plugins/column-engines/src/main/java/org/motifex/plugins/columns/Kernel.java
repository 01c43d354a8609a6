package org.motifex.plugins.columns;

import org.motifex.api.search.MatchSink;

/** One way to find the hits of some profiles among the windows that hold definite letters only. Thread-safe. */
interface Kernel {
    /** Reports the hits that start in a stretch. */
    void scan(Stretch stretch, MatchSink matches);
}
