package org.motifex.host.internal.run;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.motifex.api.search.ChunkScanner;
import org.motifex.api.search.MatchParts;
import org.motifex.api.search.MatchSink;
import org.motifex.api.search.Query;
import org.motifex.api.search.SearchEngine;
import org.motifex.api.sequence.Chunk;
import org.motifex.host.internal.plugin.CheckedScanner;
import org.motifex.host.internal.plugin.Installed;

/** Queries of any models behind one scanner: each engine prepares those that it takes together. */
record CombinedScanner(List<Share> shares) implements ChunkScanner {

    /** One engine's queries, and the index that each has among all. */
    record Share(Installed<SearchEngine> engine, ChunkScanner scanner, List<Integer> indexes) {}

    private record Renumbered(Share share, MatchSink matches) implements MatchSink {
        @Override
        public void accept(int query, int start, int end, int score) {
            matches.accept(share.indexes().get(query), start, end, score);
        }

        @Override
        public void accept(int query, int start, int end, int score, MatchParts parts) {
            matches.accept(share.indexes().get(query), start, end, score, parts);
        }

        @Override
        public void accept(int query, int start, int end, int score, MatchParts parts, List<String> values) {
            matches.accept(share.indexes().get(query), start, end, score, parts, values);
        }
    }

    static ChunkScanner prepare(List<Query> queries, RunContext context) {
        Map<Installed<SearchEngine>, List<Integer>> groups = new LinkedHashMap<>();
        for (int index = 0; index < queries.size(); index++) {
            groups.computeIfAbsent(context.engineFor(queries.get(index).model()), engine -> new ArrayList<>())
                    .add(index);
        }
        List<Share> shares = new ArrayList<>();
        groups.forEach((installed, indexes) -> {
            List<Query> own = indexes.stream().map(queries::get).toList();
            ChunkScanner scanner = installed.call(engine -> engine.prepare(own, context));
            shares.add(new Share(installed, new CheckedScanner(scanner), indexes));
        });
        return new CombinedScanner(shares);
    }

    @Override
    public void scan(Chunk chunk, MatchSink matches) {
        shares.forEach(it -> it.engine().run(unused -> it.scanner().scan(chunk, new Renumbered(it, matches))));
    }

    @Override
    public void scanBest(Chunk chunk, MatchSink matches) {
        shares.forEach(it -> it.engine().run(unused -> it.scanner().scanBest(chunk, new Renumbered(it, matches))));
    }

    @Override
    public boolean takesJoinedRecords() {
        return shares.stream().allMatch(share -> share.scanner().takesJoinedRecords());
    }
}
