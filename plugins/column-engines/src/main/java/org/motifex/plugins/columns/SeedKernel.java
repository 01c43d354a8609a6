package org.motifex.plugins.columns;

import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.motifex.api.search.MatchSink;
import org.motifex.api.search.SearchContext;
import org.motifex.api.sequence.Chunk;

/**
 * Finds many nucleotide profiles in one pass: the key at each position leads to the few seeds that admit it, so time
 * goes with the number of candidates, not of profiles.
 *
 * <p>Each step is a short loop over a block of positions, with no branch that depends on the sequence. That lets the
 * processor overlap the cache misses of a large index.
 */
final class SeedKernel implements Kernel {
    /** The estimated time for each residue, whatever the profiles, in nanoseconds. */
    static final double RESIDUE_COST = 1.5;

    /** The estimated time for each candidate, in nanoseconds. */
    static final double CANDIDATE_COST = 10;

    /** The estimated time to build even a small index, in nanoseconds. */
    static final double SET_UP_COST = 1e7;

    /** The most profiles in one kernel. */
    static final int MAX_PLANS = Entry.MAX_SEEDS / SeedPlan.MAX_SEEDS;

    private static final int BLOCK = 1024;

    private final int keyLength;
    private final int seedCount;
    private final SeedChecks checks;
    private final SeedIndex index;
    private final SeedScores scores;
    private final Queue<Pass> idle = new ConcurrentLinkedQueue<>();

    SeedKernel(List<SeedPlan> plans, int keyLength, SearchContext context) {
        List<Seed> seeds = new ArrayList<>();
        for (SeedPlan plan : plans) {
            seeds.addAll(plan.seeds());
        }
        this.keyLength = keyLength;
        seedCount = seeds.size();
        checks = new SeedChecks(seeds);
        index = new SeedIndex(seeds, checks, keyLength, context);
        scores = new SeedScores(plans, seeds);
    }

    @Override
    public void scan(Stretch stretch, MatchSink matches) {
        Pass reused = idle.poll();
        Pass pass = reused == null ? new Pass() : reused;
        pass.scan(stretch, matches);
        idle.add(pass);
    }

    /** The working memory of one scan. Positions count from the stretch's first start. */
    private final class Pass {
        /** A key's position in the low 16 bits, and its flanks above. */
        private final long[] sites = new long[BLOCK];

        private final int[] places = new int[BLOCK];
        private final int[] entries = new int[BLOCK];
        private final Candidates candidates = new Candidates(seedCount);

        void scan(Stretch stretch, MatchSink matches) {
            PackedBases bases = stretch.bases();
            int length = stretch.length();
            for (int block = 0; block < length; block += BLOCK) {
                int count = findKeys(bases, block, Math.min(length, block + BLOCK));
                readSites(bases, count);
                locateEntries(count);
                // Each round takes one entry of every key that has any left.
                while (count > 0) {
                    loadEntries(count);
                    if (!candidates.hasRoomFor(count)) {
                        confirm(stretch, matches);
                    }
                    check(count);
                    count = advance(count);
                }
            }
            confirm(stretch, matches);
        }

        /** Lists in {@code places} the positions whose keys have entries. It may list some of the 3 after the last. */
        private int findKeys(PackedBases bases, int from, int to) {
            int count = 0;
            for (int position = from; position < to; position += 4) {
                int word = (int) bases.at(position);
                places[count] = position;
                count += index.inUse(word);
                places[count] = position + 1;
                count += index.inUse(word >>> 2);
                places[count] = position + 2;
                count += index.inUse(word >>> 4);
                places[count] = position + 3;
                count += index.inUse(word >>> 6);
            }
            return count;
        }

        /** Turns each listed position into a site, and leaves its key in its place. */
        private void readSites(PackedBases bases, int count) {
            for (int i = 0; i < count; i++) {
                int position = places[i];
                sites[i] = (SeedChecks.flanks(bases, position, keyLength) << Character.SIZE) | position;
                places[i] = index.key(bases.at(position));
            }
        }

        private void locateEntries(int count) {
            for (int i = 0; i < count; i++) {
                places[i] = index.firstEntry(places[i]);
            }
        }

        private void loadEntries(int count) {
            for (int i = 0; i < count; i++) {
                entries[i] = index.entry(places[i]);
            }
        }

        private void check(int count) {
            for (int i = 0; i < count; i++) {
                int entry = entries[i];
                long site = sites[i];
                candidates.offer(Entry.seed(entry), (char) site, checks.passes(entry, site >>> Character.SIZE));
            }
        }

        private void confirm(Stretch stretch, MatchSink matches) {
            PackedBases bases = stretch.bases();
            Chunk chunk = stretch.chunk();
            candidates.sortBySeed();
            for (int i = 0; i < candidates.size(); i++) {
                scores.confirm(candidates.seed(i), bases, candidates.position(i), chunk, matches);
            }
            candidates.clear();
        }

        private int advance(int count) {
            int kept = 0;
            for (int i = 0; i < count; i++) {
                sites[kept] = sites[i];
                places[kept] = places[i] + 1;
                kept += Entry.more(entries[i]);
            }
            return kept;
        }
    }
}
