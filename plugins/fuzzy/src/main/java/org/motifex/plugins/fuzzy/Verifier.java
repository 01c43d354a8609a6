package org.motifex.plugins.fuzzy;

import org.motifex.api.model.SelfMatching;
import org.motifex.api.sequence.Chunk;

/** Decides whether an end is a hit, from the residues about it alone. Immutable. */
final class Verifier {
    private final FuzzyWord word;
    private final Band distances;
    private final Band alignments;

    Verifier(FuzzyWord word) {
        this.word = word;
        distances = new Band(word, Lanes.byDiagonal(word.limits()));
        alignments = new Band(word, Lanes.byGaps(word.limits()));
    }

    /** Reports the hit that ends before an index, if there is one and it starts in the chunk's range. */
    void report(Chunk chunk, int end, SelfMatching.Matches matches) {
        int edits = distance(chunk, end);
        if (edits == Lanes.NONE || !(word.allEnds() || closesMinimum(chunk, end, edits))) {
            return;
        }
        String steps = alignments.align(chunk.codes(), chunk.begin(), end);
        int start = end - steps.replace("D", "").length();
        if (start >= chunk.from() && start < chunk.to()) {
            matches.add(start, end, word.score(edits));
        }
    }

    /** Whether the distance rises after this end, and fell to its plateau or has been level for the word's length. */
    private boolean closesMinimum(Chunk chunk, int end, int edits) {
        if (distance(chunk, end + 1) <= edits) {
            return false;
        }
        for (int back = 1; back <= word.length(); back++) {
            int earlier = distance(chunk, end - back);
            if (earlier != edits) {
                return earlier > edits;
            }
        }
        return true;
    }

    private int distance(Chunk chunk, int end) {
        return end > chunk.end() ? Lanes.NONE : distances.distance(chunk.codes(), chunk.begin(), end);
    }
}
