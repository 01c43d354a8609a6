package org.motifex.plugins.regexengines;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.motifex.api.model.Expression;
import org.motifex.api.model.Language;
import org.motifex.api.model.Model;
import org.motifex.api.search.MatchSink;
import org.motifex.api.sequence.Background;
import org.motifex.api.sequence.Chunk;

/**
 * The search for a long or unbounded expression by a {@link Frame} or an {@link AnchoredDfa} at each start that passes
 * its filter. That could take quadratic time, so after too many steps the rest of the chunk goes to the linear
 * {@link Search}.
 */
final class AnchoredSearch {

    private static final int MOST_LETTERS = 10_000;

    /** With more starts than this share, the linear search is as fast. */
    private static final double HIGHEST_RATE = 0.3;

    /** So many steps take about as long as the linear search does for a residue, if it has many attempts alive. */
    private static final int STEPS_PER_RESIDUE = 24;

    /** The most matches in a chunk that the linear search is asked about one by one. */
    private static final int MOST_QUESTIONS = 4;

    private final Search search;
    private final Filter filter;
    private final boolean dropsNested;
    private final boolean bounded;
    private final int lookBack;
    private final @Nullable Frame frame;

    private AnchoredSearch(Search search, Filter filter, Background background) {
        this.search = search;
        this.filter = filter;
        Language language = search.language();
        frame = Frame.of(language, background).orElse(null);
        int maxLength = language.expression().maxLength();
        dropsNested = !language.keepsNested();
        bounded = maxLength != Model.UNBOUNDED;
        lookBack = dropsNested && bounded ? maxLength - language.minLength() : 0;
    }

    /** The anchored search, unless the expression is too large or has no selective filter. */
    static Optional<AnchoredSearch> of(Search search, Background background) {
        Expression expression = search.language().expression();
        if (LanguageEngine.letters(expression) > MOST_LETTERS) {
            return Optional.empty();
        }
        Filter filter = Filter.of(expression, background);
        return filter.rate() > HIGHEST_RATE
                ? Optional.empty()
                : Optional.of(new AnchoredSearch(search, filter, background));
    }

    /** How far a tile must reach beyond its starts. */
    int margin() {
        return bounded ? search.language().reach() : filter.reach();
    }

    Pass over(Chunk chunk, MatchSink matches) {
        return new Pass(chunk, matches);
    }

    /** The search of one chunk, whose tiles it takes in order. */
    final class Pass {
        private final Chunk chunk;
        private final MatchSink matches;
        private long steps = (long) STEPS_PER_RESIDUE * lookBack;
        private int covered;
        private int questions;
        private boolean finished;

        /** Whether a match that starts before the chunk's range, however far, may cover the next one. */
        private boolean inDoubt;

        private Pass(Chunk chunk, MatchSink matches) {
            this.chunk = chunk;
            this.matches = matches;
            inDoubt = dropsNested && !bounded && chunk.from() > chunk.begin();
        }

        void scan(Tile tile) {
            if (finished) {
                return;
            }
            int from = tile.chunk().from();
            steps += (long) STEPS_PER_RESIDUE * (tile.chunk().to() - from);
            IntList starts = filter.starts(tile, from > chunk.from() ? from : Math.max(tile.origin(), from - lookBack));
            if (frame == null) {
                readFrom(starts);
            } else {
                leapFrom(starts, frame, tile);
            }
        }

        private void readFrom(IntList starts) {
            AnchoredDfa dfa = search.borrow();
            dfa.allow(steps);
            for (int i = 0; i < starts.size() && !finished; i++) {
                take(starts.get(i), dfa.longestMatch(chunk, starts.get(i)));
            }
            steps = dfa.stepsLeft();
            search.giveBack(dfa);
        }

        private void leapFrom(IntList starts, Frame whole, Tile tile) {
            long[] tails = tile.passing(whole.probes());
            for (int i = 0; i < starts.size() && !finished; i++) {
                int start = starts.get(i);
                int end = whole.longestMatch(tile, tails, start, covered);
                steps -= whole.placesBeyond(start, Math.max(end, covered));
                take(start, steps < 0 ? AnchoredDfa.UNDECIDED : end);
            }
        }

        private void take(int start, int end) {
            if (end == AnchoredDfa.UNDECIDED || (inDoubt && questions == MOST_QUESTIONS)) {
                search.scan(chunk.starting(Math.max(start, chunk.from()), chunk.to()), matches);
                finished = true;
            } else if (end > Math.max(start, covered)) {
                covered = dropsNested ? end : 0;
                report(start, end);
            }
        }

        /** Ends rise from one call to the next, so once a match is known not to be covered, no later one is. */
        private void report(int start, int end) {
            if (inDoubt) {
                questions++;
                search.scan(chunk.starting(start, start + 1), (query, from, to, score) -> inDoubt = false);
            }
            if (!inDoubt && start >= chunk.from()) {
                matches.accept(search.query(), start, end, 0);
            }
        }
    }
}
