package org.motifex.plugins.differential;

import java.util.List;
import java.util.function.IntFunction;
import org.motifex.api.InputException;
import org.motifex.api.discovery.DiscoveryContext;
import org.motifex.api.sequence.Alphabet;
import org.motifex.api.sequence.Chunk;
import org.motifex.toolkit.SplitMix;

/**
 * The records that the search sees, and those that are kept from it to judge what it finds.
 *
 * @param original both as they were before anything was erased, followed by any records that neither needs
 */
record Split(Sample training, Sample heldOut, Sample original) {
    private static final double TRAINING_SHARE = 0.7;

    /** More training would cost time, and find only motifs that under 1 peak in 200 has. */
    private static final int MOST_TRAINING_RECORDS = 8000;

    private static final int MOST_TRAINING_RESIDUES = 2_000_000;

    /** A set with no more peaks and residues than this is searched whole. */
    private static final int FEW_PEAKS = 100;

    private static final int FEW_RESIDUES = 100_000;

    /** Small sets get several shuffles of each peak, up to about this many residues, since more controls add power. */
    private static final int SHUFFLED_RESIDUES = 400_000;

    private static final int SHUFFLED_RESIDUES_IF_FEW = 30_000;
    private static final int MOST_COPIES = 32;
    private static final int MOST_RESIDUES = 2_000_000_000;

    /** Divides the context's sequences and their controls at random. */
    static Split of(DiscoveryContext context, SplitMix random) {
        Alphabet alphabet = context.run().alphabet();
        List<Chunk> peaks = context.sequences();
        List<Chunk> given = context.controls();
        long residues = Math.max(1, Records.residues(peaks));
        long others = given.isEmpty()
                ? residues
                : given.stream().mapToLong(Chunk::end).sum();
        if (Math.max(residues, others) > MOST_RESIDUES) {
            throw new InputException("discovery takes at most 2 billion residues", "give fewer or shorter sequences");
        }
        context.requireMemory(3.0 * Records.BYTES_PER_RESIDUE * (residues + others), "give fewer or shorter sequences");
        boolean few = peaks.size() <= FEW_PEAKS && residues + others <= FEW_RESIDUES;
        List<List<Chunk>> parts = divide(peaks, few, 1, random);
        if (given.isEmpty()) {
            long copies = Math.min(MOST_COPIES, 1 + (few ? SHUFFLED_RESIDUES_IF_FEW : SHUFFLED_RESIDUES) / residues);
            return of(i -> Sample.shuffling(alphabet, parts.get(i), (int) copies, random));
        }
        List<List<Chunk>> controls = divide(given, few, 2, random);
        return of(i -> Sample.of(alphabet, parts.get(i), controls.get(i)));
    }

    private static Split of(IntFunction<Sample> part) {
        Sample training = part.apply(0);
        Sample heldOut = part.apply(1);
        return new Split(training, heldOut, training.plus(heldOut).plus(part.apply(2)));
    }

    /** The records for training, as many again or fewer to hold out, and the rest. */
    private static List<List<Chunk>> divide(List<Chunk> records, boolean few, int allowance, SplitMix random) {
        int count = records.size();
        double byResidues = (double) MOST_TRAINING_RESIDUES / Math.max(1, Records.residues(records)) * count;
        double most = allowance * Math.max(FEW_PEAKS / 2.0, Math.min(MOST_TRAINING_RECORDS, byResidues));
        int seen = few ? count : (int) Math.max(1, Math.min(TRAINING_SHARE * count, most));
        int used = Math.min(count, 2 * seen);
        List<Chunk> order = Sample.permuted(records, random);
        return List.of(order.subList(0, seen), order.subList(seen, used), order.subList(used, count));
    }

    /** Whether any peaks and controls are held out. */
    boolean holdsOut() {
        return heldOut.peaks().size() > 0 && heldOut.controls().size() > 0;
    }

    Sample whole() {
        return training.plus(heldOut);
    }
}
