package org.motifex.host.internal.scan;

import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.motifex.api.Probability;
import org.motifex.api.Utf8Text;
import org.motifex.api.hit.Hit;
import org.motifex.api.hit.HitBatch;
import org.motifex.api.hit.SequenceRecord;
import org.motifex.api.motif.Motif;
import org.motifex.api.sequence.Strand;

/** Hits as numbers beside the residues that they lie in. They have no parts and no extras. For one thread at a time. */
public final class HitColumns extends AbstractList<Hit> implements HitBatch, RandomAccess {
    /** The index in the codes at which a hit starts. */
    public static final int FROM = 0;

    public static final int TO = 1;
    public static final int MOTIF_STRAND = 2;
    public static final int SCORE = 3;

    /** The index of a hit's {@link Origin}. */
    public static final int ORIGIN = 4;

    public static final int FIELDS = 5;

    private final MotifStrands motifStrands;
    private final byte[] codes;
    private final Origin[] origins;
    private final int[] fields;
    private Probability @Nullable [] pValues;

    /** A record, and what is added to an index in the codes to give a 0-based position in it. */
    public record Origin(SequenceRecord record, long shift) {}

    /** The arrays are shared, not copied. */
    public HitColumns(MotifStrands motifStrands, byte[] codes, Origin[] origins, int[] fields) {
        this.motifStrands = motifStrands;
        this.codes = codes;
        this.origins = origins;
        this.fields = fields;
    }

    public MotifStrands motifStrands() {
        return motifStrands;
    }

    public byte[] codes() {
        return codes;
    }

    public int field(int hit, int field) {
        return fields[FIELDS * hit + field];
    }

    @Override
    public int size() {
        return fields.length / FIELDS;
    }

    @Override
    public Hit get(int hit) {
        return hit(hit, motifStrands.get(field(hit, MOTIF_STRAND)).target().pValue(thousandths(hit)));
    }

    @Override
    public void forEach(Consumer<? super Hit> action) {
        IntStream.range(0, size()).forEach(hit -> action.accept(hit(hit, pValue(hit))));
    }

    private Hit hit(int hit, Probability pValue) {
        Utf8Text match = new Utf8Text(field(hit, TO) - field(hit, FROM));
        appendMatch(hit, match);
        return new Hit(
                sequence(hit),
                start(hit),
                end(hit),
                strand(hit),
                motif(hit),
                thousandths(hit),
                pValue,
                match.toString(),
                List.of(),
                List.of());
    }

    @Override
    public int motifIndex(int hit) {
        return motifStrands.motifIndex(field(hit, MOTIF_STRAND));
    }

    @Override
    public Motif motif(int hit) {
        return motifStrands.motif(field(hit, MOTIF_STRAND));
    }

    @Override
    public SequenceRecord sequence(int hit) {
        return origins[field(hit, ORIGIN)].record();
    }

    @Override
    public long start(int hit) {
        return origins[field(hit, ORIGIN)].shift() + field(hit, FROM) + 1;
    }

    @Override
    public long end(int hit) {
        return origins[field(hit, ORIGIN)].shift() + field(hit, TO);
    }

    @Override
    public Strand strand(int hit) {
        return motifStrands.strand(field(hit, MOTIF_STRAND));
    }

    @Override
    public int thousandths(int hit) {
        return field(hit, SCORE);
    }

    @Override
    public Probability pValue(int hit) {
        if (pValues == null) {
            pValues = motifStrands.pValues(this);
        }
        return pValues[hit];
    }

    @Override
    public void appendMatch(int hit, Utf8Text text) {
        byte[] letters = motifStrands.letters(field(hit, MOTIF_STRAND));
        text.appendDecoded(letters, codes, field(hit, FROM), field(hit, TO), strand(hit) == Strand.REVERSE);
    }

    @Override
    public List<String> extras(int hit) {
        return List.of();
    }
}
