package org.motifex.plugins.columns;

import java.util.Arrays;
import java.util.List;
import org.motifex.api.search.MatchSink;
import org.motifex.api.sequence.Alphabet;
import org.motifex.api.sequence.Chunk;

/**
 * Filters a whole vector of starts at once, for one profile at a time. A vector holds a table of byte penalties for the
 * words that can stand at a group of columns, and one shuffle looks up the word at every start. Create it only once
 * {@link VectorSupport#load} has succeeded and if it {@link #takes} the alphabet.
 */
final class VectorKernel implements Kernel {
    private static final double PASS_COST = 0.12;
    private static final int BLOCK = 8192;
    private static final int MAX_GROUPS = 24;
    private static final int AMINO_ACID_BITS = 5;

    private final int wordLength;
    private final int bitsPerLetter;
    private final List<Filter> filters;
    private final int overhang;

    VectorKernel(List<Penalties> profiles, Alphabet alphabet) {
        bitsPerLetter = alphabet.isNucleotide() ? 2 : AMINO_ACID_BITS;
        wordLength = Integer.numberOfTrailingZeros(ByteLanes.COUNT) / bitsPerLetter;
        filters = profiles.stream().map(Filter::new).toList();
        overhang = filters.stream().mapToInt(f -> f.profile.width()).max().orElse(1) - 1;
    }

    /** Whether a vector is long enough to hold a table for the alphabet. */
    static boolean takes(Alphabet alphabet) {
        return ByteLanes.COUNT >= alphabet.codeCount();
    }

    /** The estimated time for each residue in nanoseconds, with 32 lanes: 64 are a little faster. */
    static double cost(Penalties penalties) {
        Profile profile = penalties.profile();
        int groups = Math.min(MAX_GROUPS, profile.letters() == 4 ? (profile.width() + 1) / 2 : profile.width());
        int passes = (groups + ByteLanes.GROUPS_PER_PASS - 1) / ByteLanes.GROUPS_PER_PASS;
        return PASS_COST * (passes + 0.3);
    }

    @Override
    public void scan(Stretch stretch, MatchSink matches) {
        Chunk chunk = stretch.chunk();
        byte[] sums = new byte[Math.min(BLOCK, chunk.to() - chunk.from()) + ByteLanes.COUNT];
        byte[] words = new byte[sums.length + overhang + 2 * ByteLanes.COUNT];
        for (int from = chunk.from(); from < chunk.to(); from += Math.min(BLOCK, chunk.to() - from)) {
            int length = Math.min(chunk.end() - from, sums.length + overhang);
            System.arraycopy(chunk.codes(), from, words, 0, length);
            if (bitsPerLetter != AMINO_ACID_BITS) {
                ByteLanes.joinBases(words, length, wordLength);
            }
            for (Filter filter : filters) {
                int starts = Math.min(BLOCK, filter.profile.startLimit(chunk) - from);
                if (starts > 0) {
                    filter.addUp(words, starts, sums);
                    filter.confirm(sums, starts, chunk.codes(), from, matches);
                }
            }
        }
    }

    /** A bit for each lane of the vector at an index, set if its sum is within the budget. */
    private static long survivingLanes(byte[] sums, int index) {
        long lanes = 0;
        for (int lane = 0; lane < ByteLanes.COUNT; lane += Long.BYTES) {
            lanes |= (long) Bytes.gatherClear(Bytes.atLeast(Bytes.eightAt(sums, index + lane), ByteLanes.PROHIBITIVE))
                    << lane;
        }
        return lanes;
    }

    /** One profile's strongest groups of columns, padded with free ones to whole passes. */
    private final class Filter {
        private final Profile profile;
        private final int[] offsets;
        private final byte[] tables;

        Filter(Penalties penalties) {
            profile = penalties.profile();
            int[] groups = penalties.strongestGroups(wordLength, MAX_GROUPS);
            int padded = (groups.length + ByteLanes.GROUPS_PER_PASS - 1) & -ByteLanes.GROUPS_PER_PASS;
            offsets = Arrays.copyOf(groups, padded);
            tables = new byte[padded * ByteLanes.COUNT];
            for (int group = 0; group < groups.length; group++) {
                byte[] table = penalties.wordTable(groups[group], wordLength, bitsPerLetter, 1 << ByteLanes.SHIFT);
                System.arraycopy(table, 0, tables, group * ByteLanes.COUNT, table.length);
            }
        }

        void addUp(byte[] words, int starts, byte[] sums) {
            Arrays.fill(sums, (byte) 0);
            for (int group = 0; group < offsets.length; group += ByteLanes.GROUPS_PER_PASS) {
                ByteLanes.addPenalties(words, offsets, tables, group, sums, starts);
            }
        }

        void confirm(byte[] sums, int starts, byte[] codes, int from, MatchSink matches) {
            int next = ByteLanes.nextSurvivors(sums, 0, starts);
            while (next < starts) {
                for (long lanes = survivingLanes(sums, next); lanes != 0; lanes &= lanes - 1) {
                    int start = next + Long.numberOfTrailingZeros(lanes);
                    if (start < starts) {
                        profile.confirm(codes, from + start, matches);
                    }
                }
                next = ByteLanes.nextSurvivors(sums, next + ByteLanes.COUNT, starts);
            }
        }
    }
}
