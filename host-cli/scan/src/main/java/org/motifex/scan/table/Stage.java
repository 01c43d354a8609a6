package org.motifex.scan.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.motifex.api.hit.ExtraColumn;
import org.motifex.api.hit.Hit;
import org.motifex.host.internal.count.Totals;
import org.motifex.host.internal.sequence.SequenceSource;

/** A step between the scan and the writer that needs to see hits in order: it annotates, holds back or drops them. */
public interface Stage extends AutoCloseable {

    /** The columns that this stage appends to each hit. */
    List<ExtraColumn> columns();

    /** The extra columns of the hits that it passes on, given those of the hits that it takes. */
    default List<ExtraColumn> columnsAfter(List<ExtraColumn> before) {
        return Stream.concat(before.stream(), columns().stream()).toList();
    }

    /** The sequences to scan, wrapped if this stage needs to see them. They may be read on another thread. */
    default SequenceSource watch(SequenceSource sequences) {
        return sequences;
    }

    /** Takes the next hit, and passes on any that are ready. */
    void accept(Hit hit, Consumer<Hit> next);

    /** Passes on the hits still held, now that the whole input is known. */
    void finish(Totals totals, Consumer<Hit> next);

    @Override
    default void close() {}

    /** A hit with values in further columns. */
    static Hit withExtra(Hit hit, String... values) {
        List<String> extras = new ArrayList<>(hit.extras());
        Collections.addAll(extras, values);
        return withExtras(hit, extras);
    }

    /** A hit with other values in its extra columns. */
    static Hit withExtras(Hit hit, List<String> extras) {
        return new Hit(
                hit.sequence(),
                hit.start(),
                hit.end(),
                hit.strand(),
                hit.motif(),
                hit.thousandths(),
                hit.pValue(),
                hit.match(),
                hit.parts(),
                extras);
    }
}
