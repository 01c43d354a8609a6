package org.motifex.host.internal.plugin;

import java.util.List;
import org.motifex.api.search.ChunkScanner;
import org.motifex.api.search.MatchParts;
import org.motifex.api.search.MatchSink;
import org.motifex.api.sequence.Chunk;

/** An engine's scanner that fails at a match out of range, while the engine is still running and can be named. */
public record CheckedScanner(ChunkScanner scanner) implements ChunkScanner {

    @Override
    public void scan(Chunk chunk, MatchSink matches) {
        scanner.scan(chunk, new Bounds(chunk.from(), chunk.to(), chunk.end(), matches));
    }

    @Override
    public void scanBest(Chunk chunk, MatchSink matches) {
        scanner.scanBest(chunk, new Bounds(chunk.from(), chunk.to(), chunk.end(), matches));
    }

    @Override
    public boolean takesJoinedRecords() {
        return scanner.takesJoinedRecords();
    }

    private record Bounds(int from, int to, int limit, MatchSink matches) implements MatchSink {
        @Override
        public void accept(int query, int start, int end, int score) {
            check(start, end);
            matches.accept(query, start, end, score);
        }

        @Override
        public void accept(int query, int start, int end, int score, MatchParts parts) {
            check(start, end);
            matches.accept(query, start, end, score, parts);
        }

        @Override
        public void accept(int query, int start, int end, int score, MatchParts parts, List<String> values) {
            check(start, end);
            matches.accept(query, start, end, score, parts, values);
        }

        private void check(int start, int end) {
            if (start < from || start >= to || end <= start || end > limit) {
                throw new IndexOutOfBoundsException(
                        "a match from index " + start + " to " + end + " is out of range, as starts lie from " + from
                                + " to " + (to - 1) + " and ends up to " + limit);
            }
        }
    }
}
