package org.motifex.scan.table;

import java.util.List;
import java.util.function.Consumer;
import org.motifex.api.Probability;
import org.motifex.api.hit.ExtraColumn;
import org.motifex.api.hit.Hit;
import org.motifex.host.internal.count.Totals;
import org.motifex.host.internal.sequence.SequenceSource;
import org.motifex.toolkit.Marked;

/**
 * Appends the chance that a random record like the hit's own has a match as good, and how exact that is. A record is
 * known only at its end, so hits wait, on disk if need be.
 */
public final class HitSignificance implements OrderedStage {
    static final List<ExtraColumn> COLUMNS = List.of(new ExtraColumn("significance", true), ExtraColumn.ACCURACY);

    private final HitSpool spool;
    private final RecordChances chances;

    /** A stage for the hits of a source. */
    public HitSignificance(HitSource source) {
        this.spool = new HitSpool(source, HitSpool.HELD_IN_MEMORY);
        this.chances = source.recordChances();
    }

    @Override
    public List<ExtraColumn> columns() {
        return COLUMNS;
    }

    @Override
    public SequenceSource watch(SequenceSource sequences) {
        return chances.watch(sequences);
    }

    @Override
    public Runnable prepare(List<Hit> hits, Consumer<Hit> next) {
        return spool.prepare(hits);
    }

    @Override
    public void finish(Totals totals, Consumer<Hit> next) {
        spool.replay(HitOutlet.of(hit -> {
            Marked<Probability> chance = chances.of(hit);
            next.accept(Stage.withExtra(
                    hit, chance.value().toString(), chance.exactness().toString()));
        }));
    }

    @Override
    public void close() {
        try (chances) {
            spool.close();
        }
    }
}
