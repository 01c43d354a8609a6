package org.motifex.plugins.columns;

import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.motifex.api.search.MatchSink;
import org.motifex.api.sequence.Chunk;

/** Finds nucleotide profiles one at a time, each through its {@link LaneFilter}. It needs no index and no warm-up. */
final class LaneKernel implements Kernel {
    private static final double FILTER_COST = 0.15;
    private static final double SURVIVOR_COST = 25;

    private final List<LaneFilter> filters = new ArrayList<>();
    private final int overhang;
    private final Queue<Scratch> idle = new ConcurrentLinkedQueue<>();

    /** The working memory of one scan. */
    private final class Scratch {
        private final PackedBases bases = new PackedBases(MAX_STARTS + overhang, 0);
        private final int[] survivors = new int[MAX_STARTS / LaneFilter.LANES + 1];
    }

    LaneKernel(List<Penalties> profiles) {
        int widest = 1;
        for (Penalties penalties : profiles) {
            filters.add(new LaneFilter(penalties));
            widest = Math.max(widest, penalties.profile().width());
        }
        overhang = widest - 1;
    }

    /** The estimated time for each residue, in nanoseconds. */
    static double cost(Penalties penalties) {
        return FILTER_COST
                + SURVIVOR_COST * penalties.survival(penalties.strongestStretch(LaneFilter.SPAN), LaneFilter.SPAN);
    }

    @Override
    public void scan(Chunk chunk, MatchSink matches) {
        Scratch reused = idle.poll();
        Scratch scratch = reused == null ? new Scratch() : reused;
        scratch.bases.pack(chunk.codes(), chunk.from(), chunk.to() + Math.min(overhang, chunk.end() - chunk.to()));
        for (LaneFilter filter : filters) {
            int starts = filter.profile().startLimit(chunk) - chunk.from();
            if (starts > 0) {
                int count = filter.sift(scratch.bases, starts, scratch.survivors);
                for (int i = 0; i < count; i++) {
                    confirm(filter.profile(), scratch.survivors[i], chunk, matches);
                }
            }
        }
        idle.add(scratch);
    }

    private static void confirm(Profile profile, int survivors, Chunk chunk, MatchSink matches) {
        int first = chunk.from() + (survivors >> LaneFilter.LANES);
        for (int lanes = survivors & 0xFF; lanes != 0; lanes &= lanes - 1) {
            int start = first + Integer.numberOfTrailingZeros(lanes);
            if (start >= chunk.from() && start < profile.startLimit(chunk)) {
                profile.confirm(chunk.codes(), start, matches);
            }
        }
    }
}
