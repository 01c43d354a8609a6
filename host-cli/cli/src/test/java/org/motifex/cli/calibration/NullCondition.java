package org.motifex.cli.calibration;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** One kind of sequence with no motif in it, and one way to search it. */
record NullCondition(
        boolean protein, boolean markov, Damage damage, boolean longRecords, boolean bothStrands, boolean circular) {
    private static final int SHORT = 60;
    private static final int LONG = 3_000;
    private static final int MASK_PERIOD = 200;
    private static final double MASKED_SHARE = 0.15;
    private static final double UNKNOWN_SHARE = 0.04;

    /** What hides some of the letters. */
    enum Damage {
        CLEAN("clean"),
        MASKED("masked"),
        RIDDLED("N-riddled");

        private final String label;

        Damage(String label) {
            this.label = label;
        }
    }

    /** The whole cross. A protein has one strand and is no circle. */
    static List<NullCondition> all() {
        List<NullCondition> all = new ArrayList<>();
        for (Damage damage : Damage.values()) {
            IntStream.range(0, 32)
                    .mapToObj(bits -> new NullCondition(
                            (bits & 16) > 0, (bits & 8) > 0, damage, (bits & 4) > 0, (bits & 2) > 0, (bits & 1) > 0))
                    .filter(each -> !(each.protein && (each.bothStrands || each.circular)))
                    .forEach(all::add);
        }
        return all;
    }

    /** The condition's level of each factor. */
    List<String> levels() {
        return List.of(
                markov ? "order-2" : "uniform",
                damage.label,
                longRecords ? "long" : "short",
                bothStrands ? "both-strands" : "one-strand",
                circular ? "circles" : "lines");
    }

    String name() {
        return (protein ? "protein_" : "dna_") + String.join("_", levels());
    }

    int recordLength() {
        return longRecords ? LONG : SHORT;
    }

    NullChain chain() {
        String letters = protein ? NullChain.AMINO_ACIDS : NullChain.BASES;
        return markov ? NullChain.uneven(letters) : NullChain.uniform(letters);
    }

    /** The options that tell a command the truth about the records, given the file of the {@link #chain()}. */
    List<Object> options(Path background) {
        List<Object> options = new ArrayList<>(
                List.of("--alphabet", protein ? "protein" : "dna", "--background", markov ? background : "uniform"));
        if (damage == Damage.MASKED) {
            options.add("--mask-lower-case");
        }
        if (!protein && !bothStrands) {
            options.add("--strand=+");
        }
        if (circular) {
            options.add("--circular");
        }
        return options;
    }

    /** FASTA records with so many residues in all. No two conditions draw the same letters from one seed. */
    List<String> records(NullChain chain, int residues, long seed) {
        SplittableRandom random = new SplittableRandom(seed << 32 ^ name().hashCode());
        List<String> records = new ArrayList<>();
        for (int i = 0; i < residues / recordLength(); i++) {
            char[] letters = chain.draw(recordLength(), circular, random);
            if (damage == Damage.MASKED) {
                mask(letters, random);
            } else if (damage == Damage.RIDDLED) {
                riddle(letters, random);
            }
            records.add(">r" + i + "\n" + new String(letters) + "\n");
        }
        return records;
    }

    /** Puts one run of each period in lower case, so that a wide pattern always spans a mask. */
    private static void mask(char[] letters, SplittableRandom random) {
        int period = Math.min(MASK_PERIOD, letters.length);
        int run = (int) (period * MASKED_SHARE);
        for (int from = 0; from + period <= letters.length; from += period) {
            int start = from + random.nextInt(period - run + 1);
            for (int i = start; i < start + run; i++) {
                letters[i] = Character.toLowerCase(letters[i]);
            }
        }
    }

    private void riddle(char[] letters, SplittableRandom random) {
        for (int i = 0; i < letters.length; i++) {
            if (random.nextDouble() < UNKNOWN_SHARE) {
                letters[i] = protein ? 'X' : 'N';
            }
        }
    }
}
