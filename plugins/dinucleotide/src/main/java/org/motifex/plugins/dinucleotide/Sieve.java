package org.motifex.plugins.dinucleotide;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.motifex.api.model.Dinucleotides;
import org.motifex.api.search.MatchSink;

/**
 * One query as tables of the losses of 5-mers, which overlap by a base. The two tables around the strongest position
 * come first, and each further one is read only at the starts that are still within budget. What is left of the budget
 * at the end gives the exact score.
 */
final class Sieve {

    /** The bases in a word. */
    static final int WORD = 5;

    /** The number of every word with an ambiguous letter or a separator. Other words have two bits for each base. */
    static final int AMBIGUOUS = 1 << (2 * WORD);

    /** The bases in a key: the two words that share the strongest position. */
    static final int KEY = 2 * WORD - 1;

    private static final int PAIRS = WORD - 1;

    private final int width;
    private final int minScore;
    private final int budget;
    private final List<Lookup> lookups = new ArrayList<>();

    /** The losses of the words at an offset in the window. */
    private static final class Lookup {
        private final int offset;
        private final int[] losses;
        private final long strength;

        Lookup(int offset, int[] losses) {
            this.offset = offset;
            this.losses = losses;
            long sum = 0;
            for (int loss : losses) {
                sum += loss;
            }
            this.strength = sum;
        }
    }

    /** The model must be wider than a word. */
    Sieve(Dinucleotides model, int minScore) {
        this.width = model.width();
        this.minScore = minScore;
        this.budget = (int) Math.max(-1, new Deficits(model, 0).best() - minScore);
        int anchor = strongest(model);
        Deficits deficits = new Deficits(model, anchor);
        for (int from = anchor; from < width - 1; from += PAIRS) {
            lookups.add(lookup(deficits, from, Math.min(from + PAIRS, width - 1), from == anchor));
        }
        for (int to = anchor; to > 0; to -= PAIRS) {
            lookups.add(to == anchor ? 1 : lookups.size(), lookup(deficits, Math.max(0, to - PAIRS), to, false));
        }
        lookups.subList(2, lookups.size()).sort(Comparator.comparingLong(lookup -> -lookup.strength));
    }

    /** The inner position around which random bases lose most. */
    private int strongest(Dinucleotides model) {
        int margin = hasKey() ? PAIRS : 1;
        int strongest = margin;
        long most = 0;
        for (int anchor = margin; anchor < width - margin; anchor++) {
            Deficits deficits = new Deficits(model, anchor);
            long sum = 0;
            for (int pair = 0; pair < Deficits.BASES * Deficits.BASES; pair++) {
                sum += capped(deficits.ofAnchor(pair % Deficits.BASES));
                for (int row = Math.max(0, anchor - PAIRS); row < Math.min(width - 1, anchor + PAIRS); row++) {
                    sum += capped(deficits.ofPair(row, pair));
                }
            }
            if (sum > most) {
                most = sum;
                strongest = anchor;
            }
        }
        return strongest;
    }

    /** The table for some rows. Its word lies within the window, and so may hold bases that it does not weigh. */
    private Lookup lookup(Deficits deficits, int from, int to, boolean anchored) {
        int offset = Math.min(from, width - WORD);
        int[] losses = new int[AMBIGUOUS + 1];
        for (int position = offset; position < offset + WORD; position++) {
            int[] added = new int[Deficits.BASES * Deficits.BASES];
            for (int pair = 0; pair < added.length; pair++) {
                if (position > from && position <= to) {
                    added[pair] = capped(deficits.ofPair(position - 1, pair));
                } else if (anchored && position == from) {
                    added[pair] = capped(deficits.ofAnchor(pair & 3));
                }
            }
            append(losses, 4 << (2 * (position - offset)), added);
        }
        losses[AMBIGUOUS] = budget + 1;
        return new Lookup(offset, losses);
    }

    /** Turns the losses of words into those of so many words that are one base longer. */
    private void append(int[] losses, int words, int[] lastPair) {
        for (int word = words - 1; word >= 0; word--) {
            losses[word] = capped((long) losses[word >> 2] + lastPair[word & 15]);
        }
    }

    private int capped(long loss) {
        return (int) Math.min(loss, budget + 1L);
    }

    boolean hasKey() {
        return width >= KEY;
    }

    /** Sets a bit for each key that leaves this query within budget. */
    void mark(long[] keys, long bit) {
        int[] right = lookups.get(0).losses;
        int[] left = lookups.get(1).losses;
        int endings = 1 << (2 * PAIRS);
        for (int word = 0; word < AMBIGUOUS; word++) {
            int rest = budget - left[word];
            for (int ending = 0; rest >= 0 && ending < endings; ending++) {
                keys[word * endings + ending] |= bit & ~((rest - right[(word & 3) * endings + ending]) >> 31);
            }
        }
    }

    /** Reports the matches that start in a tile. */
    void scan(Tile tile, int query, MatchSink matches) {
        finish(tile, first(tile, tile.starts(width)), query, matches);
    }

    /** Likewise, given the rising places in the tile of all the keys that {@link #mark} passes. */
    void scan(Tile tile, char[] places, int from, int to, int query, MatchSink matches) {
        char[] words = tile.words;
        int[] right = lookups.get(0).losses;
        int[] left = lookups.get(1).losses;
        int offset = lookups.get(1).offset;
        int starts = tile.starts(width);
        int count = 0;
        for (int index = from; index < to; index++) {
            int place = places[index];
            if (place >= offset && place - offset < starts) {
                tile.survivors[count] = place - offset;
                tile.slack[count++] = budget - left[words[place]] - right[words[place + PAIRS]];
            }
        }
        finish(tile, count, query, matches);
    }

    private void finish(Tile tile, int survivors, int query, MatchSink matches) {
        int count = survivors;
        for (int index = 2; index < lookups.size(); index++) {
            count = next(tile, lookups.get(index), count);
        }
        for (int index = 0; index < count; index++) {
            int start = tile.from + tile.survivors[index];
            matches.accept(query, start, start + width, minScore + tile.slack[index]);
        }
    }

    private int first(Tile tile, int starts) {
        char[] words = tile.words;
        int[] survivors = tile.survivors;
        int[] slack = tile.slack;
        int[] right = lookups.get(0).losses;
        int[] left = lookups.get(1).losses;
        int rightOffset = lookups.get(0).offset;
        int leftOffset = lookups.get(1).offset;
        int kept = 0;
        for (int start = 0; start < starts; start++) {
            int rest = budget - right[words[start + rightOffset]] - left[words[start + leftOffset]];
            survivors[kept] = start;
            slack[kept] = rest;
            kept += ~rest >>> 31; // no branch, since its outcome is random
        }
        return kept;
    }

    private static int next(Tile tile, Lookup lookup, int count) {
        char[] words = tile.words;
        int[] survivors = tile.survivors;
        int[] slack = tile.slack;
        int[] losses = lookup.losses;
        int offset = lookup.offset;
        int kept = 0;
        for (int index = 0; index < count; index++) {
            int start = survivors[index];
            int rest = slack[index] - losses[words[start + offset]];
            survivors[kept] = start;
            slack[kept] = rest;
            kept += ~rest >>> 31;
        }
        return kept;
    }
}
