package org.motifex.plugins.columns;

import java.util.Arrays;
import java.util.List;
import org.motifex.api.search.MatchSink;
import org.motifex.api.sequence.Alphabet;
import org.motifex.api.sequence.Chunk;

/**
 * The kernel that needs no set-up to speak of and takes any profile. For one profile at a time, it adds the penalties
 * of four columns at every surviving start, strongest columns first, and drops the starts that have spent the budget.
 * No branch depends on the sequence until the few survivors are scored exactly.
 */
final class Sieve implements Kernel {
    private static final int BLOCK = 1024;
    private static final int COLUMNS_PER_PASS = 4;
    private static final int MAX_COLUMNS = 64;

    private final List<Mesh> meshes;

    Sieve(List<Penalties> profiles) {
        meshes = profiles.stream().map(Mesh::new).toList();
    }

    /** The estimated time for each residue, in nanoseconds: a typical start survives until it spends the budget. */
    static double cost(Penalties penalties) {
        int columns = 0;
        long spent = 0;
        for (int column : penalties.strongestGroups(1, MAX_COLUMNS)) {
            if (spent <= Penalties.BUDGET) {
                spent += penalties.strength(column, 1);
                columns++;
            }
        }
        return 0.7 * (columns + COLUMNS_PER_PASS);
    }

    @Override
    public void scan(Stretch stretch, MatchSink matches) {
        Chunk chunk = stretch.chunk();
        long[] survivors = new long[Math.min(BLOCK, chunk.to() - chunk.from())];
        for (Mesh mesh : meshes) {
            int limit = mesh.profile.startLimit(chunk);
            for (int from = chunk.from(); from < limit; from += Math.min(BLOCK, limit - from)) {
                int count = mesh.sift(chunk.codes(), from, Math.min(BLOCK, limit - from), survivors);
                for (int i = 0; i < count; i++) {
                    mesh.profile.confirm(chunk.codes(), (int) survivors[i], matches);
                }
            }
        }
    }

    /** One profile's strongest columns, padded with free ones to whole passes. */
    private static final class Mesh {
        private final Profile profile;
        private final int[] columns;
        private final char[] rows;

        /** The length of a row, which has room for every code. */
        private final int stride;

        Mesh(Penalties penalties) {
            profile = penalties.profile();
            int[] strongest = penalties.strongestGroups(1, MAX_COLUMNS);
            columns = Arrays.copyOf(strongest, (strongest.length + COLUMNS_PER_PASS - 1) & -COLUMNS_PER_PASS);
            stride = profile.letters() == 4 ? Alphabet.DNA.codeCount() : Alphabet.PROTEIN.codeCount();
            rows = new char[columns.length * stride];
            for (int i = 0; i < strongest.length * stride; i++) {
                rows[i] = (char) penalties.at(strongest[i / stride], i % stride);
            }
        }

        /** Counts the starts that pass. A survivor holds its start in the low half and its unspent budget above. */
        int sift(byte[] codes, int from, int starts, long[] survivors) {
            for (int i = 0; i < starts; i++) {
                survivors[i] = ((long) Penalties.BUDGET << Integer.SIZE) + from + i;
            }
            int count = starts;
            for (int next = 0; next < columns.length && count > 0; next += COLUMNS_PER_PASS) {
                count = pass(codes, next, survivors, count);
            }
            return count;
        }

        private int pass(byte[] codes, int next, long[] survivors, int count) {
            int first = columns[next];
            int second = columns[next + 1];
            int third = columns[next + 2];
            int fourth = columns[next + 3];
            int row = next * stride;
            int kept = 0;
            for (int i = 0; i < count; i++) {
                int start = (int) survivors[i];
                int penalty = rows[row + codes[start + first]]
                        + rows[row + stride + codes[start + second]]
                        + rows[row + 2 * stride + codes[start + third]]
                        + rows[row + 3 * stride + codes[start + fourth]];
                long survivor = survivors[i] - ((long) penalty << Integer.SIZE);
                survivors[kept] = survivor;
                kept += (int) (~survivor >>> 63);
            }
            return kept;
        }
    }
}
