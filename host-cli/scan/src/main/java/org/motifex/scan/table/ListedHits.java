package org.motifex.scan.table;

import java.util.AbstractList;
import java.util.List;
import org.motifex.api.hit.Hit;
import org.motifex.api.hit.HitBatch;
import org.motifex.toolkit.MotifIndex;

/** Hits that are objects already, seen as a batch. */
final class ListedHits extends AbstractList<Hit> implements HitBatch {
    private final List<Hit> hits;
    private final MotifIndex motifs;

    private ListedHits(List<Hit> hits, MotifIndex motifs) {
        this.hits = hits;
        this.motifs = motifs;
    }

    static HitBatch of(List<Hit> hits, MotifIndex motifs) {
        return hits instanceof HitBatch batch ? batch : new ListedHits(hits, motifs);
    }

    @Override
    public Hit get(int hit) {
        return hits.get(hit);
    }

    @Override
    public int size() {
        return hits.size();
    }

    @Override
    public int motifIndex(int hit) {
        return motifs.of(hits.get(hit));
    }
}
