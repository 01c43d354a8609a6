package org.motifex.scan.table;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.motifex.api.hit.ExtraColumn;
import org.motifex.api.hit.Hit;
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
            next = new Inlet(stages.get(index), next);
        }
        return next;
    }

    @Override
    public void close() {
        stages.forEach(Stage::close);
    }

    /** A stage in front of an outlet. Batches are also bounded in letters, since a match may be of any length. */
    private static final class Inlet implements HitOutlet {
        private static final int MOST_HITS = 512;
        private static final int MOST_LETTERS = 1 << 16;

        private final Stage stage;
        private final HitOutlet next;
        private List<Hit> batch = new ArrayList<>();
        private long letters;

        Inlet(Stage stage, HitOutlet next) {
            this.stage = stage;
            this.next = next;
        }

        @Override
        public SequenceSource watch(SequenceSource sequences) {
            return next.watch(stage.watch(sequences));
        }

        @Override
        public Runnable prepare(List<Hit> hits) {
            return () -> hits.forEach(hit -> stage.accept(hit, this::passOn));
        }

        @Override
        public void finish(Totals totals) {
            stage.finish(totals, this::passOn);
            flush();
            next.finish(totals);
        }

        private void passOn(Hit hit) {
            batch.add(hit);
            letters += hit.match().length();
            if (batch.size() == MOST_HITS || letters >= MOST_LETTERS) {
                flush();
            }
        }

        private void flush() {
            next.prepare(batch).run();
            batch = new ArrayList<>();
            letters = 0;
        }
    }
}
