package org.motifex.api.model;

import java.util.IntSummaryStatistics;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.motifex.api.sequence.Alphabet;

/** What an ambiguous letter of a sequence matches. Definite letters weigh the same under all, and so do p-values. */
public enum Ambiguity {
    /** No matrix window spans it, and a motif's letter matches it only if it covers all that it stands for. */
    SKIP,

    /** It weighs the mean of the letters that it stands for, and is forbidden if one of them is. */
    MEAN,

    /** It weighs as the best of the letters that it stands for, and matches wherever one of them would. */
    ANY;

    /** The weight of a code under this policy, given the weight that a model gives each code by itself. */
    public int weight(Alphabet alphabet, int code, IntUnaryOperator own) {
        int members = alphabet.members(code);
        if (this == SKIP || Integer.bitCount(members) < 2) {
            return own.applyAsInt(code);
        }
        IntSummaryStatistics meant = IntStream.range(0, alphabet.size())
                .filter(letter -> (members >>> letter & 1) != 0)
                .map(own)
                .summaryStatistics();
        if (this == ANY) {
            return meant.getMax();
        }
        return meant.getMin() == Columns.FORBIDDEN ? Columns.FORBIDDEN : (int) Math.round(meant.getAverage());
    }
}
