package org.motifex.plugins.words;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.motifex.api.discovery.Site;
import org.motifex.api.sequence.Alphabet;
import org.motifex.api.sequence.Strand;
import org.motifex.toolkit.ReducedAlphabet;

/**
 * The best occurrence of a word in one line's part of a window.
 *
 * @param from the index in the line of its first residue
 * @param to the index after its last
 * @param mirrored whether it reads against the line
 */
record Occurrence(Line line, int from, int to, boolean mirrored, int distance) {

    /** The nearest neighbour; of equals, the one closest to the word in length, and then the one that ends first. */
    static Optional<Occurrence> best(byte[] word, Line line, int start, int window, Rules rules) {
        List<Occurrence> found = new ArrayList<>();
        int begin = start - line.offset();
        rules.forEachStretch(rules.readings(line), begin, begin + window, (text, from, to, first, mirrored) -> {
            int distance = rules.neighbourhood().distance(word, text, from, to);
            if (distance < Neighbourhood.FAR) {
                found.add(new Occurrence(
                        line, first, first + to - from + rules.spelling().span() - 1, mirrored, distance));
            }
        });
        return found.stream()
                .min(Comparator.comparingInt(Occurrence::distance)
                        .thenComparingInt(one -> Math.abs(one.to - one.from - rules.residues())));
    }

    /** The same occurrence, in a line that reads along it. */
    Occurrence upright(ReducedAlphabet spelling) {
        int length = line.residues().length;
        return mirrored ? new Occurrence(line.flipped(spelling), length - to, length - from, false, distance) : this;
    }

    /** The line with this occurrence hidden. */
    Line masked(Alphabet alphabet) {
        return line.masked(from, to, alphabet);
    }

    Site site(ReducedAlphabet spelling) {
        Occurrence own = upright(spelling);
        int start = own.line.strand() == Strand.REVERSE ? line.residues().length - own.to : own.from;
        return new Site(
                line.sequence(), start + 1, start + to - from, own.line.strand(), List.of(Integer.toString(distance)));
    }

    /** Adds the residues to the columns that they are aligned with. A deleted one is shared among all letters. */
    void count(byte[] word, Rules rules, double share, double[][] counts) {
        Occurrence own = upright(rules.spelling());
        byte[] residues = Arrays.copyOfRange(own.line.residues(), own.from, own.to);
        byte[] symbols = rules.spelling().spell(residues);
        int[] places = rules.neighbourhood().align(word, symbols, 0, symbols.length);
        for (int column = 0; column < counts.length; column++) {
            int place = column < word.length ? places[column] : residues.length - counts.length + column;
            double[] letters = counts[column];
            if (place < 0) {
                Arrays.setAll(letters, code -> letters[code] + share / letters.length);
            } else {
                letters[residues[place]] += share;
            }
        }
    }
}
