package org.motifex.api.search;

import java.util.Arrays;

/**
 * Rising scores, and how many lie below any given one. That is asked for every hit, and in a large collection a binary
 * search would miss the cache at each step, so a bitmap with running counts answers in one look where it is small
 * enough.
 */
final class ScoreRanks {
    private static final int WORD_SHIFT = 5;
    private static final int BITS = 1 << WORD_SHIFT;
    private static final int MOST_WORDS_FOR_A_SCORE = 4;

    private final int[] scores;
    private final int lowest;
    private final int highest;

    /** For each 32 possible scores: in the low half a bit for each that is listed, and in the high half the rank. */
    private final long[] words;

    ScoreRanks(int[] rising) {
        scores = rising.clone();
        lowest = scores.length == 0 ? 0 : scores[0];
        highest = scores.length == 0 ? -1 : scores[scores.length - 1];
        long needed = ((long) highest - lowest) / BITS + 1;
        words = new long[needed <= (long) MOST_WORDS_FOR_A_SCORE * scores.length ? (int) needed : 0];
        requireRising(scores);
        if (words.length > 0) {
            mark(scores, words);
            rank(words);
        }
    }

    private static void requireRising(int[] scores) {
        for (int index = 1; index < scores.length; index++) {
            if (scores[index - 1] >= scores[index]) {
                throw new IllegalArgumentException("scores must rise, but do not at index " + index);
            }
        }
    }

    private static void mark(int[] scores, long[] words) {
        for (int score : scores) {
            int offset = score - scores[0];
            words[offset >>> WORD_SHIFT] |= 1L << (offset & (BITS - 1));
        }
    }

    private static void rank(long[] words) {
        long rank = 0;
        for (int word = 0; word < words.length; word++) {
            int listed = Long.bitCount(words[word]);
            words[word] |= rank << BITS;
            rank += listed;
        }
    }

    int size() {
        return scores.length;
    }

    int get(int index) {
        return scores[index];
    }

    /** The number of scores below this one, which is the index of the first that is not. */
    int below(int score) {
        if (score <= lowest || score > highest) {
            return score <= lowest ? 0 : scores.length;
        }
        if (words.length == 0) {
            int found = Arrays.binarySearch(scores, score);
            return found >= 0 ? found : -found - 1;
        }
        int offset = score - lowest;
        long word = words[offset >>> WORD_SHIFT];
        return (int) (word >>> BITS) + Long.bitCount(word & ((1L << (offset & (BITS - 1))) - 1));
    }
}
