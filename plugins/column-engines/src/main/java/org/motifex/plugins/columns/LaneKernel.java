package org.motifex.plugins.columns;

import java.util.ArrayList;
import java.util.List;
import org.motifex.api.search.MatchSink;
import org.motifex.api.sequence.Chunk;

/** Finds nucleotide profiles two at a time, through a {@link LaneFilter}. It needs no index and no warm-up. */
final class LaneKernel implements Kernel {
    private static final double FILTER_COST = 0.25;
    private static final double SURVIVOR_COST = 25;

    /** The steps of eight starts that are filtered before their survivors are scored. */
    private static final int BLOCK = 512;

    private final List<LaneFilter> filters = new ArrayList<>();

    LaneKernel(List<Penalties> profiles) {
        for (int first = 0; first < profiles.size(); first += LaneFilter.PROFILES) {
            int last = Math.min(profiles.size(), first + LaneFilter.PROFILES);
            filters.add(new LaneFilter(profiles.subList(first, last)));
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
        int[] survivors = new int[BLOCK];
        for (LaneFilter filter : filters) {
            int first = Integer.MAX_VALUE;
            int limit = 0;
            for (int member = 0; member < filter.size(); member++) {
                int starts = filter.profile(member).startLimit(chunk) - chunk.from();
                if (starts > 0) {
                    first = Math.min(first, filter.stepOf(member, 0));
                    limit = Math.max(limit, filter.stepOf(member, starts - 1) + 1);
                }
            }
            for (int from = first; from < limit; from += BLOCK) {
                int count = filter.sift(stretch.bases(), from, Math.min(limit, from + BLOCK), survivors);
                for (int i = 0; i < count; i++) {
                    confirm(filter, survivors[i], chunk, matches);
                }
            }
        }
    }

    /** Scores the starts that passed in one step and lie in the chunk. */
    private static void confirm(LaneFilter filter, int survivor, Chunk chunk, MatchSink matches) {
        for (int member = 0; member < filter.size(); member++) {
            for (int lanes = LaneFilter.passedLanes(member, survivor); lanes != 0; lanes &= lanes - 1) {
                Profile profile = filter.profile(member);
                int start = chunk.from() + filter.firstStart(member, survivor) + Integer.numberOfTrailingZeros(lanes);
                if (start >= chunk.from() && start < profile.startLimit(chunk)) {
                    profile.confirm(chunk.codes(), start, matches);
                }
            }
        }
    }
}
