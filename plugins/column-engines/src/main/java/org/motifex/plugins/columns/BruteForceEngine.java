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
        return new ColumnScanner() {
            @Override
            public void scan(Chunk chunk, MatchSink matches) {
                scoreWindows(prepared, chunk, false, matches);
            }

            @Override
            public void scanBest(Chunk chunk, MatchSink matches) {
                scoreWindows(prepared, chunk, true, matches);
            }
        };
    }

    /** If only the best is wanted, each match raises the cut-off for the rest of its record. */
    private static void scoreWindows(List<Query> queries, Chunk chunk, boolean onlyBest, MatchSink matches) {
        int separator = chunk.alphabet().separator();
        for (int index = 0; index < queries.size(); index++) {
            Query query = queries.get(index);
            Columns columns = (Columns) query.model();
            int to = Math.min(chunk.to(), chunk.end() - columns.width() + 1);
            int least = query.minScore();
            for (int start = chunk.from(); start < to; start++) {
                int score = columns.score(chunk.codes(), start);
                if (score != Columns.FORBIDDEN && score >= least) {
                    matches.accept(index, start, start + columns.width(), score);
                    least = onlyBest ? score : least;
                } else if (onlyBest && chunk.codes()[start] == separator) {
                    least = query.minScore();
                }
            }
        }
    }
}
