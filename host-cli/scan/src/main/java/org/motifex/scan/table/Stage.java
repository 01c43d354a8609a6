package org.motifex.scan.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.motifex.api.hit.ExtraColumn;
import org.motifex.api.hit.Hit;
import org.motifex.toolkit.HitExtras;

/** A step between the scan and the writer, which annotates, holds back or drops hits. */
public interface Stage extends AutoCloseable {

    /** The columns that this stage appends to each hit. */
    List<ExtraColumn> columns();

    /** The extra columns of the hits that it passes on, given those of the hits that it takes. */
    default List<ExtraColumn> columnsAfter(List<ExtraColumn> before) {
        return Stream.concat(before.stream(), columns().stream()).toList();
    }

    /** The outlet that takes this stage's hits, and passes what it makes of them to the next. */
    HitOutlet before(HitOutlet next);

    @Override
    default void close() {}

    /** A hit with values in further columns. */
    static Hit withExtra(Hit hit, String... values) {
        List<String> extras = new ArrayList<>(hit.extras());
        Collections.addAll(extras, values);
        return HitExtras.with(hit, hit.parts(), extras);
    }
}
