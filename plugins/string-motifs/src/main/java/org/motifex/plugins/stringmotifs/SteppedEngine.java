package org.motifex.plugins.stringmotifs;

import java.util.List;
import org.motifex.api.model.Model;
import org.motifex.api.model.Stepped;
import org.motifex.api.search.ChunkScanner;
import org.motifex.api.search.MatchParts;
import org.motifex.api.search.MatchSink;
import org.motifex.api.search.Query;
import org.motifex.api.search.SearchContext;
import org.motifex.api.search.SearchEngine;

/** Finds a {@link Stepped} model with the engine that suits its inner model, and keeps the matches that are in step. */
public final class SteppedEngine implements SearchEngine {

    @Override
    public String name() {
        return "stepping";
    }

    @Override
    public String description() {
        return "keeps every step-th start of another engine's matches";
    }

    @Override
    public boolean takes(Model model) {
        return model instanceof Stepped;
    }

    @Override
    public int priority() {
        return 100;
    }

    @Override
    public ChunkScanner prepare(List<Query> queries, SearchContext context) {
        List<Integer> steps =
                queries.stream().map(query -> stepped(query).step()).toList();
        ChunkScanner everyStart = context.scanner(
                queries.stream()
                        .map(query -> new Query(stepped(query).inner(), query.minScore()))
                        .toList(),
                context.expectedResidues());
        return (chunk, matches) -> everyStart.scan(chunk, new InStep(chunk.begin(), steps, matches));
    }

    private static Stepped stepped(Query query) {
        return (Stepped) query.model();
    }

    /** Passes on the matches that start a whole number of their query's steps from the origin. */
    private record InStep(int origin, List<Integer> steps, MatchSink kept) implements MatchSink {

        @Override
        public void accept(int query, int start, int end, int score) {
            if (keeps(query, start)) {
                kept.accept(query, start, end, score);
            }
        }

        @Override
        public void accept(int query, int start, int end, int score, MatchParts parts) {
            if (keeps(query, start)) {
                kept.accept(query, start, end, score, parts);
            }
        }

        @Override
        public void accept(int query, int start, int end, int score, MatchParts parts, List<String> values) {
            if (keeps(query, start)) {
                kept.accept(query, start, end, score, parts, values);
            }
        }

        private boolean keeps(int query, int start) {
            return (start - origin) % steps.get(query) == 0;
        }
    }
}
