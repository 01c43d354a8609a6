package org.motifex.host.internal.scan;

import java.util.List;
import org.motifex.api.search.ChunkScanner;
import org.motifex.api.search.MatchParts;
import org.motifex.api.search.MatchSink;
import org.motifex.api.search.SearchEngine;
import org.motifex.api.sequence.Chunk;
import org.motifex.host.internal.plugin.Installed;

/**
 * One engine's walk over a block, for all the queries that it took.
 *
 * @param motifStrands the index of each query among the {@link MotifStrands}
 * @param reversed whether the engine reads the reverse complement, for models that have no mirror
 * @param reach the greatest reach of the queries' models
 * @param wraps whether the queries are searched across the origin of a circle
 */
@SuppressWarnings("ArrayRecordComponent") // never compared, and read for every match
record Pass(
        Installed<SearchEngine> engine,
        ChunkScanner scanner,
        int[] motifStrands,
        boolean reversed,
        int reach,
        boolean wraps) {

    /** Collects the matches whose forward start lies from {@code from} to {@code to}. */
    void scan(DoubleStrand block, int from, int to, Matches matches) {
        engine.run(unused -> {
            List<Block.Segment> segments = block.segments();
            if (scanner.takesJoinedRecords()
                    && (wraps
                            || segments.stream()
                                    .noneMatch(segment -> segment.record().isCircular()))) {
                scan(block, segments.get(0).begin(), block.end(), from, to, matches);
                return;
            }
            for (int i = block.segmentAt(from);
                    i < segments.size() && segments.get(i).from() < to;
                    i++) {
                Block.Segment segment = segments.get(i);
                int first = Math.max(from, segment.from());
                int last = Math.min(to, segment.to());
                if (first < last) {
                    int begin = wraps ? segment.begin() : segment.inRecord(segment.begin());
                    int end = wraps ? segment.end() : segment.inRecord(segment.end());
                    scan(block, begin, end, first, last, matches);
                }
            }
        });
    }

    private void scan(DoubleStrand block, int begin, int end, int from, int to, Matches matches) {
        if (!reversed) {
            scanner.scan(
                    Chunk.of(block.alphabet(), block.forward(), begin, end).starting(from, to),
                    new Forward(motifStrands, matches));
            return;
        }
        int length = block.end();
        int firstStart = length - (int) Math.min(end, (long) to + reach);
        scanner.scan(
                Chunk.of(block.alphabet(), block.reverse(), length - end, length - begin)
                        .starting(firstStart, length - from),
                new Reverse(motifStrands, matches, length, from, to));
    }

    private record Forward(int[] motifStrands, Matches matches) implements MatchSink {
        @Override
        public void accept(int query, int start, int end, int score) {
            matches.add(motifStrands[query], start, end, score);
        }

        @Override
        public void accept(int query, int start, int end, int score, MatchParts parts) {
            matches.add(motifStrands[query], start, end, score, parts);
        }

        @Override
        public void accept(int query, int start, int end, int score, MatchParts parts, List<String> values) {
            accept(query, start, end, score, parts);
            matches.addValues(values);
        }
    }

    /** Maps matches back from the reverse complement, and keeps those whose forward start lies in from..to. */
    private record Reverse(int[] motifStrands, Matches matches, int length, int from, int to) implements MatchSink {
        @Override
        public void accept(int query, int start, int end, int score) {
            if (isWanted(end)) {
                matches.add(motifStrands[query], length - end, length - start, score);
            }
        }

        @Override
        public void accept(int query, int start, int end, int score, MatchParts parts) {
            if (isWanted(end)) {
                List<MatchParts.Span> spans = parts.spans().stream()
                        .map(span -> new MatchParts.Span(span.name(), length - span.end(), length - span.start()))
                        .toList();
                matches.add(
                        motifStrands[query],
                        length - end,
                        length - start,
                        score,
                        new MatchParts(spans, parts.probability()));
            }
        }

        @Override
        public void accept(int query, int start, int end, int score, MatchParts parts, List<String> values) {
            if (isWanted(end)) {
                accept(query, start, end, score, parts);
                matches.addValues(values);
            }
        }

        private boolean isWanted(int end) {
            return length - end >= from && length - end < to;
        }
    }
}
