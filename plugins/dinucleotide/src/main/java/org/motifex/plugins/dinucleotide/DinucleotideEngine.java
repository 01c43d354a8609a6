package org.motifex.plugins.dinucleotide;

import java.util.List;
import org.motifex.api.model.Dinucleotides;
import org.motifex.api.model.Model;
import org.motifex.api.search.ChunkScanner;
import org.motifex.api.search.MatchSink;
import org.motifex.api.search.Query;
import org.motifex.api.search.SearchContext;
import org.motifex.api.search.SearchEngine;
import org.motifex.api.sequence.Chunk;

/** Searches for {@link Dinucleotides} with a {@link Sieve} for each, behind an index if there are many. */
public final class DinucleotideEngine implements SearchEngine {

    @Override
    public String name() {
        return "dinucleotide";
    }

    @Override
    public String description() {
        return "dinucleotide matrices by an index of 9-mers and tables of 5-mers";
    }

    @Override
    public boolean takes(Model model) {
        return model instanceof Dinucleotides;
    }

    @Override
    public int priority() {
        return 100;
    }

    @Override
    public ChunkScanner prepare(List<Query> queries, SearchContext context) {
        int size = QueryGroup.SIZE;
        List<QueryGroup> groups = context.inParallel(
                (queries.size() + size - 1) / size,
                group -> new QueryGroup(
                        queries.subList(group * size, Math.min(queries.size(), (group + 1) * size)),
                        group * size,
                        context.expectedResidues()));
        return new ChunkScanner() {
            @Override
            public void scan(Chunk chunk, MatchSink matches) {
                Tile tile = new Tile(chunk);
                groups.forEach(group -> group.scan(chunk, tile, matches));
            }

            @Override
            public boolean takesJoinedRecords() {
                return true;
            }
        };
    }
}
