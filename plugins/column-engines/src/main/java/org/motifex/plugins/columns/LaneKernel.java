package org.motifex.plugins.columns;

import java.util.ArrayList;
import java.util.List;
import org.motifex.api.search.MatchSink;
import org.motifex.api.sequence.Chunk;

/** Finds nucleotide profiles one at a time, each through its {@link LaneFilter}. It needs no index and no warm-up. */
final class LaneKernel implements Kernel {
    private static final double FILTER_COST = 0.25;
    private static final double SURVIVOR_COST = 25;

    /** The starts that are filtered before their survivors are scored. */
    private static final int BLOCK = 4096;

    private final List<LaneFilter> filters = new ArrayList<>();

    LaneKernel(List<Penalties> profiles) {
        for (Penalties penalties : profiles) {
            filters.add(new LaneFilter(penalties));
        }
    }

    /** The estimated time for each residue, in nanoseconds. */
    static double cost(Penalties penalties) {
        int first = penalties.strongestStretch(LaneFilter.SPAN);
        return FILTER_COST + SURVIVOR_COST * penalties.survival(first, LaneFilter.SPAN);
    }

    @Override
    public void scan(Stretch stretch, MatchSink matches) {
        Chunk chunk = stretch.chunk();
        int[] survivors = new int[BLOCK / LaneFilter.LANES + 1];
        for (LaneFilter filter : filters) {
            int starts = filter.profile().startLimit(chunk) - chunk.from();
            for (int from = 0; from < starts; from += BLOCK) {
                int to = Math.min(starts, from + BLOCK);
                int count = filter.sift(stretch.bases(), from, to, survivors);
                for (int i = 0; i < count; i++) {
                    confirm(filter.profile(), survivors[i], from, to, chunk, matches);
                }
            }
        }
    }

    /** Scores those of a group's starts that passed and lie in a block. Positions count as in the stretch. */
    private static void confirm(Profile profile, int group, int from, int to, Chunk chunk, MatchSink matches) {
        for (int lanes = LaneFilter.passedLanes(group); lanes != 0; lanes &= lanes - 1) {
            int start = LaneFilter.firstStart(group) + Integer.numberOfTrailingZeros(lanes);
            if (start >= from && start < to) {
                profile.confirm(chunk.codes(), chunk.from() + start, matches);
            }
        }
    }
}
