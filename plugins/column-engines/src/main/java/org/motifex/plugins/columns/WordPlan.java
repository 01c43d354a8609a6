package org.motifex.plugins.columns;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * How words of one shape are cut into keys that do not overlap. The keys' limits t satisfy sum(t + 1) = mismatches + 1,
 * so a hit is within the limit of at least one.
 *
 * @param first the column of the first key; the others follow it
 */
record WordPlan(List<Word> words, int first, int keys, int keyLength) {
    private static final int MAX_KEY_LENGTH = 10;

    // Estimated times in nanoseconds: to look a key up, to compare a candidate, to make an entry and an empty key, and
    // to prepare one word for the seed kernel instead.
    private static final double LOOK_UP_COST = 10;
    private static final double CANDIDATE_COST = 2;
    private static final double ENTRY_COST = 25;
    private static final double KEY_COST = 3;
    private static final double SEEDING_COST = 30_000;

    /** The quickest plan for so many residues whose index has at most so many entries, if there is any. */
    static Optional<WordPlan> of(List<Word> words, long residues, double maxEntries) {
        Word.Shape shape = words.get(0).shape();
        // Keys lie in the longest stretch without N.
        int span = 0;
        long starts = 0;
        for (long left = shape.compared(); left != 0; left &= left >>> 2) {
            starts = left;
            span++;
        }
        int first = Long.numberOfTrailingZeros(starts) / 2;
        int room = span;
        return IntStream.rangeClosed(1, shape.mismatches() + 1)
                .boxed()
                .flatMap(keys -> IntStream.rangeClosed(1, Math.min(MAX_KEY_LENGTH, room / keys))
                        .mapToObj(length -> new WordPlan(words, first, keys, length)))
                .filter(plan -> plan.entries() <= maxEntries)
                .min(Comparator.comparingDouble(plan -> plan.cost(residues)));
    }

    Word.Shape shape() {
        return words.get(0).shape();
    }

    int offset(int key) {
        return first + key * keyLength;
    }

    /** The most mismatches that a key admits. */
    int limit(int key) {
        return (shape().mismatches() - key) / keys;
    }

    /** The number of strings within a key's limit of any one. */
    int neighbours(int key) {
        long sum = 0;
        long exactly = 1;
        for (int changed = 0; changed <= limit(key); changed++) {
            sum += exactly;
            exactly = exactly * 3 * (keyLength - changed) / (changed + 1);
        }
        return (int) sum;
    }

    double entries() {
        return (double) words.size()
                * IntStream.range(0, keys).map(this::neighbours).sum();
    }

    /** Whether this should take less time than the seed kernel, were that to meet as many candidates. */
    boolean beatsSeeds(long residues) {
        double perResidue = SeedKernel.RESIDUE_COST + candidates() * SeedKernel.CANDIDATE_COST;
        return cost(residues) < words.size() * SEEDING_COST + (double) residues * perResidue;
    }

    private double candidates() {
        return Math.scalb(entries(), -2 * keyLength);
    }

    private double cost(long residues) {
        return entries() * ENTRY_COST
                + keys * Math.scalb(KEY_COST, 2 * keyLength)
                + (double) residues * (keys * LOOK_UP_COST + candidates() * CANDIDATE_COST);
    }
}
