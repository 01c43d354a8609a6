package org.motifex.plugins.variants;

import java.util.List;
import org.motifex.api.Location;

/**
 * One data line of a VCF file.
 *
 * @param position 1-based
 * @param genotype that of the chosen sample, or {@link Genotype#NONE}
 */
record VcfRecord(
        String line,
        Location where,
        String sequence,
        long position,
        String id,
        String ref,
        List<String> alts,
        Genotype genotype) {}
