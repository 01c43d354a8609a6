package org.motifex.plugins.columns;

import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.motifex.api.search.MatchSink;
import org.motifex.api.sequence.Chunk;

/**
 * Filters eight starts at once in the bytes of a {@code long}, for one nucleotide profile at a time. The 24 bases that
 * those starts share are six words of four. A table gives each word's penalty at all eight starts, so six look-ups and
 * additions rule nearly all of them out.
 */
final class LaneKernel implements Kernel {
    /** The estimated time for each residue of a profile that few starts survive, in nanoseconds. */
    static final double FILTER_COST = 0.3;

    private static final double SURVIVOR_COST = 25;

    private static final int LANES = Long.BYTES;
    private static final int WORDS = 6;
    private static final int WORD_LENGTH = 4;
    private static final int TABLE = 1 << (2 * WORD_LENGTH);

    /** The columns that the average lane covers, of which those at the ends are left out by some. */
    private static final int SPAN = WORDS * WORD_LENGTH - LANES / 2;

    /** The penalty that rules a start out. One for each word still fits a lane. */
    private static final int PROHIBITIVE = 42;

    private static final long EVERY_LANE = 0x0101010101010101L;
    private static final long TOP_BITS = EVERY_LANE << 7;

    private final List<Filter> filters = new ArrayList<>();
    private final int overhang;
    private final Queue<PackedBases> idle = new ConcurrentLinkedQueue<>();

    LaneKernel(List<Penalties> profiles) {
        int widest = 1;
        for (Penalties penalties : profiles) {
            filters.add(new Filter(penalties));
            widest = Math.max(widest, penalties.profile().width());
        }
        overhang = widest - 1;
    }

    /** The estimated time for each residue, in nanoseconds. */
    static double cost(Penalties penalties) {
        return FILTER_COST + SURVIVOR_COST * penalties.survival(penalties.strongestStretch(SPAN), SPAN);
    }

    @Override
    public void scan(Chunk chunk, MatchSink matches) {
        PackedBases reused = idle.poll();
        PackedBases bases = reused == null ? new PackedBases(MAX_STARTS + overhang, 0) : reused;
        bases.pack(chunk.codes(), chunk.from(), chunk.to() + Math.min(overhang, chunk.end() - chunk.to()));
        for (Filter filter : filters) {
            filter.scan(bases, chunk, matches);
        }
        idle.add(bases);
    }

    private static final class Filter {
        private final Profile profile;

        /** The column at which the first lane meets the first word. Each further lane meets it one column earlier. */
        private final int firstColumn;

        private final long[] tables = new long[WORDS * TABLE];

        Filter(Penalties penalties) {
            profile = penalties.profile();
            int overlap = Math.max(0, Math.min(LANES / 4, profile.width() - (SPAN - LANES / 2)));
            firstColumn = penalties.strongestStretch(SPAN) + overlap;
            for (int shift = 1 - LANES; shift <= (WORDS - 1) * WORD_LENGTH; shift++) {
                byte[] table =
                        penalties.wordTable(firstColumn + shift, WORD_LENGTH, 2, Penalties.PROHIBITIVE / PROHIBITIVE);
                for (int word = 0; word < WORDS; word++) {
                    int lane = word * WORD_LENGTH - shift;
                    if (lane >= 0 && lane < LANES) {
                        fillLane(word * TABLE, lane, table);
                    }
                }
            }
        }

        private void fillLane(int first, int lane, byte[] table) {
            for (int i = 0; i < TABLE; i++) {
                tables[first + i] |= (long) table[i] << (lane * Byte.SIZE);
            }
        }

        void scan(PackedBases bases, Chunk chunk, MatchSink matches) {
            int starts = profile.startLimit(chunk) - chunk.from();
            for (int group = next(bases, 0, starts); group < starts; group = next(bases, group + LANES, starts)) {
                for (long lanes = survivors(bases, group); lanes != 0; lanes &= lanes - 1) {
                    int start = group + Long.numberOfTrailingZeros(lanes) / Byte.SIZE;
                    if (start < starts) {
                        profile.confirm(chunk.codes(), chunk.from() + start, matches);
                    }
                }
            }
        }

        /** The first of the next eight starts among which one survives, or a start past the last. */
        private int next(PackedBases bases, int from, int starts) {
            for (int group = from; group < starts; group += LANES) {
                if (survivors(bases, group) != 0) {
                    return group;
                }
            }
            return starts;
        }

        /** The top bit of each lane whose start is within the budget. */
        private long survivors(PackedBases bases, int group) {
            long words = bases.at(group + firstColumn);
            long sums = penalties(words, 0)
                    + penalties(words, 1)
                    + penalties(words, 2)
                    + penalties(words, 3)
                    + penalties(words, 4)
                    + penalties(words, 5);
            return ~(sums | ((sums & ~TOP_BITS) + (0x80 - PROHIBITIVE) * EVERY_LANE)) & TOP_BITS;
        }

        private long penalties(long words, int word) {
            return tables[word * TABLE + ((int) (words >>> (word * Byte.SIZE)) & (TABLE - 1))];
        }
    }
}
