package org.motifex.plugins.ownmatchers;

import java.util.List;
import java.util.Optional;
import org.motifex.api.model.Model;
import org.motifex.api.model.Score;
import org.motifex.api.model.SelfMatching;
import org.motifex.api.search.ChunkScanner;
import org.motifex.api.search.MatchParts;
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
        model.match(chunk, query.minScore(), new Checked(model, index, query.minScore(), chunk, matches));
    }

    /** Passes on the matches that were asked for, and fails at one that the model cannot have. */
    private record Checked(Model model, int query, int minScore, Chunk chunk, MatchSink matches)
            implements SelfMatching.Matches {
        @Override
        public void add(int start, int end, int score) {
            if (isWanted(start, end, score)) {
                matches.accept(query, start, end, score);
            }
        }

        @Override
        public void add(int start, int end, int score, List<SelfMatching.Part> parts, List<String> values) {
            if (isWanted(start, end, score)) {
                List<MatchParts.Span> spans =
                        parts.stream().map(part -> span(part, start, end)).toList();
                matches.accept(query, start, end, score, new MatchParts(spans, Optional.empty()), List.copyOf(values));
            }
        }

        private MatchParts.Span span(SelfMatching.Part part, int start, int end) {
            if (!model.hasParts()) {
                throw breach("a part, though its hasParts is false");
            }
            if (part.start() < start || part.end() > end || part.end() <= part.start()) {
                throw breach("the part " + part.name() + ", which is empty or not within its match");
            }
            return new MatchParts.Span(part.name(), part.start(), part.end());
        }

        private boolean isWanted(int start, int end, int score) {
            if (start < chunk.begin() || end > chunk.end() || end <= start) {
                throw breach("a match from index " + start + " to " + end + ", which is no part of its chunk");
            }
            if (end - start < model.minLength() || end - start > model.reach()) {
                throw breach("a match of " + (end - start) + " residues, outside its minLength and reach");
            }
            if (score > Score.LIMIT) {
                throw breach("a score above the limit");
            }
            return start >= chunk.from() && start < chunk.to() && score >= minScore;
        }

        private IllegalStateException breach(String what) {
            return new IllegalStateException(model.getClass().getName() + " reported " + what);
        }
    }
}
