package org.motifex.plugins.columns;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.motifex.api.model.Columns;
import org.motifex.api.search.MatchSink;
import org.motifex.api.search.Query;
import org.motifex.api.sequence.Alphabet;
import org.motifex.api.sequence.Chunk;

/** Finds the hits that kernels leave out: those that hold an ambiguous letter, for the queries that weigh any. */
final class AmbiguousWindows {

    /** The queries that weigh an ambiguous letter, and their places among all. */
    private final List<Query> weighing = new ArrayList<>();

    private final BitSet places = new BitSet();
    private @Nullable List<Profile> profiles;
    private final int definite;
    private final int separator;
    private final int overhang;

    AmbiguousWindows(List<Query> queries, Alphabet alphabet) {
        definite = alphabet.size();
        separator = alphabet.separator();
        int widest = 1;
        for (int index = 0; index < queries.size(); index++) {
            Columns columns = (Columns) queries.get(index).model();
            if (weighsAmbiguousLetters(columns)) {
                weighing.add(queries.get(index));
                places.set(index);
                widest = Math.max(widest, columns.width());
            }
        }
        overhang = widest - 1;
    }

    private boolean weighsAmbiguousLetters(Columns columns) {
        for (int column = 0; column < columns.width(); column++) {
            for (int code = definite; code < separator; code++) {
                if (columns.weight(column, code) != Columns.FORBIDDEN) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Takes each run of one ambiguous letter with the windows that reach it and no earlier run. */
    void scan(Chunk chunk, MatchSink matches) {
        if (weighing.isEmpty()) {
            return;
        }
        byte[] codes = chunk.codes();
        int end = chunk.to() + Math.min(overhang, chunk.end() - chunk.to());
        int done = chunk.from();
        for (int run = nextRun(codes, done, end); run < end; run = nextRun(codes, done, end)) {
            int runEnd = run + 1;
            while (runEnd < end && codes[runEnd] == codes[run]) {
                runEnd++;
            }
            if (codes[run] != separator) {
                for (Profile profile : profiles()) {
                    scanRun(profile, chunk, Math.max(done, run - profile.width() + 1), run, runEnd, matches);
                }
            }
            done = runEnd;
        }
    }

    /** Made when the first ambiguous letter turns up, since each takes a kilobyte. */
    private synchronized List<Profile> profiles() {
        if (profiles == null) {
            List<Profile> made = new ArrayList<>();
            int index = -1;
            for (Query query : weighing) {
                index = places.nextSetBit(index + 1);
                Profile.of(index, query, separator).ifPresent(made::add);
            }
            profiles = made;
        }
        return profiles;
    }

    private int nextRun(byte[] codes, int from, int end) {
        int clean = from;
        while (clean <= end - Long.BYTES && Bytes.atLeast(Bytes.eightAt(codes, clean), definite) == 0) {
            clean += Long.BYTES;
        }
        for (int i = clean; i < end; i++) {
            if (codes[i] >= definite) {
                return i;
            }
        }
        return end;
    }

    private static void scanRun(Profile profile, Chunk chunk, int from, int run, int runEnd, MatchSink matches) {
        int limit = Math.min(runEnd, profile.startLimit(chunk));
        int lastInside = runEnd - profile.width();
        int start = from;
        while (start < limit) {
            int slack = profile.slack(chunk.codes(), start);
            // The windows inside the run are all the same, so the first speaks for the rest.
            int next = start == run && run < lastInside ? Math.min(limit, lastInside + 1) : start + 1;
            for (int same = start; slack != Profile.MISS && same < next; same++) {
                profile.report(same, slack, matches);
            }
            start = next;
        }
    }
}
