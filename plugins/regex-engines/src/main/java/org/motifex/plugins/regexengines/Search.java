package org.motifex.plugins.regexengines;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.motifex.api.model.Language;
import org.motifex.api.search.MatchSink;
import org.motifex.api.sequence.Chunk;

/** One expression's search by automaton. Each thread that scans borrows a {@link BackwardScan} with its own cache. */
final class Search {

    /** The most that cached states take during a scan. Afterwards they are kept only if they fit {@code keptBytes}. */
    private static final int CACHE_BYTES = 32 << 20;

    private static final int ANCHORED_BYTES = 4 << 20;

    private final int query;
    private final Language language;
    private final int keptBytes;
    private final Queue<BackwardScan> idle = new ConcurrentLinkedQueue<>();
    private final Queue<AnchoredDfa> idleAnchored = new ConcurrentLinkedQueue<>();

    Search(int query, Language language, int keptBytes) {
        this.query = query;
        this.language = language;
        this.keptBytes = keptBytes;
    }

    int query() {
        return query;
    }

    Language language() {
        return language;
    }

    int keptBytes() {
        return keptBytes;
    }

    /** An automaton for this thread alone, until it is given back. */
    AnchoredDfa borrow() {
        AnchoredDfa dfa = idleAnchored.poll();
        return dfa != null ? dfa : new AnchoredDfa(language, Math.min(ANCHORED_BYTES, keptBytes));
    }

    void giveBack(AnchoredDfa dfa) {
        idleAnchored.add(dfa);
    }

    void scan(Chunk chunk, MatchSink matches) {
        BackwardScan scan = idle.poll();
        if (scan == null) {
            scan = new BackwardScan(language, this::automaton);
        }
        scan.scan(chunk, query, matches);
        scan.shrinkTo(keptBytes);
        idle.add(scan);
    }

    private Automaton automaton(boolean backwards) {
        return CountingAutomaton.suits(language.expression())
                ? new CountingAutomaton(language, backwards)
                : new LazyDfa(new Nfa(language.expression(), backwards), language.alphabet(), CACHE_BYTES / 2);
    }
}
