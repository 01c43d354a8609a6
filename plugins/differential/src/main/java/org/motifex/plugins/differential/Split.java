package org.motifex.plugins.differential;

import java.util.List;
import org.motifex.api.discovery.DiscoveryContext;
import org.motifex.api.sequence.Chunk;
import org.motifex.toolkit.SplitMix;

/** The records that the search sees, and those that are kept from it to judge what it finds. */
record Split(Sample training, Sample heldOut) {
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

    /** Divides the peaks, which are the context's sequences, and their controls at random. */
    static Split of(List<Text> peaks, DiscoveryContext context, SplitMix random) {
        List<Chunk> given = context.controls();
        long residues = Math.max(1, Sample.residues(peaks));
        long others = given.isEmpty()
                ? residues
                : given.stream().mapToLong(Chunk::end).sum();
        context.requireMemory(3.0 * Text.BYTES_PER_RESIDUE * (residues + others), "give fewer or shorter sequences");
        boolean few = peaks.size() <= FEW_PEAKS && residues + others <= FEW_RESIDUES;
        List<Text> order = Sample.permuted(peaks, random);
        int seen = few ? order.size() : trainingSize(order, 1);
        List<Text> training = order.subList(0, seen);
        List<Text> heldOut = order.subList(seen, order.size());
        if (given.isEmpty()) {
            int copies =
                    (int) Math.min(MOST_COPIES, 1 + (few ? SHUFFLED_RESIDUES_IF_FEW : SHUFFLED_RESIDUES) / residues);
            return new Split(Sample.shuffling(training, copies, random), Sample.shuffling(heldOut, copies, random));
        }
        List<Text> controls = Sample.permuted(given.stream().map(Text::of).toList(), random);
        int seenControls = few ? controls.size() : trainingSize(controls, 2);
        return new Split(
                Sample.of(training, controls.subList(0, seenControls)),
                Sample.of(heldOut, controls.subList(seenControls, controls.size())));
    }

    private static int trainingSize(List<Text> records, int allowance) {
        double byResidues = (double) MOST_TRAINING_RESIDUES / Math.max(1, Sample.residues(records)) * records.size();
        return (int) Math.max(
                1, Math.min(TRAINING_SHARE * records.size(), allowance * Math.min(MOST_TRAINING_RECORDS, byResidues)));
    }

    /** Whether any peaks and controls are held out. */
    boolean holdsOut() {
        return !heldOut.peaks().isEmpty() && !heldOut.controls().isEmpty();
    }

    Sample whole() {
        return training.plus(heldOut);
    }
}
