package org.motifex.scan.table;

import java.util.AbstractList;
import java.util.List;
import java.util.function.IntFunction;
import org.motifex.api.Probability;
import org.motifex.api.Utf8Text;
import org.motifex.api.hit.Hit;
import org.motifex.api.hit.HitBatch;
import org.motifex.api.hit.SequenceRecord;
import org.motifex.api.motif.Motif;
import org.motifex.api.sequence.Strand;

/** A batch with one more extra column, whose values are made when they are read. */
final class ExtendedHits extends AbstractList<Hit> implements HitBatch {
    private final HitBatch hits;
    private final IntFunction<String> values;

    ExtendedHits(HitBatch hits, IntFunction<String> values) {
        this.hits = hits;
        this.values = values;
    }

    @Override
    public Hit get(int hit) {
        return Stage.withExtra(hits.get(hit), values.apply(hit));
    }

    @Override
    public List<String> extras(int hit) {
        return hits.extras(hit).isEmpty() ? List.of(values.apply(hit)) : get(hit).extras();
    }

    @Override
    public int size() {
        return hits.size();
    }

    @Override
    public void appendMatch(int hit, Utf8Text text) {
        hits.appendMatch(hit, text);
    }

    @Override
    public int motifIndex(int hit) {
        return hits.motifIndex(hit);
    }

    @Override
    public Motif motif(int hit) {
        return hits.motif(hit);
    }

    @Override
    public SequenceRecord sequence(int hit) {
        return hits.sequence(hit);
    }

    @Override
    public long start(int hit) {
        return hits.start(hit);
    }

    @Override
    public long end(int hit) {
        return hits.end(hit);
    }

    @Override
    public Strand strand(int hit) {
        return hits.strand(hit);
    }

    @Override
    public int thousandths(int hit) {
        return hits.thousandths(hit);
    }

    @Override
    public Probability pValue(int hit) {
        return hits.pValue(hit);
    }
}
