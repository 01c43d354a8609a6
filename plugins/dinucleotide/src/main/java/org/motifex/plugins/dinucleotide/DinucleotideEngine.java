package org.motifex.plugins.dinucleotide;

import org.motifex.api.sequence.Chunk;
import org.motifex.api.search.ChunkScanner;
import org.motifex.api.model.Dinucleotides;
import java.util.List;
import org.motifex.api.search.MatchSink;
import org.motifex.api.model.Model;
import java.util.Optional;
import org.motifex.api.search.Query;
import org.motifex.api.search.SearchContext;
import org.motifex.api.search.SearchEngine;

/** Searches for {@link Dinucleotides} with a {@link Sieve} for each, or in full where tables would not pay. */
public final class DinucleotideEngine implements SearchEngine {

    /** Building a sieve takes about as long as scoring so many windows in full. */
    private static final int FEW_RESIDUES = 2000;

    @Override
    public String name() {
        return "dinucleotide";
    }

    @Override
    public String description() {
        return "dinucleotide matrices by tables of 5-mers, strongest first";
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
        return scanner(
                queries,
                context.expectedResidues() < FEW_RESIDUES
                        ? queries.stream().map(query -> Optional.<Sieve>empty()).toList()
                        : context.inParallel(queries.size(), index -> sieve(queries.get(index))));
    }

    static Optional<Sieve> sieve(Query query) {
        Dinucleotides model = (Dinucleotides) query.model();
        return model.width() > Sieve.WORD ? Optional.of(new Sieve(model, query.minScore())) : Optional.empty();
    }

    static ChunkScanner scanner(List<Query> queries, List<Optional<Sieve>> sieves) {
        boolean sieved = sieves.stream().anyMatch(Optional::isPresent);
        return new ChunkScanner() {
            @Override
            public void scan(Chunk chunk, MatchSink matches) {
                for (int index = 0; index < queries.size(); index++) {
                    if (sieves.get(index).isEmpty()) {
                        int query = index;
                        ((Dinucleotides) queries.get(query).model())
                                .match(
                                        chunk,
                                        queries.get(query).minScore(),
                                        (start, end, score) -> matches.accept(query, start, end, score));
                    }
                }
                if (sieved) {
                    sift(sieves, chunk, matches);
                }
            }

            @Override
            public boolean takesJoinedRecords() {
                return true;
            }
        };
    }

    private static void sift(List<Optional<Sieve>> sieves, Chunk chunk, MatchSink matches) {
        Tile tile = new Tile(chunk);
        for (long from = chunk.from(); from < chunk.to(); from += Tile.SIZE) {
            if (tile.moveTo((int) from)) {
                for (int query = 0; query < sieves.size(); query++) {
                    if (sieves.get(query).isPresent()) {
                        sieves.get(query).get().scan(tile, query, matches);
                    }
                }
            }
        }
    }
}
