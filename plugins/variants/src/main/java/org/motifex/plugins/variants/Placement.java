package org.motifex.plugins.variants;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.motifex.api.InputException;
import org.motifex.api.sequence.Alphabet;
import org.motifex.plugins.variants.Genome.Contig;
import org.motifex.toolkit.Counts;

/** Turns records into edits of the genome, once their REF is found to agree with it. It counts what it passes over. */
final class Placement {
    private static final int LONGEST_QUOTED = 30;
    private static final String SKIP = ", or skip such variants with --skip-mismatches";

    private final Genome genome;
    private final boolean skipsMismatches;
    private long symbolic;
    private long mismatches;
    private String firstMismatch = "";

    /**
     * A record in the genome.
     *
     * @param contig none if the record has no edit
     * @param edits for each ALT allele; none for one that cannot be scored
     */
    record Placed(VcfRecord record, Optional<Contig> contig, List<Optional<Edit>> edits) {

        /** The edit of an allele by its number in a genotype. */
        Optional<Edit> edit(int allele) {
            return allele >= 1 && allele <= edits.size() ? edits.get(allele - 1) : Optional.empty();
        }
    }

    Placement(Genome genome, boolean skipsMismatches) {
        this.genome = genome;
        this.skipsMismatches = skipsMismatches;
    }

    static Placed nowhere(VcfRecord record) {
        return new Placed(record, Optional.empty(), List.of());
    }

    Placed place(VcfRecord record) {
        int skipped = 0;
        for (String alt : record.alts()) {
            skipped += isSymbolic(alt) ? 1 : 0;
        }
        symbolic += skipped;
        if (skipped == record.alts().size()) {
            return nowhere(record);
        }
        byte[] ref = encode(record.ref(), "REF", record);
        Optional<Contig> contig = genome.contig(record.sequence());
        Optional<String> fault = contig.isEmpty() ? unknown(record) : mismatch(record, ref, contig.get());
        if (fault.isPresent()) {
            if (!skipsMismatches) {
                throw new InputException(
                        record.where(), fault.get(), "the VCF may be of another assembly, so give its genome" + SKIP);
            }
            firstMismatch = mismatches++ == 0 ? record.where() + ", where " + fault.get() : firstMismatch;
            return nowhere(record);
        }
        List<Optional<Edit>> edits = new ArrayList<>();
        for (String alt : record.alts()) {
            boolean scored = !isSymbolic(alt) && !alt.equalsIgnoreCase(record.ref());
            edits.add(
                    scored
                            ? Optional.of(Edit.of(record.position(), ref, encode(alt, "ALT", record)))
                            : Optional.empty());
        }
        return new Placed(record, contig, edits);
    }

    /** Whether an allele is symbolic, a breakend, or the mark of a deletion that begins upstream. */
    private static boolean isSymbolic(String alt) {
        for (int i = 0; i < alt.length(); i++) {
            if ("<[]*.".indexOf(alt.charAt(i)) >= 0) {
                return true;
            }
        }
        return false;
    }

    private byte[] encode(String allele, String column, VcfRecord record) {
        try {
            if (!allele.isEmpty()) {
                return genome.alphabet().encode(allele);
            }
        } catch (IllegalArgumentException e) {
            // reported below, as an empty allele is
        }
        throw new InputException(
                record.where(),
                column + " '" + quoted(allele) + "' is not a sequence of bases",
                "write it with A, C, G, T or N, and an indel with the base before it");
    }

    private Optional<String> unknown(VcfRecord record) {
        refuseOtherName(record, name -> true);
        return Optional.of("the genome has no sequence named '" + record.sequence() + "'");
    }

    /** Stops at a record such as one on chr1, if the genome has no such sequence but has 1, and that is wanted. */
    void refuseOtherName(VcfRecord record, Predicate<String> wanted) {
        String name = record.sequence();
        String bare = name.regionMatches(true, 0, "chr", 0, 3) ? name.substring(3) : name;
        Stream<String> spellings = bare.matches("MT?")
                ? Stream.of("chrM", "MT", "chrMT", "M")
                : Stream.of(bare, "chr" + bare, "Chr" + bare);
        Optional<String> other = spellings
                .filter(spelling -> genome.contig(spelling).isPresent())
                .filter(wanted)
                .findFirst();
        if (other.isPresent() && genome.contig(name).isEmpty()) {
            throw new InputException(
                    record.where(),
                    "the VCF calls this sequence '" + name + "', but the genome calls it '" + other.get() + "'",
                    "rename it with 'bcftools annotate --rename-chrs', or give a genome with the same names");
        }
    }

    private Optional<String> mismatch(VcfRecord record, byte[] ref, Contig contig) {
        long start = record.position() - 1;
        if (start < 0 || start > contig.length() - ref.length) {
            return Optional.of("REF at " + contig.name() + ":" + record.position() + " lies outside that sequence's "
                    + Counts.of(contig.length(), "base"));
        }
        Alphabet alphabet = genome.alphabet();
        for (int i = 0; i < ref.length; i++) {
            // VCF writes an ambiguous letter of the genome as one of its bases, or as N.
            int code = genome.at(contig, start + i);
            if (code != ref[i]
                    && (code < alphabet.size() || (alphabet.members(code) & alphabet.members(ref[i])) == 0)) {
                String found = alphabet.decode(genome.read(contig, start, start + ref.length), 0, ref.length);
                return Optional.of("REF is " + quoted(record.ref()) + ", but the genome has " + quoted(found) + " at "
                        + contig.name() + ":" + record.position());
            }
        }
        return Optional.empty();
    }

    private static String quoted(String allele) {
        return allele.length() > LONGEST_QUOTED ? allele.substring(0, LONGEST_QUOTED) + "..." : allele;
    }

    void warn(Consumer<String> warnings) {
        if (symbolic > 0) {
            warnings.accept("skipped " + Counts.of(symbolic, "allele")
                    + " without a sequence to score: symbolic ones such as <DEL>, breakends and *");
        }
        if (mismatches > 0) {
            warnings.accept("skipped " + Counts.of(mismatches, "variant") + " that the genome does not fit, first at "
                    + firstMismatch);
        }
    }
}
