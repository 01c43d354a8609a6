package org.motifex.plugins.columns;

import java.util.List;
import org.motifex.api.model.Columns;
import org.motifex.api.search.ChunkScanner;
import org.motifex.api.search.MatchSink;
import org.motifex.api.search.Query;
import org.motifex.api.search.SearchContext;
import org.motifex.api.sequence.Chunk;

/** The reference for the other engines: it scores every window in full, in time residues x total width. */
public final class BruteForceEngine implements ColumnEngine {

    /** Creates the provider. */
    public BruteForceEngine() {}

    @Override
    public String name() {
        return "brute-force";
    }

    @Override
    public String description() {
        return "scores every window of every matrix, string or set in full; the reference";
    }

    @Override
    public int priority() {
        return 0;
    }

    @Override
    public ChunkScanner prepare(List<Query> queries, SearchContext context) {
        List<Query> prepared = List.copyOf(queries);
        return (ColumnScanner) (chunk, matches) -> scan(prepared, chunk, matches);
    }

    private static void scan(List<Query> queries, Chunk chunk, MatchSink matches) {
        for (int index = 0; index < queries.size(); index++) {
            Query query = queries.get(index);
            Columns columns = (Columns) query.model();
            int to = Math.min(chunk.to(), chunk.end() - columns.width() + 1);
            for (int start = chunk.from(); start < to; start++) {
                int score = columns.score(chunk.codes(), start);
                if (score != Columns.FORBIDDEN && score >= query.minScore()) {
                    matches.accept(index, start, start + columns.width(), score);
                }
            }
        }
    }
}
