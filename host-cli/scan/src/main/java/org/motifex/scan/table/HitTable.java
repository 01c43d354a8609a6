package org.motifex.scan.table;

import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.motifex.api.hit.ExtraColumn;
import org.motifex.host.internal.count.Totals;
import org.motifex.host.internal.sequence.SequenceSource;

/** The way of a scan's hits: from their source, through any stages, to an outlet. It can be run once. */
public final class HitTable implements AutoCloseable {
    private final HitSource source;
    private final List<Stage> stages;
    private final AtomicLong found = new AtomicLong();

    /** A table whose hits go through the stages in the order given. Closing it closes them. */
    public HitTable(HitSource source, List<Stage> stages) {
        this.source = source;
        this.stages = stages;
    }

    /** The columns beyond the standard ones, after the last stage. */
    public List<ExtraColumn> extraColumns() {
        List<ExtraColumn> columns = source.extraColumns();
        for (Stage stage : stages) {
            columns = stage.columnsAfter(columns);
        }
        return List.copyOf(columns);
    }

    /** The number of hits found so far, before any stage. Any thread may ask. */
    public long found() {
        return found.get();
    }

    /**
     * Reads the sequences and passes their hits on. With no stage, the outlet prepares each batch on the thread that
     * found it, and little is left to do in order.
     *
     * @param observer sees the hits before any stage does
     */
    public Totals run(SequenceSource sequences, HitOutlet observer, HitOutlet outlet) {
        HitOutlet first = observer.and(throughStages(outlet));
        Totals totals = source.scan(
                first.watch(sequences),
                hits -> {
                    found.addAndGet(hits.size());
                    return first.prepare(hits);
                },
                Runnable::run);
        first.finish(totals);
        return totals;
    }

    private HitOutlet throughStages(HitOutlet outlet) {
        HitOutlet next = outlet;
        for (int index = stages.size() - 1; index >= 0; index--) {
            next = stages.get(index).before(next);
        }
        return next;
    }

    @Override
    public void close() {
        stages.forEach(Stage::close);
    }
}
