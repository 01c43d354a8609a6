package org.motifex.scan.table;

import java.util.List;
import java.util.function.Consumer;
import org.motifex.api.hit.Hit;
import org.motifex.host.internal.count.Totals;
import org.motifex.host.internal.sequence.SequenceSource;

/** Where hits go. What needs no order is done in {@link #prepare}, so that the threads that find hits can share it. */
@FunctionalInterface
public interface HitOutlet {
    /** An outlet that keeps nothing. */
    HitOutlet NONE = hits -> () -> {};

    /** Takes a batch on any thread, and gives the rest of the work, which is run in order on the scan's own thread. */
    Runnable prepare(List<Hit> hits);

    /** The sequences to scan, wrapped if this needs to see them. They may be read on another thread. */
    default SequenceSource watch(SequenceSource sequences) {
        return sequences;
    }

    /** Ends the output, after the last hit. */
    default void finish(Totals totals) {}

    /** An outlet that hands each hit to a consumer, in order. */
    static HitOutlet of(Consumer<? super Hit> consumer) {
        return hits -> () -> hits.forEach(consumer);
    }

    /** An outlet that gives everything to this one and then to another. */
    default HitOutlet and(HitOutlet other) {
        HitOutlet first = this;
        return new HitOutlet() {
            @Override
            public Runnable prepare(List<Hit> hits) {
                Runnable one = first.prepare(hits);
                Runnable two = other.prepare(hits);
                return () -> {
                    one.run();
                    two.run();
                };
            }

            @Override
            public SequenceSource watch(SequenceSource sequences) {
                return other.watch(first.watch(sequences));
            }

            @Override
            public void finish(Totals totals) {
                first.finish(totals);
                other.finish(totals);
            }
        };
    }
}
