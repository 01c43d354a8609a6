package org.motifex.host.internal.stats;

import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.ObjIntConsumer;
import java.util.stream.Stream;
import org.motifex.api.hit.Hit;
import org.motifex.host.internal.count.Totals;
import org.motifex.host.internal.scan.MotifIndex;
import org.motifex.host.internal.scan.Scan;
import org.motifex.host.internal.scan.ScanPlan;
import org.motifex.host.internal.sequence.Census;
import org.motifex.host.internal.sequence.SequenceSource;

/** How often each motif of a plan hits real sequences, and with which scores. */
public final class Observations {
    private final Totals totals;
    private final List<NavigableMap<Integer, Long>> counts;

    private Observations(Totals totals, List<NavigableMap<Integer, Long>> counts) {
        this.totals = totals;
        this.counts = counts;
    }

    /** Scans, and shows each hit to a listener along with its motif's place in the plan. */
    public static Observations of(ScanPlan plan, SequenceSource sequences, ObjIntConsumer<Hit> listener) {
        MotifIndex motifs = new MotifIndex(plan);
        List<NavigableMap<Integer, Long>> counts = Stream.<NavigableMap<Integer, Long>>generate(TreeMap::new)
                .limit(plan.targets().size())
                .toList();
        Totals totals = Scan.run(plan, sequences, hits -> hits, (List<Hit> hits) -> {
            for (Hit hit : hits) {
                int motif = motifs.of(hit);
                counts.get(motif).merge(hit.thousandths(), 1L, Long::sum);
                listener.accept(hit, motif);
            }
        });
        return new Observations(totals, counts);
    }

    /** What was read. */
    public Census census() {
        return totals.census();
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
    public Totals totals() {
        return totals;
    }
}
