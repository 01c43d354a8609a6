package org.motifex.plugins.columns;

import java.util.ArrayList;
import java.util.List;

/**
 * Seeds of which at least one admits every hit of a nucleotide profile.
 *
 * <p>Each column's penalty is shared among the seeds that cover it, so a hit's seed penalties add up to at most the
 * budget B. The limits t are chosen with sum(t + 1) = B + 1, so those penalties cannot all exceed their limits.
 *
 * @param penalties the profile
 * @param seeds the seeds; several only if the profile is wider than a key
 * @param rate the expected number of candidates for each residue of random sequence
 */
record SeedPlan(Penalties penalties, List<Seed> seeds, double rate) {
    static final int MAX_SEEDS = 12;

    /** A rate that is not worth the time to improve. */
    private static final double NEGLIGIBLE = 2e-4;

    /** The plan with the fewest candidates among those that cover the strongest stretches of growing length. */
    static SeedPlan of(Penalties penalties, int keyLength) {
        int longest = Math.min(penalties.profile().width(), MAX_SEEDS * keyLength);
        SeedPlan best = covering(penalties, keyLength, keyLength);
        for (int length = keyLength; length < longest && best.rate > NEGLIGIBLE; ) {
            length = Math.min(longest, length + (length < 3 * keyLength ? (keyLength + 1) / 2 : keyLength));
            SeedPlan plan = covering(penalties, keyLength, length);
            if (plan.rate < best.rate) {
                best = plan;
            }
        }
        return best;
    }

    /** The plan that spreads as few seeds as possible evenly over the strongest stretch of a length. */
    private static SeedPlan covering(Penalties penalties, int keyLength, int length) {
        int first = penalties.strongestStretch(length);
        int[] offsets = new int[(length + keyLength - 1) / keyLength];
        int[] sharers = new int[length];
        for (int seed = 0; seed < offsets.length; seed++) {
            offsets[seed] = seed * (length - keyLength) / Math.max(1, offsets.length - 1);
            for (int letter = 0; letter < keyLength; letter++) {
                sharers[offsets[seed] + letter]++;
            }
        }
        int[][] rows = new int[offsets.length][keyLength * 4];
        float[][] admitted = new float[offsets.length][];
        for (int seed = 0; seed < offsets.length; seed++) {
            for (int i = 0; i < keyLength * 4; i++) {
                int column = offsets[seed] + i / 4;
                int penalty = penalties.at(first + column, i % 4);
                rows[seed][i] = (penalty == Penalties.PROHIBITIVE ? penalty : penalty / sharers[column]) >> Seed.SHIFT;
            }
            admitted[seed] = Seed.admittedFractions(rows[seed]);
        }
        int[] units = shareOutBudget(admitted);
        List<Seed> seeds = new ArrayList<>();
        double rate = 0;
        for (int seed = 0; seed < offsets.length; seed++) {
            if (units[seed] > 0) {
                seeds.add(new Seed(penalties, first + offsets[seed], rows[seed], units[seed] - 1));
                rate += admitted[seed][units[seed] - 1];
            }
        }
        return new SeedPlan(penalties, List.copyOf(seeds), rate);
    }

    /** Hands out B + 1 units, each to the seed that then admits the least. A seed's limit is its units less one. */
    private static int[] shareOutBudget(float[][] admitted) {
        int[] units = new int[admitted.length];
        for (int unit = 0; unit <= Seed.BUDGET; unit++) {
            int cheapest = 0;
            for (int seed = 1; seed < admitted.length; seed++) {
                if (admitted[seed][units[seed]] < admitted[cheapest][units[cheapest]]) {
                    cheapest = seed;
                }
            }
            units[cheapest]++;
        }
        return units;
    }
}
