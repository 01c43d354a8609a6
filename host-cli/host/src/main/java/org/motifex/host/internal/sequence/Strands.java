package org.motifex.host.internal.sequence;

import java.util.List;
import org.motifex.api.InputException;
import org.motifex.api.sequence.Alphabet;
import org.motifex.api.sequence.Background;
import org.motifex.api.sequence.Strand;

/** The strands that a run searches. Protein has none, and is searched as it stands whatever is chosen. */
public enum Strands {
    BOTH,
    FORWARD,
    REVERSE;

    /** The strands to search in an alphabet, in the order of the output. */
    public List<Strand> in(Alphabet alphabet) {
        if (!alphabet.isNucleotide()) {
            if (this == REVERSE) {
                throw new InputException("protein has no minus strand", "leave out --strand");
            }
            return List.of(Strand.NONE);
        }
        return switch (this) {
            case BOTH -> List.of(Strand.FORWARD, Strand.REVERSE);
            case FORWARD -> List.of(Strand.FORWARD);
            case REVERSE -> List.of(Strand.REVERSE);
        };
    }

    /** The background as the searched strand reads it. For both it is symmetric, so that one cut-off serves both. */
    public Background adapt(Background background) {
        List<Strand> strands = in(background.alphabet());
        if (strands.size() == 2) {
            return background.strandSymmetric();
        }
        return strands.contains(Strand.REVERSE) ? background.reverseComplement() : background;
    }

    /** The choice that lists these strands. */
    public static Strands of(List<Strand> strands) {
        if (strands.size() == 2) {
            return BOTH;
        }
        return strands.contains(Strand.REVERSE) ? REVERSE : FORWARD;
    }
}
