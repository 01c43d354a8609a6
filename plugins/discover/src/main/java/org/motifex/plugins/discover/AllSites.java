package org.motifex.plugins.discover;

import java.util.AbstractList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.motifex.api.hit.Hit;
import org.motifex.api.search.SearchContext;

/** The sites of each finding in turn. A hit is made only when it is asked for. */
final class AllSites extends AbstractList<Hit> {
    private final NavigableMap<Integer, IntFunction<Hit>> byFirstIndex = new TreeMap<>();
    private final int size;

    AllSites(List<ScoredSites> findings, SearchContext search) {
        List<IntFunction<Hit>> hits =
                search.inParallel(findings.size(), index -> findings.get(index).hits(search));
        int count = 0;
        for (int index = 0; index < findings.size(); index++) {
            byFirstIndex.put(count, hits.get(index));
            count += findings.get(index).size();
        }
        size = count;
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public Hit get(int index) {
        Map.Entry<Integer, IntFunction<Hit>> finding =
                Objects.requireNonNull(byFirstIndex.floorEntry(Objects.checkIndex(index, size)));
        return finding.getValue().apply(index - finding.getKey());
    }
}
