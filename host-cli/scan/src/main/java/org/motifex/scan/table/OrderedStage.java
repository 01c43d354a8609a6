package org.motifex.scan.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.motifex.api.hit.Hit;
import org.motifex.host.internal.count.Totals;
import org.motifex.host.internal.sequence.SequenceSource;

/** A stage that passes on hits one at a time, in order. */
public interface OrderedStage extends Stage {

    /** The sequences to scan, wrapped if this stage needs to see them. They may be read on another thread. */
    default SequenceSource watch(SequenceSource sequences) {
        return sequences;
    }

    /** Takes a batch on any thread, and gives the step that is run in order to pass on the hits that are ready. */
    Runnable prepare(List<Hit> hits, Consumer<Hit> next);

    /** Passes on the hits still held, now that the whole input is known. */
    void finish(Totals totals, Consumer<Hit> next);

    @Override
    default HitOutlet before(HitOutlet next) {
        return new Inlet(this, next);
    }

    /** A stage in front of an outlet. Batches are also bounded in letters, since a match may be of any length. */
    final class Inlet implements HitOutlet {
        private static final int MOST_HITS = 512;
        private static final int MOST_LETTERS = 1 << 16;

        private final OrderedStage stage;
        private final HitOutlet next;
        private List<Hit> batch = new ArrayList<>();
        private long letters;

        Inlet(OrderedStage stage, HitOutlet next) {
            this.stage = stage;
            this.next = next;
        }

        @Override
        public SequenceSource watch(SequenceSource sequences) {
            return next.watch(stage.watch(sequences));
        }

        @Override
        public Runnable prepare(List<Hit> hits) {
            return stage.prepare(hits, this::passOn);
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
