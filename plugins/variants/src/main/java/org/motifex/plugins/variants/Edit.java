package org.motifex.plugins.variants;

import java.util.Arrays;

/**
 * One ALT allele as a change to the genome, without the letters at its ends that it shares with REF.
 *
 * @param start 0-based
 * @param end exclusive; the start again for an insertion
 * @param letters the codes that take the place of those between
 * @param position the POS of its record
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
record Edit(long start, long end, byte[] letters, long position) {

    static Edit of(long position, byte[] ref, byte[] alt) {
        int shorter = Math.min(ref.length, alt.length);
        // An indel lies as near to its first base as it can, as if the record had been normalised. That decides what
        // it makes of a neighbour in the same repeat.
        int prefix = ref[0] == alt[0] ? 1 : 0;
        int suffix = 0;
        while (prefix + suffix < shorter && ref[ref.length - 1 - suffix] == alt[alt.length - 1 - suffix]) {
            suffix++;
        }
        while (prefix + suffix < shorter && ref[prefix] == alt[prefix]) {
            prefix++;
        }
        byte[] letters = Arrays.copyOfRange(alt, prefix, alt.length - suffix);
        return new Edit(position - 1 + prefix, position - 1 + ref.length - suffix, letters, position);
    }

    /** The residues that it adds, less those that it takes away. */
    long growth() {
        return letters.length - (end - start);
    }

    /** Whether one haplotype cannot have both. Two insertions at one place have no known order. */
    boolean conflictsWith(Edit other) {
        return (start < other.end && other.start < end) || (start == other.start && end == other.end);
    }
}
