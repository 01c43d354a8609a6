package org.motifex.scan.table;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.motifex.api.hit.ExtraColumn;
import org.motifex.api.hit.Hit;
import org.motifex.api.hit.HitBatch;
import org.motifex.host.internal.count.Totals;
import org.motifex.host.internal.sequence.SequenceSource;
import org.motifex.toolkit.MotifIndex;

/** Appends Benjamini-Hochberg q-values. It keeps every hit, on disk if need be, until all have been ranked. */
public final class QValues implements Stage {

    /** The tests among which the false discovery rate is controlled. */
    public enum Scope {
        /** The windows of each motif on their own. */
        MOTIF,
        /** The windows of all motifs together. */
        RUN
    }

    private final HitSource plan;
    private final Scope scope;
    private final MotifIndex motifs;
    private final HitSpool spool;
    private final ScoreCounts[] counts;

    /** A stage for the hits of a plan. */
    QValues(HitSource plan, Scope scope) {
        this.plan = plan;
        this.scope = scope;
        this.motifs = new MotifIndex(plan.motifs());
        this.spool = new HitSpool(plan, HitSpool.HELD_IN_MEMORY);
        this.counts = Stream.generate(ScoreCounts::new).limit(motifs.size()).toArray(ScoreCounts[]::new);
    }

    @Override
    public List<ExtraColumn> columns() {
        return List.of(ExtraColumn.Q_VALUE);
    }

    @Override
    public HitOutlet before(HitOutlet next) {
        return new HitOutlet() {
            @Override
            public SequenceSource watch(SequenceSource sequences) {
                return next.watch(sequences);
            }

            @Override
            public Runnable prepare(List<Hit> hits) {
                Runnable keep = spool.prepare(hits);
                return () -> {
                    count(ListedHits.of(hits, motifs));
                    keep.run();
                };
            }

            @Override
            public void finish(Totals totals) {
                rank(totals);
                spool.replay(hits -> next.prepare(withQValues(ListedHits.of(hits, motifs))));
                next.finish(totals);
            }
        };
    }

    private void count(HitBatch hits) {
        for (int hit = 0; hit < hits.size(); hit++) {
            int motif = hits.motifIndex(hit);
            if (!counts[motif].addIfKnown(hits.thousandths(hit))) {
                counts[motif].addFirst(hits.thousandths(hit), PValueRanks.key(plan.chance(hits.get(hit), motif)));
            }
        }
    }

    private void rank(Totals totals) {
        int size = scope == Scope.RUN ? counts.length : 1;
        for (int first = 0; first < counts.length; first += size) {
            List<ScoreCounts> family = Arrays.asList(counts).subList(first, first + size);
            double tests = 0;
            for (int motif = first; motif < first + size; motif++) {
                tests += (double) totals.tests(motif);
            }
            PValueRanks.toQValues(family, tests);
        }
    }

    /** The look-ups miss the cache, and have a loop of their own so that those misses overlap. */
    private List<Hit> withQValues(HitBatch hits) {
        double[] keys = new double[hits.size()];
        Arrays.setAll(keys, hit -> counts[hits.motifIndex(hit)].value(hits.thousandths(hit)));
        return new ExtendedHits(hits, hit -> PValueRanks.probability(keys[hit]).toString());
    }

    @Override
    public void close() {
        spool.close();
    }
}
