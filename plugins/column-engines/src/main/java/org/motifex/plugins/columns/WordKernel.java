package org.motifex.plugins.columns;

import java.util.List;
import java.util.stream.IntStream;
import org.motifex.api.search.MatchSink;
import org.motifex.api.search.SearchContext;
import org.motifex.api.sequence.Chunk;

/**
 * Finds thousands of words of one shape, such as guides or barcodes. Each key of a window leads to the words that admit
 * it, and an exclusive or counts their mismatches. A word takes eight bytes and no tables.
 */
final class WordKernel implements Kernel {
    private static final int BLOCK = 256;
    private static final long LOW_BITS = 0x5555555555555555L;

    private final WordPlan plan;
    private final Word.Shape shape;
    private final long[] letters;
    private final int[] queries;
    private final List<Index> indexes;

    WordKernel(WordPlan plan, SearchContext context) {
        this.plan = plan;
        shape = plan.shape();
        letters = plan.words().stream().mapToLong(Word::letters).toArray();
        queries = plan.words().stream().mapToInt(Word::query).toArray();
        indexes = context.inParallel(plan.keys(), Index::new);
    }

    @Override
    public void scan(Stretch stretch, MatchSink matches) {
        Chunk chunk = stretch.chunk();
        int starts = Math.min(chunk.to(), chunk.end() - shape.width() + 1) - chunk.from();
        int[] begins = new int[BLOCK];
        int[] ends = new int[BLOCK];
        int[] heads = new int[BLOCK];
        for (Index index : indexes) {
            for (int block = 0; block < starts; block += BLOCK) {
                int count = Math.min(BLOCK, starts - block);
                index.locate(stretch.bases(), block, count, begins, ends);
                index.loadHeads(begins, count, heads);
                for (int i = 0; i < count; i++) {
                    index.compare(stretch, block + i, heads[i], begins[i], ends[i], matches);
                }
            }
        }
    }

    /** The low bit of each base that differs, given the exclusive or of two packed strings. */
    private static long differing(long difference) {
        return (difference | (difference >>> 1)) & LOW_BITS;
    }

    /** For each string that can stand at one key, the words that admit it. */
    private final class Index {
        private final int key;
        private final int shift;
        private final int mask = (1 << (2 * plan.keyLength())) - 1;
        private final int[] firstEntries = new int[mask + 2];
        private final int[] entries;

        Index(int key) {
            this.key = key;
            shift = 2 * plan.offset(key);
            int[] changes = changes(0, plan.limit(key)).toArray();
            entries = new int[letters.length * changes.length + 1];
            for (long word : letters) {
                tally(keyOf(word), changes);
            }
            for (int string = 1; string < firstEntries.length; string++) {
                firstEntries[string] += firstEntries[string - 1];
            }
            for (int word = 0; word < letters.length; word++) {
                prepend(word, changes);
            }
        }

        /** Each way to change at most so many of the key's letters from one on, as what to exclusive-or it with. */
        private IntStream changes(int from, int most) {
            IntStream some = IntStream.range(3 * from, most == 0 ? 0 : 3 * plan.keyLength())
                    .flatMap(i -> changes(i / 3 + 1, most - 1).map(rest -> rest | ((i % 3 + 1) << (2 * (i / 3)))));
            return IntStream.concat(IntStream.of(0), some);
        }

        private int keyOf(long bases) {
            return (int) (bases >>> shift) & mask;
        }

        private void tally(int own, int[] changes) {
            for (int change : changes) {
                firstEntries[own ^ change]++;
            }
        }

        private void prepend(int word, int[] changes) {
            int own = keyOf(letters[word]);
            for (int change : changes) {
                entries[--firstEntries[own ^ change]] = word;
            }
        }

        /** This loop and the next have no branch, so that their cache misses overlap. */
        void locate(PackedBases bases, int from, int count, int[] begins, int[] ends) {
            for (int i = 0; i < count; i++) {
                int string = keyOf(bases.at(from + i));
                begins[i] = firstEntries[string];
                ends[i] = firstEntries[string + 1];
            }
        }

        void loadHeads(int[] begins, int count, int[] heads) {
            for (int i = 0; i < count; i++) {
                heads[i] = entries[begins[i]];
            }
        }

        void compare(Stretch stretch, int position, int head, int begin, int end, MatchSink matches) {
            long window = stretch.bases().at(position);
            long compared = shape.compared();
            int allowed = shape.mismatches();
            int word = head;
            for (int place = begin; place < end; word = entries[++place]) {
                long mismatches = differing(window ^ letters[word]) & compared;
                if (Long.bitCount(mismatches) <= allowed) {
                    report(word, mismatches, stretch.chunk(), position, matches);
                }
            }
        }

        /** Reports a hit, unless an earlier key admits it too or the window holds an ambiguous letter. */
        private void report(int word, long mismatches, Chunk chunk, int position, MatchSink matches) {
            for (int earlier = 0; earlier < key; earlier++) {
                if (Integer.bitCount(indexes.get(earlier).keyOf(mismatches)) <= plan.limit(earlier)) {
                    return;
                }
            }
            int start = chunk.from() + position;
            for (int i = start; i < start + shape.width(); i++) {
                if (chunk.codes()[i] > 3) {
                    return;
                }
            }
            int score = shape.bestScore() - Long.bitCount(mismatches) * shape.loss();
            matches.accept(queries[word], start, start + shape.width(), score);
        }
    }
}
