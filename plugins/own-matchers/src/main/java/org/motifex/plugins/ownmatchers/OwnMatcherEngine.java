package org.motifex.plugins.ownmatchers;

import java.util.List;
import org.motifex.api.model.Model;
import org.motifex.api.model.Score;
import org.motifex.api.model.SelfMatching;
import org.motifex.api.search.ChunkScanner;
import org.motifex.api.search.MatchSink;
import org.motifex.api.search.Query;
import org.motifex.api.search.SearchContext;
import org.motifex.api.search.SearchEngine;
import org.motifex.api.sequence.Chunk;

/** Runs each {@link SelfMatching} model's matcher, and holds what it reports to the contract of an engine. */
public final class OwnMatcherEngine implements SearchEngine {

    /** Creates the provider. */
    public OwnMatcherEngine() {}

    @Override
    public String name() {
        return "own-matcher";
    }

    @Override
    public String description() {
        return "runs the matcher that a motif class brings with it";
    }

    @Override
    public boolean takes(Model model) {
        return model instanceof SelfMatching;
    }

    @Override
    public int priority() {
        return 0;
    }

    @Override
    public ChunkScanner prepare(List<Query> queries, SearchContext context) {
        List<Query> prepared = List.copyOf(queries);
        return (chunk, matches) -> {
            for (int index = 0; index < prepared.size(); index++) {
                scan(index, prepared.get(index), chunk, matches);
            }
        };
    }

    private static void scan(int index, Query query, Chunk chunk, MatchSink matches) {
        SelfMatching model = (SelfMatching) query.model();
        model.match(chunk, query.minScore(), (start, end, score) -> {
            if (start < chunk.begin() || end > chunk.end() || end <= start) {
                throw breach(model, "a match from index " + start + " to " + end + ", which is no part of its chunk");
            }
            if (end - start < model.minLength() || end - start > model.reach()) {
                throw breach(model, "a match of " + (end - start) + " residues, outside its minLength and reach");
            }
            if (score > Score.LIMIT) {
                throw breach(model, "a score above the limit");
            }
            if (start >= chunk.from() && start < chunk.to() && score >= query.minScore()) {
                matches.accept(index, start, end, score);
            }
        });
    }

    private static IllegalStateException breach(Model model, String what) {
        return new IllegalStateException(model.getClass().getName() + " reported " + what);
    }
}
