package org.motifex.plugins.columns;

import java.util.List;
import org.motifex.api.search.MatchSink;
import org.motifex.api.sequence.Chunk;

/**
 * The last step of the seed kernel: it scores candidates exactly. All that most of them need lies in two flat arrays,
 * in the order of the seeds.
 */
final class SeedScores {
    /** The columns that are scored in one step, from a table for each two. They take the room of two cache lines. */
    private static final int GROUP = 8;

    private static final int TABLE = 16;

    // The fields of a seed's header.
    private static final int OFFSET = 0;
    private static final int WIDTH = 1;
    private static final int FIRST_TABLE = 2;
    private static final int BUDGET = 3;
    private static final int MIN_SCORE = 4;
    private static final int QUERY = 5;
    private static final int FIRST_SEED = 6;
    private static final int HEADER = 7;

    private final Seed[] seeds;
    private final int[] headers;

    /** The deficits of each profile's pairs of columns, padded to whole groups and cut off at the largest char. */
    private final char[] tables;

    /** Takes the plans, and their seeds in order. */
    SeedScores(List<SeedPlan> plans, List<Seed> seeds) {
        this.seeds = seeds.toArray(new Seed[0]);
        headers = new int[seeds.size() * HEADER];
        int size = 0;
        for (SeedPlan plan : plans) {
            size += room(plan.penalties().profile());
        }
        tables = new char[size];
        int firstTable = 0;
        int firstSeed = 0;
        for (SeedPlan plan : plans) {
            add(plan, firstSeed, firstTable);
            firstTable += room(plan.penalties().profile());
            firstSeed += plan.seeds().size();
        }
    }

    private static int room(Profile profile) {
        return ((profile.width() + GROUP - 1) & -GROUP) / 2 * TABLE;
    }

    private void add(SeedPlan plan, int firstSeed, int firstTable) {
        Profile profile = plan.penalties().profile();
        for (int column = 0; column < profile.width(); column += 2) {
            addTable(profile, column, firstTable + column / 2 * TABLE);
        }
        for (int seed = firstSeed; seed < firstSeed + plan.seeds().size(); seed++) {
            int header = seed * HEADER;
            headers[header + OFFSET] = seeds[seed].offset();
            headers[header + WIDTH] = profile.width();
            headers[header + FIRST_TABLE] = firstTable;
            headers[header + BUDGET] = profile.budget();
            headers[header + MIN_SCORE] = profile.minScore();
            headers[header + QUERY] = profile.index();
            headers[header + FIRST_SEED] = firstSeed;
        }
    }

    private void addTable(Profile profile, int column, int table) {
        for (int pair = 0; pair < TABLE; pair++) {
            long second = column + 1 < profile.width() ? profile.deficit(column + 1, pair >> 2) : 0;
            tables[table + pair] = (char) Math.min(Character.MAX_VALUE, profile.deficit(column, pair & 3) + second);
        }
    }

    /**
     * Reports a seed's candidate if it is a hit, unless an earlier seed admits it too and so reports it. The bases are
     * the chunk's from its first start on.
     */
    void confirm(int seed, PackedBases bases, int keyPosition, Chunk chunk, MatchSink matches) {
        int header = seed * HEADER;
        int position = keyPosition - headers[header + OFFSET];
        int width = headers[header + WIDTH];
        if (position < 0 || position >= chunk.to() - chunk.from() || position > chunk.end() - chunk.from() - width) {
            return;
        }
        int start = chunk.from() + position;
        int budget = headers[header + BUDGET];
        int slack = budget - deficit(headers[header + FIRST_TABLE], width, bases, position);
        if (slack >= 0 && (budget >= Character.MAX_VALUE || !bases.isDefinite())) {
            slack = seeds[seed].penalties().profile().slack(chunk.codes(), start);
        }
        if (slack >= 0 && !isAdmitted(headers[header + FIRST_SEED], seed, chunk.codes(), start)) {
            matches.accept(headers[header + QUERY], start, start + width, headers[header + MIN_SCORE] + slack);
        }
    }

    private int deficit(int firstTable, int width, PackedBases bases, int position) {
        int sum = 0;
        int table = firstTable;
        for (int column = 0; column < width; column += GROUP) {
            int word = (int) bases.at(position + column);
            sum += tables[table + (word & 15)]
                    + tables[table + TABLE + ((word >>> 4) & 15)]
                    + tables[table + 2 * TABLE + ((word >>> 8) & 15)]
                    + tables[table + 3 * TABLE + ((word >>> 12) & 15)];
            table += 4 * TABLE;
        }
        return sum;
    }

    private boolean isAdmitted(int fromSeed, int toSeed, byte[] codes, int start) {
        for (int seed = fromSeed; seed < toSeed; seed++) {
            if (seeds[seed].admits(codes, start)) {
                return true;
            }
        }
        return false;
    }
}
