package org.motifex.plugins.variants;

import java.util.List;

/**
 * A sample's alleles at one record.
 *
 * @param alleles for each haplotype: 0 for REF, 1 for the first ALT and so on, or {@link #MISSING}
 * @param phaseSet the records of one set are phased with each other, and not with those of another
 */
record Genotype(List<Integer> alleles, boolean phased, String phaseSet) {
    static final int MISSING = -1;
    static final Genotype NONE = new Genotype(List.of(), false, "");

    /** Whether every haplotype has the same allele, so that phase does not matter. */
    boolean isHomozygous() {
        return !alleles.isEmpty() && alleles.stream().allMatch(alleles.get(0)::equals);
    }

    /** The allele that is known to lie on a haplotype, which is counted from 0 within a phase set. */
    int on(int haplotype, String set) {
        if (isHomozygous()) {
            return alleles.get(0);
        }
        boolean known = phased && phaseSet.equals(set) && haplotype >= 0 && haplotype < alleles.size();
        return known ? alleles.get(haplotype) : MISSING;
    }
}
