package org.motifex.plugins.consensus;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.motifex.api.InputException;
import org.motifex.api.sequence.Alphabet;
import org.motifex.api.sequence.Background;
import org.motifex.toolkit.ReducedAlphabet;

/** The rows of a matrix: the residues, or the classes of {@code --letters}, with their chances. */
final class Symbols {
    private static final int NONE = -1;

    private final ReducedAlphabet spelling;
    private final double[] frequencies;
    private final int[] complements;
    private final boolean paired;

    Symbols(ReducedAlphabet spelling, Background background) {
        this.spelling = spelling;
        Alphabet alphabet = spelling.alphabet();
        frequencies = new double[spelling.size()];
        complements = new int[spelling.size()];
        Arrays.fill(complements, NONE);
        boolean consistent = alphabet.isNucleotide();
        for (int number = 0; number < Math.pow(alphabet.size(), spelling.span()); number++) {
            byte[] tuple = ReducedAlphabet.digits(number, alphabet.size(), spelling.span());
            int symbol = spelling.spell(tuple)[0];
            frequencies[symbol] += IntStream.range(0, tuple.length)
                    .mapToDouble(at -> background.frequency(tuple[at]))
                    .reduce(1, (one, other) -> one * other);
            if (consistent) {
                int opposite = spelling.spell(spelling.reverseComplement(tuple))[0];
                consistent = complements[symbol] == NONE || complements[symbol] == opposite;
                complements[symbol] = opposite;
            }
        }
        paired = consistent;
        for (byte symbol = 0; symbol < frequencies.length; symbol++) {
            if (frequencies[symbol] == 0) {
                throw new InputException(
                        "the class " + spelling.write(new byte[] {symbol}) + " of --letters is empty", "leave it out");
            }
        }
    }

    ReducedAlphabet spelling() {
        return spelling;
    }

    double[] frequencies() {
        return frequencies.clone();
    }

    /** The residues in a word of so many symbols. */
    int residues(int width) {
        return width + spelling.span() - 1;
    }

    /** Whether the symbols of one strand decide those of the other. */
    boolean isPaired() {
        return paired;
    }

    /** For symbols that are {@linkplain #isPaired paired}. */
    int complement(int symbol) {
        return complements[symbol];
    }

    /** The first of each symbol and its complement, which the middle column of a symmetric matrix cannot tell apart. */
    IntStream pairs() {
        return IntStream.range(0, complements.length).filter(symbol -> symbol <= complements[symbol]);
    }

    /** The chance of a symbol or its complement. */
    double pairFrequency(int symbol) {
        return frequencies[symbol] * (complements[symbol] == symbol ? 1 : 2);
    }
}
