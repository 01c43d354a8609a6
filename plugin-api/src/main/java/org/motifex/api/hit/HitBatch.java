package org.motifex.api.hit;

import java.util.List;
import org.motifex.api.Probability;
import org.motifex.api.Utf8Text;
import org.motifex.api.motif.Motif;
import org.motifex.api.sequence.Strand;

/**
 * Hits in order, whose fields can be read without making a {@link Hit} of each. A scan of a genome gives millions, and
 * making them would take longer than finding them. The host implements this; each method takes an index in the list.
 */
public interface HitBatch extends List<Hit> {

    /** The place of the hit's motif among those of the run, by which a writer can keep what it has made of it. */
    int motifIndex(int hit);

    /** As {@link Hit#motif}. */
    default Motif motif(int hit) {
        return get(hit).motif();
    }

    /** As {@link Hit#sequence}. */
    default SequenceRecord sequence(int hit) {
        return get(hit).sequence();
    }

    /** As {@link Hit#start}. */
    default long start(int hit) {
        return get(hit).start();
    }

    /** As {@link Hit#end}. */
    default long end(int hit) {
        return get(hit).end();
    }

    /** As {@link Hit#strand}. */
    default Strand strand(int hit) {
        return get(hit).strand();
    }

    /** As {@link Hit#thousandths}. */
    default int thousandths(int hit) {
        return get(hit).thousandths();
    }

    /** As {@link Hit#pValue}. */
    default Probability pValue(int hit) {
        return get(hit).pValue();
    }

    /** Appends {@link Hit#match}. */
    default void appendMatch(int hit, Utf8Text text) {
        text.append(get(hit).match());
    }

    /** As {@link Hit#extras}. */
    default List<String> extras(int hit) {
        return get(hit).extras();
    }
}
