package org.motifex.scan.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.motifex.api.hit.ExtraColumn;
import org.motifex.api.hit.Hit;
import org.motifex.api.hit.HitBatch;
import org.motifex.host.internal.count.Totals;
import org.motifex.toolkit.MotifIndex;

/**
 * Keeps one hit for each record and motif, with the number of hits that it stands for. The best has the lowest p-value,
 * then the highest score, and then comes first.
 */
final class BestHits implements OrderedStage {
    private static final Comparator<Hit> BETTER_FIRST =
            Comparator.comparing(Hit::pValue).thenComparing(Hit::thousandths, Comparator.reverseOrder());

    private final MotifIndex motifs;
    private final Map<Integer, Leader> leaders = new HashMap<>();
    private long record = -1;
    private long arrivals;

    private record Leader(Hit hit, long arrival, long count) {
        Leader challengedBy(Leader next) {
            Leader winner = BETTER_FIRST.compare(hit, next.hit) <= 0 ? this : next;
            return new Leader(winner.hit, winner.arrival, count + next.count);
        }
    }

    /** A stage for the hits of a plan. */
    BestHits(HitSource plan) {
        motifs = new MotifIndex(plan.motifs());
    }

    @Override
    public List<ExtraColumn> columns() {
        return List.of(new ExtraColumn("count", true));
    }

    @Override
    public Runnable prepare(List<Hit> hits, Consumer<Hit> next) {
        List<Leader> found = leadersOf(ListedHits.of(hits, motifs));
        int size = hits.size();
        return () -> {
            for (Leader leader : found) {
                if (leader.hit().sequence().index() != record) {
                    release(next);
                    record = leader.hit().sequence().index();
                }
                Leader placed = new Leader(leader.hit(), arrivals + leader.arrival(), leader.count());
                leaders.merge(motifs.of(leader.hit()), placed, Leader::challengedBy);
            }
            arrivals += size;
        };
    }

    /** The leaders within one batch, record by record. Only they are made into objects. */
    private List<Leader> leadersOf(HitBatch hits) {
        List<Leader> found = new ArrayList<>();
        int[] counts = new int[motifs.size()];
        int[] best = new int[motifs.size()];
        int[] seen = new int[hits.size()];
        int distinct = 0;
        for (int hit = 0; hit < hits.size(); hit++) {
            int motif = hits.motifIndex(hit);
            if (counts[motif]++ == 0) {
                seen[distinct++] = motif;
                best[motif] = hit;
            } else if (beats(hits, hit, best[motif])) {
                best[motif] = hit;
            }
            if (hit + 1 == hits.size()
                    || hits.sequence(hit + 1).index() != hits.sequence(hit).index()) {
                while (distinct > 0) {
                    int done = seen[--distinct];
                    found.add(new Leader(hits.get(best[done]), best[done], counts[done]));
                    counts[done] = 0;
                }
            }
        }
        return found;
    }

    /** A higher score never has a higher p-value, and only a pattern's p-value can tell equal scores apart. */
    private static boolean beats(HitBatch hits, int hit, int leader) {
        int gain = Integer.compare(hits.thousandths(hit), hits.thousandths(leader));
        return gain > 0
                || (gain == 0
                        && hits.motif(hit).model().isScoredByPValue()
                        && hits.pValue(hit).compareTo(hits.pValue(leader)) < 0);
    }

    @Override
    public void finish(Totals totals, Consumer<Hit> next) {
        release(next);
    }

    private void release(Consumer<Hit> next) {
        leaders.values().stream()
                .sorted(Comparator.comparingLong(Leader::arrival))
                .forEach(leader -> next.accept(Stage.withExtra(leader.hit(), Long.toString(leader.count()))));
        leaders.clear();
    }
}
