package org.motifex.toolkit.stats;

import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.ObjIntConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.motifex.api.command.MotifSearch;
import org.motifex.api.command.ScanTotals;
import org.motifex.api.command.Sequences;
import org.motifex.api.hit.Hit;

/** How often each motif of a search hits real sequences, and with which scores. */
public final class Observations {
    private final ScanTotals totals;
    private final List<NavigableMap<Integer, Long>> counts;

    private Observations(ScanTotals totals, List<NavigableMap<Integer, Long>> counts) {
        this.totals = totals;
        this.counts = counts;
    }

    /** Scans, and shows each hit to a listener along with its motif's place in the search. */
    static Observations of(MotifSearch search, Sequences sequences, ObjIntConsumer<Hit> listener) {
        List<NavigableMap<Integer, Long>> counts = Stream.<NavigableMap<Integer, Long>>generate(TreeMap::new)
                .limit(search.motifs().size())
                .toList();
        ScanTotals totals = search.scan(sequences, UnaryOperator.identity(), (hit, motif) -> {
            counts.get(motif).merge(hit.thousandths(), 1L, Long::sum);
            listener.accept(hit, motif);
        });
        return new Observations(totals, counts);
    }

    /** The number of windows in which a motif was tried, on all strands. */
    public long tests(int motif) {
        return totals.tests(motif);
    }

    /** The number of a motif's hits at each score. */
    public NavigableMap<Integer, Long> byScore(int motif) {
        return Collections.unmodifiableNavigableMap(counts.get(motif));
    }

    /** The number of a motif's hits. */
    public long total(int motif) {
        return counts.get(motif).values().stream().mapToLong(Long::longValue).sum();
    }

    /** What the scan read and tested. */
    public ScanTotals totals() {
        return totals;
    }
}
