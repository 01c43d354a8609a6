package org.motifex.plugins.regexengines;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.motifex.api.model.Expression;
import org.motifex.api.model.Language;
import org.motifex.api.search.MatchSink;
import org.motifex.api.sequence.Background;
import org.motifex.api.sequence.Chunk;

/**
 * The search for an expression of bounded length among the starts that pass its filter.
 *
 * @param step tries one start; without it, the automaton reads around the starts
 * @param lookBack how far before a match one that covers it can start; 0 if such a one does not count
 */
record FilteredSearch(
        Search search, Filter filter, @Nullable Step step, int minLength, int maxLength, int lookBack) {

    /** Every start may take this many steps on a repetitive sequence, so longer expressions go to the automaton. */
    private static final int MOST_STEPS = 512;

    /** The bitmaps of a tile reach this far beyond it at most. */
    private static final int LONGEST = 100_000;

    /** The automaton reads a residue in about the time of so many steps. */
    private static final double STEPS_PER_RESIDUE = 1;

    private static final int MANY_STARTS = 64;
    private static final int SHORT = 100;
    private static final int ROOMY = 1 << 18;

    /** The filtered search, unless the automaton alone should be faster. */
    static Optional<FilteredSearch> of(Search search, Background background) {
        Language language = search.language();
        Expression expression = language.expression();
        int minLength = expression.minLength();
        int maxLength = expression.maxLength();
        if (maxLength > LONGEST) {
            return Optional.empty();
        }
        Filter filter = Filter.of(expression, background);
        Step step = maxLength - minLength < Long.SIZE ? Step.of(expression, language.alphabet()) : null;
        if (step != null && (step.size() > MOST_STEPS || filter.rate() * step.breadth() > STEPS_PER_RESIDUE)) {
            step = null;
        }
        int lookBack = step == null || language.keepsNested() ? 0 : maxLength - minLength;
        return step == null && filter.rate() * maxLength >= 1
                ? Optional.empty()
                : Optional.of(new FilteredSearch(search, filter, step, minLength, maxLength, lookBack));
    }

    void scan(Tile tile, MatchSink matches) {
        IntList starts =
                filter.starts(tile, Math.max(tile.origin(), tile.chunk().from() - lookBack));
        if (step == null) {
            readAround(starts, tile.chunk(), matches);
        } else {
            tryEach(starts, step, tile, matches);
        }
    }

    private void tryEach(IntList starts, Step whole, Tile tile, MatchSink matches) {
        int covered = 0;
        Step.Text text = null;
        AnchoredDfa dfa = repaysADfa(starts) ? search.borrow() : null;
        if (dfa != null) {
            dfa.allow(Integer.MAX_VALUE);
        }
        for (int i = 0; i < starts.size(); i++) {
            int start = starts.get(i);
            int end = dfa == null ? AnchoredDfa.UNDECIDED : dfa.longestMatch(tile.chunk(), start);
            if (end == AnchoredDfa.UNDECIDED) {
                if (text == null || start >= text.end()) {
                    text = tile.recordAt(start);
                }
                long ends = whole.advance(text, start, 1);
                end = ends == 0 ? start : start + minLength + Long.SIZE - 1 - Long.numberOfLeadingZeros(ends);
            }
            if (end > Math.max(start, covered)) {
                covered = lookBack > 0 ? end : 0;
                if (start >= tile.chunk().from()) {
                    matches.accept(search.query(), start, end, 0);
                }
            }
        }
        if (dfa != null) {
            search.giveBack(dfa);
        }
    }

    /** An automaton tries a start faster than steps do, but it must be built, and it reads every gap. */
    private boolean repaysADfa(IntList starts) {
        return starts.size() >= MANY_STARTS && maxLength <= SHORT && search.keptBytes() >= ROOMY;
    }

    /** Starts that lie close together are read as one stretch, so that no residue is read more than three times. */
    private void readAround(IntList starts, Chunk chunk, MatchSink matches) {
        for (int first = 0, next = 1; first < starts.size(); first = next++) {
            while (next < starts.size() && starts.get(next) - starts.get(next - 1) <= maxLength) {
                next++;
            }
            search.scan(chunk.starting(starts.get(first), starts.get(next - 1) + 1), matches);
        }
    }
}
