package org.motifex.plugins.words;

import java.util.Arrays;
import java.util.List;

/**
 * The stretches that count as an occurrence of a word: those within so many edits of each kind. The distance of one is
 * the least number of edits in all or, if the user lists neighbourhoods, the number of the first that holds it. An
 * exact match is always at distance 0.
 *
 * @param insertions symbols that the sequence has and the word has not
 * @param deletions symbols of the word that the sequence lacks
 * @param chosen the neighbourhoods at distances 1, 2 and so on, if listed; the three limits are then their maxima
 * @param weights the weight of each distance in units of 1 / {@link #ONE}, never rising; empty for the paper's 1 - d/k
 */
record Neighbourhood(
        int width, int mismatches, int insertions, int deletions, List<Edits> chosen, List<Integer> weights) {
    /** A given weight of 1. */
    static final int ONE = 1000;

    /** The distance of a stretch that is no neighbour. */
    static final int FAR = 1 << 20;

    Neighbourhood(int width, int mismatches, int insertions, int deletions) {
        this(width, mismatches, insertions, deletions, List.of(), List.of());
    }

    static Neighbourhood of(int width, List<Edits> chosen) {
        return new Neighbourhood(
                width,
                chosen.stream().mapToInt(Edits::mismatches).max().orElseThrow(),
                chosen.stream().mapToInt(Edits::insertions).max().orElseThrow(),
                chosen.stream().mapToInt(Edits::deletions).max().orElseThrow(),
                chosen,
                List.of());
    }

    Neighbourhood weighted(List<Integer> given) {
        return new Neighbourhood(width, mismatches, insertions, deletions, chosen, given);
    }

    /** The greatest distance. */
    int radius() {
        return chosen.isEmpty() ? mismatches + insertions + deletions : chosen.size();
    }

    /** The most edits in an occurrence at a distance. */
    int edits(int distance) {
        return chosen.isEmpty() || distance == 0
                ? distance
                : chosen.get(distance - 1).total();
    }

    int shortest() {
        return width - deletions;
    }

    int longest() {
        return width + insertions;
    }

    /** The weight of a distance, times {@link #scale}. */
    int points(int distance) {
        if (distance > radius()) {
            return 0;
        }
        return weights.isEmpty() ? width - edits(distance) : weights.get(distance);
    }

    /** The points that make a score of 1. */
    int scale() {
        return weights.isEmpty() ? width : ONE;
    }

    /** The distance that so many edits amount to, or {@link #FAR}. No further edit lowers it. */
    int distance(int swaps, int extra, int missing) {
        int total = swaps + extra + missing;
        if (chosen.isEmpty() || total == 0) {
            return swaps <= mismatches ? total : FAR;
        }
        for (int index = 0; index < chosen.size(); index++) {
            if (chosen.get(index).admits(swaps, extra, missing)) {
                return index + 1;
            }
        }
        return FAR;
    }

    /** The distance of {@code text[from, to)} from a word; {@link #FAR} or more if it is no neighbour. */
    int distance(byte[] word, byte[] text, int from, int to) {
        Comparison pair = new Comparison(word, text, to);
        for (int index = 0; index < chosen.size(); index++) {
            Edits most = chosen.get(index);
            int edits = pair.edits(0, from, most.mismatches(), most.insertions(), most.deletions());
            if (edits < FAR) {
                return edits == 0 ? 0 : index + 1;
            }
        }
        return chosen.isEmpty() ? pair.edits(0, from, mismatches, insertions, deletions) : FAR;
    }

    /** For each symbol of the word, its index in a neighbour {@code text[from, to)}, or -1 where it is deleted. */
    int[] align(byte[] word, byte[] text, int from, int to) {
        if (!chosen.isEmpty()) {
            Edits nearest = chosen.get(Math.max(0, distance(word, text, from, to) - 1));
            return nearest.around(width).align(word, text, from, to);
        }
        Comparison pair = new Comparison(word, text, to);
        int[] places = new int[width];
        int swaps = mismatches;
        int extra = insertions;
        int missing = deletions;
        int placed = 0;
        int at = from;
        while (placed < width) {
            int rest = pair.edits(placed, at, swaps, extra, missing) - 1;
            if (at < to && word[placed] == text[at]) {
                places[placed++] = at++;
            } else if (pair.edits(placed + 1, at + 1, swaps - 1, extra, missing) == rest) {
                swaps--;
                places[placed++] = at++;
            } else if (pair.edits(placed, at + 1, swaps, extra - 1, missing) == rest) {
                extra--;
                at++;
            } else {
                missing--;
                places[placed++] = -1;
            }
        }
        return places;
    }

    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Comparison(byte[] word, byte[] text, int end) {
        /** Pairing equal symbols never costs an edit of any kind, so the search branches only where they differ. */
        int edits(int placed, int at, int swaps, int extra, int missing) {
            int surplus = (end - at) - (word.length - placed);
            if ((swaps | extra | missing) < 0
                    || surplus > extra
                    || -surplus > missing
                    || at > end
                    || placed > word.length) {
                return FAR;
            }
            int equal = Arrays.mismatch(word, placed, word.length, text, at, end);
            if (equal < 0) {
                return 0;
            }
            int left = placed + equal;
            int here = at + equal;
            return 1
                    + Math.min(
                            edits(left + 1, here + 1, swaps - 1, extra, missing),
                            Math.min(
                                    edits(left, here + 1, swaps, extra - 1, missing),
                                    edits(left + 1, here, swaps, extra, missing - 1)));
        }
    }
}
