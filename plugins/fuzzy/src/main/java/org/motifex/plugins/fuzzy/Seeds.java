package org.motifex.plugins.fuzzy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.motifex.api.sequence.Alphabet;

/**
 * One index of the seeds of many words. A word with k edits gives k + 1 seeds that do not overlap, and by the
 * pigeonhole principle each of its sites holds one of them unchanged. Immutable.
 */
final class Seeds {
    private static final int KEY_BITS = 20;

    /** About what checking a seed's surroundings costs for each residue, in steps of the interleaved search. */
    private static final int CHECK_COST = 2;

    private final Alphabet alphabet;
    private final int bits;
    private final int size;

    /** The seeds with key i are the entries from {@code first[i]} up to {@code first[i + 1]}. */
    private final int[] first;

    private final int[] owners;

    /** The letters of its word that follow each entry. */
    private final int[] following;

    /** Takes the index at which a word would end if it had no gap after one of its seeds. */
    @FunctionalInterface
    interface Sink {
        void accept(int word, int end);
    }

    /** Indexes the members of a list of words by seeds of one size, which is their {@link #sizeFor}. */
    Seeds(List<FuzzyWord> words, List<Integer> members, int size) {
        this.alphabet = words.get(0).alphabet();
        this.bits = bits(alphabet);
        this.size = size;
        List<int[]> entries = new ArrayList<>();
        for (int member : members) {
            FuzzyWord word = words.get(member);
            for (int end : seedEnds(word, size)) {
                int key = 0;
                for (int position = end - size; position < end; position++) {
                    key = key << bits | word.onlyLetter(position);
                }
                entries.add(new int[] {key, member, word.length() - end});
            }
        }
        entries.sort((one, other) -> Integer.compare(one[0], other[0]));
        first = new int[(1 << (bits * size)) + 1];
        entries.forEach(entry -> first[entry[0] + 1]++);
        Arrays.parallelPrefix(first, Integer::sum);
        owners = entries.stream().mapToInt(entry -> entry[1]).toArray();
        following = entries.stream().mapToInt(entry -> entry[2]).toArray();
    }

    private static int bits(Alphabet alphabet) {
        return Integer.SIZE - Integer.numberOfLeadingZeros(alphabet.size() - 1);
    }

    /** The size of a word's longest seeds, or 0 if they would occur too often to save time. */
    static int sizeFor(FuzzyWord word) {
        int edits = word.limits().edits();
        int size = KEY_BITS / bits(word.alphabet());
        while (size > 0 && seedEnds(word, size).size() <= edits) {
            size--;
        }
        double checks = (edits + 1) / Math.pow(word.alphabet().size(), size);
        return checks * (word.length() + 2 * edits) * CHECK_COST < 1 ? size : 0;
    }

    /** Seeds avoid the positions that more than one code matches. */
    private static List<Integer> seedEnds(FuzzyWord word, int size) {
        List<Integer> ends = new ArrayList<>();
        int run = 0;
        for (int position = 0;
                position < word.length() && ends.size() <= word.limits().edits();
                position++) {
            run = word.onlyLetter(position) == Alphabet.NO_CODE ? 0 : run + 1;
            if (run == size) {
                ends.add(position + 1);
                run = 0;
            }
        }
        return ends;
    }

    /** Reports each seed that lies within a stretch. */
    void search(byte[] codes, int from, int to, Sink sink) {
        int mask = first.length - 2;
        int letters = alphabet.size();
        int key = 0;
        int run = 0;
        for (int at = from; at < to; at++) {
            key = (key << bits | codes[at]) & mask;
            run = codes[at] < letters ? run + 1 : 0;
            if (run >= size) {
                for (int entry = first[key]; entry < first[key + 1]; entry++) {
                    sink.accept(owners[entry], at + 1 + following[entry]);
                }
            }
        }
    }
}
