package org.motifex.plugins.columns;

import org.motifex.api.sequence.Chunk;

/** The part of a chunk that the kernels are at, with its bases packed for the first that asks. One thread's alone. */
final class Stretch {
    /**
     * The most starts in a stretch, which bounds every kernel's working memory. With the widest overhang, a position
     * fits 16 bits.
     */
    static final int MAX_STARTS = 1 << 15;

    private final Chunk chunk;
    private final int overhang;
    private final PackedBases bases;
    private boolean packed;

    /**
     * The starts of a chunk, for windows that reach at most so far past their start.
     *
     * @param bases room for {@link #MAX_STARTS} and the overhang, which is overwritten
     */
    Stretch(Chunk chunk, int overhang, PackedBases bases) {
        this.chunk = chunk;
        this.overhang = overhang;
        this.bases = bases;
    }

    Chunk chunk() {
        return chunk;
    }

    /** The number of residues from the first start on that windows can reach. */
    int length() {
        return Math.min(chunk.end() - chunk.from(), chunk.to() - chunk.from() + overhang);
    }

    /** Those residues, which must be nucleotides. The first start has position 0. */
    PackedBases bases() {
        if (!packed) {
            bases.pack(chunk.codes(), chunk.from(), chunk.from() + length());
            packed = true;
        }
        return bases;
    }

    /** Whether packing has shown that no window holds an ambiguous letter. */
    boolean isKnownDefinite() {
        return packed && bases.isDefinite();
    }
}
