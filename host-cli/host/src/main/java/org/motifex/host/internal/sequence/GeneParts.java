package org.motifex.host.internal.sequence;

import org.biojava.nbio.core.sequence.CDSSequence;
import org.biojava.nbio.core.sequence.ExonSequence;
import org.biojava.nbio.core.sequence.GeneSequence;
import org.biojava.nbio.core.sequence.IntronSequence;
import org.biojava.nbio.core.sequence.StartCodonSequence;
import org.biojava.nbio.core.sequence.StopCodonSequence;
import org.biojava.nbio.core.sequence.Strand;
import org.biojava.nbio.core.sequence.TranscriptSequence;
import org.biojava.nbio.core.sequence.template.AbstractSequence;
import org.biojava.nbio.core.sequence.template.Sequence;
import org.jspecify.annotations.Nullable;

/** BioJava's genes and their parts, which have their own lengths but give the residues of their whole chromosomes. */
public final class GeneParts {

    private GeneParts() {}

    /** A gene or part of one as a view of its chromosome, along the gene's strand. Any other sequence is its own. */
    public static Sequence<?> ownResidues(Sequence<?> sequence) {
        GeneSequence gene = geneOf(sequence);
        if (gene == null || !(sequence instanceof AbstractSequence<?> part)) {
            return sequence;
        }
        int first = Math.min(part.getBioBegin(), part.getBioEnd());
        Sequence<?> span = gene.getParentChromosomeSequence().getSubSequence(first, first + part.getLength() - 1);
        return gene.getStrand() == Strand.NEGATIVE ? span.getInverse() : span;
    }

    /** The sequence in which BioJava counts this one's positions: the chromosome of a gene or part, or else itself. */
    public static Sequence<?> whole(Sequence<?> sequence) {
        GeneSequence gene = geneOf(sequence);
        return gene == null ? sequence : gene.getParentChromosomeSequence();
    }

    private static @Nullable GeneSequence geneOf(Sequence<?> sequence) {
        if (sequence instanceof StartCodonSequence codon) {
            return geneOf(codon.parentGeneSequence);
        }
        if (sequence instanceof StopCodonSequence codon) {
            return geneOf(codon.parentGeneSequence);
        }
        if (sequence instanceof TranscriptSequence
                || sequence instanceof CDSSequence
                || sequence instanceof ExonSequence
                || sequence instanceof IntronSequence) {
            return geneOf(((AbstractSequence<?>) sequence).getParentSequence());
        }
        return sequence instanceof GeneSequence gene ? gene : null;
    }
}
