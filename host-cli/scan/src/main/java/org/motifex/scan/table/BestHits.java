package org.motifex.scan.table;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.motifex.api.hit.ExtraColumn;
import org.motifex.api.hit.Hit;
import org.motifex.host.internal.count.Totals;
import org.motifex.host.internal.scan.MotifIndex;

/**
 * Keeps one hit for each record and motif, with the number of hits that it stands for. The best has the lowest p-value,
 * then the highest score, and then comes first.
 */
final class BestHits implements Stage {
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
    public void accept(Hit hit, Consumer<Hit> next) {
        if (hit.sequence().index() != record) {
            release(next);
            record = hit.sequence().index();
        }
        leaders.merge(motifs.of(hit), new Leader(hit, arrivals++, 1), Leader::challengedBy);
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
