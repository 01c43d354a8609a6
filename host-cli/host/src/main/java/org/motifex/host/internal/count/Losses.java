package org.motifex.host.internal.count;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import org.motifex.api.model.Footprint;
import org.motifex.api.model.MaskedStrand;

/** For each footprint of a table, its tests and their weight in some records, beside those in definite letters. */
final class Losses {
    private static final int TESTS = 0;
    private static final int WEIGHT = 1;
    private static final int CLEAN = 2;
    private static final int FIELDS = 4;

    private final Footprints.Table table;
    private final boolean wildcardsOnly;
    private final double[] sums;

    Losses(Footprints footprints, boolean wildcardsOnly) {
        this.table = footprints.table(wildcardsOnly);
        this.wildcardsOnly = wildcardsOnly;
        this.sums = new double[FIELDS * table.distinct().size()];
    }

    Footprints.Table table() {
        return table;
    }

    boolean wildcardsOnly() {
        return wildcardsOnly;
    }

    /** Counts a footprint at the starts from..to of a strand as it was read. */
    void count(int footprint, MaskedStrand strand, long from, long to) {
        count(footprint, FIELDS * footprint, strand, from, to, 1);
    }

    /** Counts it on so many strands of definite letters. */
    void countClean(int footprint, long length, long from, long to, int strands) {
        count(footprint, FIELDS * footprint + CLEAN, MaskedStrand.of(length), from, to, strands);
    }

    private void count(int index, int at, MaskedStrand strand, long from, long to, int times) {
        Footprint footprint = table.distinct().get(index);
        double tests = footprint.tests(strand, from, to);
        sums[at + TESTS] += times * tests;
        sums[at + WEIGHT] += times * (footprint.isExact() ? tests : footprint.weight(strand, from, to));
    }

    void add(Losses other) {
        Arrays.setAll(sums, index -> sums[index] + other.sums[index]);
    }

    /** The share of a motif's placements that are tests. */
    double testShare(int motif) {
        return Math.min(1, share(motif, TESTS));
    }

    /** The share of its expected hits that remains. It passes 1 where ambiguous letters match better than others. */
    double hitShare(int motif) {
        return share(motif, WEIGHT);
    }

    boolean isExact(int motif) {
        return table.distinct().get(table.ofMotif().get(motif)).isExact();
    }

    private double share(int motif, int field) {
        int at = FIELDS * table.ofMotif().get(motif) + field;
        return sums[at + CLEAN] > 0 ? Math.min(Float.MAX_VALUE, sums[at] / sums[at + CLEAN]) : 1;
    }

    void write(DataOutput output) throws IOException {
        output.writeBoolean(wildcardsOnly);
        for (double sum : sums) {
            output.writeDouble(sum);
        }
    }

    static Losses read(Footprints footprints, DataInput input) throws IOException {
        Losses losses = new Losses(footprints, input.readBoolean());
        for (int index = 0; index < losses.sums.length; index++) {
            losses.sums[index] = input.readDouble();
        }
        return losses;
    }
}
