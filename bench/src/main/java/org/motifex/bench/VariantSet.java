package org.motifex.bench;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import org.motifex.api.InputException;

/** Random variants of a genome, in order and the same in every run: 88% SNVs, 6% deletions and 6% insertions. */
record VariantSet(Genome genome, List<Change> changes) {
    private static final String BASES = "ACGT";
    private static final int LONGEST_INDEL = 6;

    /** Two alleles at a 0-based position. */
    record Change(int start, String ref, String alt) {}

    static VariantSet draw(Genome genome, int count) {
        String letters = genome.letters();
        BitSet places = new BitSet();
        for (int end = 0, run = 0; end < letters.length(); end++) {
            run = BASES.indexOf(letters.charAt(end)) < 0 ? 0 : run + 1;
            if (run > LONGEST_INDEL) {
                places.set(end - LONGEST_INDEL);
            }
        }
        int left = places.cardinality();
        if (left < count) {
            throw new InputException("the genome has room for " + left + " variants", "lower --variants");
        }
        Random random = new Random(1);
        List<Change> changes = new ArrayList<>();
        // Selection sampling, which takes exactly so many places in one pass.
        for (int start = places.nextSetBit(0); start >= 0; start = places.nextSetBit(start + 1)) {
            if (random.nextInt(left--) < count - changes.size()) {
                changes.add(change(letters, start, random));
            }
        }
        return new VariantSet(genome, changes);
    }

    private static Change change(String letters, int start, Random random) {
        String base = letters.substring(start, start + 1);
        int kind = random.nextInt(100);
        if (kind < 88) {
            return new Change(
                    start, base, String.valueOf(BASES.replace(base, "").charAt(random.nextInt(3))));
        }
        int length = 1 + random.nextInt(LONGEST_INDEL);
        if (kind < 94) {
            return new Change(start, letters.substring(start, start + 1 + length), base);
        }
        StringBuilder longer = new StringBuilder(base);
        random.ints(length, 0, BASES.length()).forEach(code -> longer.append(BASES.charAt(code)));
        return new Change(start, base, longer.toString());
    }

    void writeVcf(Path vcf) throws IOException {
        try (Writer out = Files.newBufferedWriter(vcf)) {
            out.write("##fileformat=VCFv4.2\n##contig=<ID=genome,length="
                    + genome.letters().length() + ">\n");
            out.write("#CHROM\tPOS\tID\tREF\tALT\tQUAL\tFILTER\tINFO\n");
            for (Change change : changes) {
                out.write("genome\t" + (change.start + 1) + "\t.\t" + change.ref + "\t" + change.alt + "\t.\t.\t.\n");
            }
        }
    }

    /** Each SNV as its position and {@code LEFT[REF/ALT]RIGHT}. */
    List<String> snvs(int most, int flank) {
        String letters = genome.letters();
        List<Change> snvs = changes.stream()
                .filter(change -> change.ref.length() == change.alt.length())
                .toList();
        return spread(snvs, most).stream()
                .map(snv -> (snv.start + 1) + " " + letters.substring(Math.max(0, snv.start - flank), snv.start)
                        + "[" + snv.ref + "/" + snv.alt + "]"
                        + letters.substring(snv.start + 1, Math.min(letters.length(), snv.start + 1 + flank)))
                .toList();
    }

    /** At most so many items, at even steps through a list. */
    static <T> List<T> spread(List<T> all, int most) {
        int count = Math.min(most, all.size());
        List<T> taken = new ArrayList<>();
        for (long i = 0; i < count; i++) {
            taken.add(all.get((int) (i * all.size() / count)));
        }
        return taken;
    }
}
