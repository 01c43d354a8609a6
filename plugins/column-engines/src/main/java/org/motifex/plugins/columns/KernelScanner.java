package org.motifex.plugins.columns;

import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.motifex.api.search.MatchSink;
import org.motifex.api.search.Query;
import org.motifex.api.sequence.Alphabet;
import org.motifex.api.sequence.Chunk;

/** Gives kernels the stretches of a chunk that lie between long runs of N, and adds the ambiguous windows' hits. */
final class KernelScanner implements ColumnScanner {

    /** Runs of ambiguous letters are sought at this spacing, and skipped if they go on for as long again. */
    private static final int PROBE = 64;

    private final List<Kernel> kernels;
    private final AmbiguousWindows ambiguousWindows;
    private final int definite;
    private final int overhang;
    private final Queue<PackedBases> idle = new ConcurrentLinkedQueue<>();

    KernelScanner(List<Kernel> kernels, List<Query> queries, Alphabet alphabet) {
        this.kernels = List.copyOf(kernels);
        ambiguousWindows = new AmbiguousWindows(queries, alphabet);
        definite = alphabet.size();
        int widest = 1;
        for (Query query : queries) {
            widest = Math.max(widest, query.model().reach());
        }
        overhang = widest - 1;
    }

    @Override
    public void scan(Chunk chunk, MatchSink matches) {
        PackedBases reused = idle.poll();
        PackedBases bases = reused == null ? new PackedBases(Stretch.MAX_STARTS + overhang) : reused;
        byte[] codes = chunk.codes();
        int definiteStarts = 0;
        int from = nextDefinite(codes, chunk.from(), chunk.to());
        while (from < chunk.to()) {
            int to = nextLongRun(codes, from, from + Math.min(Stretch.MAX_STARTS, chunk.to() - from));
            Stretch stretch = new Stretch(chunk.starting(from, to), overhang, bases);
            for (Kernel kernel : kernels) {
                kernel.scan(stretch, matches);
            }
            definiteStarts += stretch.isKnownDefinite() ? to - from : 0;
            from = nextDefinite(codes, to, chunk.to());
        }
        idle.add(bases);
        if (definiteStarts < chunk.to() - chunk.from()) {
            ambiguousWindows.scan(chunk, matches);
        }
    }

    private int nextDefinite(byte[] codes, int from, int to) {
        for (int i = from; i < to; i++) {
            if (codes[i] < definite) {
                return i;
            }
        }
        return to;
    }

    private int nextLongRun(byte[] codes, int from, int to) {
        for (int probe = from; probe < to - PROBE; probe += PROBE) {
            if (codes[probe] >= definite && nextDefinite(codes, probe, probe + PROBE) == probe + PROBE) {
                return probe;
            }
        }
        return to;
    }
}
