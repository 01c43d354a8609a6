package org.motifex.plugins.variants;

import java.util.Comparator;
import org.motifex.api.Probability;
import org.motifex.api.sequence.Alphabet;
import org.motifex.api.sequence.Strand;

/** A motif's match in an allele, from one index of its codes up to but not including another. */
record Window(int start, int end, Strand strand, int score, Probability pValue) {
    /** Of equals, the first is the best, so that all spellings of a variant agree. */
    static final Comparator<Window> BEST_FIRST = Comparator.comparingInt((Window window) -> -window.score)
            .thenComparingInt(Window::start)
            .thenComparing(Window::strand)
            .thenComparingInt(Window::end);

    /** The letters as they read along its strand. */
    String letters(Allele allele, Alphabet alphabet) {
        return strand == Strand.FORWARD
                ? alphabet.decode(allele.codes(), start, end)
                : alphabet.decode(alphabet.reverseComplement(allele.codes(), start, end), 0, end - start);
    }
}
