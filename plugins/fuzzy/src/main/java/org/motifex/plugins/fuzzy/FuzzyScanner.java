package org.motifex.plugins.fuzzy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.motifex.api.search.ChunkScanner;
import org.motifex.api.search.MatchSink;
import org.motifex.api.search.Query;
import org.motifex.api.sequence.Chunk;

/** Filters the ends of a chunk, by seeds or bit vectors, and aligns only at those that are left. Immutable. */
final class FuzzyScanner implements ChunkScanner {
    /** Fewer words with seeds of one size are searched faster one by one. */
    private static final int FEWEST_SEEDED = 4;

    /** The ends that are filtered at a time: few enough to stay in the cache from one word to the next. */
    private static final int BLOCK = 1 << 15;

    private final List<Integer> queries = new ArrayList<>();
    private final List<FuzzyWord> words = new ArrayList<>();
    private final List<Integer> unseeded = new ArrayList<>();
    private final List<Seeds> indexes = new ArrayList<>();
    private final Myers[] filters;
    private final Verifier[] verifiers;
    private final int longest;

    FuzzyScanner(List<Query> all) {
        Map<Integer, List<Integer>> bySeedSize = new TreeMap<>();
        for (int index = 0; index < all.size(); index++) {
            Query query = all.get(index);
            Optional<FuzzyWord> word = ((FuzzyWord) query.model()).reaching(query.minScore());
            if (word.isPresent()) {
                bySeedSize
                        .computeIfAbsent(Seeds.sizeFor(word.get()), size -> new ArrayList<>())
                        .add(words.size());
                queries.add(index);
                words.add(word.get());
            }
        }
        bySeedSize.forEach((size, members) -> {
            if (size == 0 || members.size() < FEWEST_SEEDED) {
                unseeded.addAll(members);
            } else {
                indexes.add(new Seeds(words, members, size));
            }
        });
        filters = words.stream().map(Myers::new).toArray(Myers[]::new);
        verifiers = words.stream().map(Verifier::new).toArray(Verifier[]::new);
        longest = words.stream().mapToInt(FuzzyWord::maxLength).max().orElse(0);
    }

    @Override
    public boolean takesJoinedRecords() {
        return true;
    }

    @Override
    public void scan(Chunk chunk, MatchSink matches) {
        int last = (int) Math.min(chunk.end(), (long) chunk.to() + longest);
        Candidates candidates = new Candidates();
        for (int from = chunk.from(); from < last; ) {
            int to = from + Math.min(BLOCK, last - from);
            for (int word : unseeded) {
                filters[word].search(chunk.codes(), chunk.begin(), from, to, end -> candidates.add(word, end));
                candidates.verify(chunk, matches);
            }
            for (Seeds index : indexes) {
                filter(index, chunk, from, to, candidates);
                candidates.verify(chunk, matches);
            }
            from = to;
        }
    }

    private void filter(Seeds index, Chunk chunk, int from, int to, Candidates candidates) {
        index.search(chunk.codes(), Math.max(chunk.begin(), from - longest), to, (word, likely) -> {
            FuzzyWord seeded = words.get(word);
            int first = Math.max(chunk.begin(), likely - seeded.maxLength());
            int last = Math.min(to, likely + seeded.limits().insertions());
            filters[word].follow(chunk.codes(), first, last, end -> {
                if (end > from) {
                    candidates.add(word, end);
                }
            });
        });
    }

    /** The words and ends that passed a filter, some of them more than once. */
    private final class Candidates {
        private long[] pairs = new long[64];
        private int count;

        void add(int word, int end) {
            if (count == pairs.length) {
                pairs = Arrays.copyOf(pairs, 2 * count);
            }
            pairs[count++] = (long) word << Integer.SIZE | end;
        }

        void verify(Chunk chunk, MatchSink matches) {
            Arrays.sort(pairs, 0, count);
            for (int index = 0; index < count; index++) {
                if (index == 0 || pairs[index] != pairs[index - 1]) {
                    int word = (int) (pairs[index] >>> Integer.SIZE);
                    verifiers[word].report(
                            chunk,
                            (int) pairs[index],
                            (start, end, score) -> matches.accept(queries.get(word), start, end, score));
                }
            }
            count = 0;
        }
    }
}
