package org.motifex.host.internal.scan;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.motifex.api.search.MatchParts;

/** The matches in one slice of a block, in primitive arrays, and their order in the output. */
final class Matches {
    /** The most starts in one slice, which lets a match's start, motif strand and index share one sort key. */
    static final int MAX_SLICE = 1 << 24;

    /** The most residues in the matches with parts, for each match of the limit: a pattern's hits can be long. */
    private static final long MEAN_LENGTH = 256;

    private static final Comparator<MatchParts.Span> SPAN_ORDER = Comparator.comparingInt(MatchParts.Span::start)
            .thenComparingInt(MatchParts.Span::end)
            .thenComparing(MatchParts.Span::name);
    private static final int DIGIT_BITS = 10;
    private static final int START = HitColumns.FROM;
    private static final int END = HitColumns.TO;
    private static final int MOTIF_STRAND = HitColumns.MOTIF_STRAND;
    private static final int SCORE = HitColumns.SCORE;
    private static final int FIELDS = 4;

    private final int limit;
    private int[] fields = new int[FIELDS * 64];
    private @Nullable MatchParts[] parts = {};
    private final Map<Integer, List<String>> values = new HashMap<>();
    private int count;
    private long spanned;

    /** Abandons a scan that has found more matches than should be held at once. */
    static final class Overflow extends CancellationException {
        private static final long serialVersionUID = 1;

        private final int motifStrand;

        Overflow(int motifStrand) {
            this.motifStrand = motifStrand;
        }

        int motifStrand() {
            return motifStrand;
        }
    }

    Matches(int limit) {
        this.limit = limit;
    }

    void add(int motifStrand, int start, int end, int score) {
        if (count == limit) {
            throw new Overflow(motifStrand);
        }
        int at = FIELDS * count++;
        if (at == fields.length) {
            fields = Arrays.copyOf(fields, 4 * at);
        }
        fields[at + START] = start;
        fields[at + END] = end;
        fields[at + MOTIF_STRAND] = motifStrand;
        fields[at + SCORE] = score;
    }

    void add(int motifStrand, int start, int end, int score, MatchParts own) {
        add(motifStrand, start, end, score);
        spanned += end - start;
        if (spanned > MEAN_LENGTH * limit) {
            throw new Overflow(motifStrand);
        }
        if (count > parts.length) {
            parts = Arrays.copyOf(parts, 2 * count);
        }
        parts[count - 1] = own;
    }

    @Nullable
    MatchParts parts(int match) {
        return match < parts.length ? parts[match] : null;
    }

    /** Keeps what a matcher reported of the match that was added last. */
    void addValues(List<String> reported) {
        values.put(count - 1, reported);
    }

    List<String> values(int match) {
        return values.isEmpty() ? List.of() : values.getOrDefault(match, List.of());
    }

    int count() {
        return count;
    }

    int start(int match) {
        return fields[FIELDS * match + START];
    }

    int end(int match) {
        return fields[FIELDS * match + END];
    }

    int motifStrand(int match) {
        return fields[FIELDS * match + MOTIF_STRAND];
    }

    /** Copies a match's fields to where {@link HitColumns} has them. */
    void copy(int match, int[] target, int at) {
        System.arraycopy(fields, FIELDS * match, target, at, FIELDS);
    }

    boolean hasParts() {
        return parts.length > 0;
    }

    /**
     * The matches by start, motif strand, end and parts. Starts lie in from..to, and motif strands are so many.
     */
    int[] order(int from, int to, int motifStrands) {
        int indexBits = bitsFor(count);
        long[] keys = new long[count];
        for (int match = 0; match < count; match++) {
            keys[match] =
                    ((long) Objects.checkIndex(start(match) - from, to - from) * motifStrands + motifStrand(match))
                                    << indexBits
                            | match;
        }
        keys = radixSort(keys, indexBits, indexBits + bitsFor((long) (to - from) * motifStrands));

        int[] order = new int[count];
        int first = 0;
        for (int i = 0; i < count; i++) {
            order[i] = (int) (keys[i] & ((1L << indexBits) - 1));
            if (i + 1 == count || keys[i + 1] >> indexBits != keys[i] >> indexBits) {
                if (i > first) {
                    breakTies(order, first, i + 1);
                }
                first = i + 1;
            }
        }
        return order;
    }

    /** Sorts matches that share a start and a motif strand, which few do. */
    private void breakTies(int[] order, int from, int to) {
        int[] sorted = Arrays.stream(order, from, to)
                .boxed()
                .sorted(Comparator.comparingInt(this::end)
                        .thenComparing(this::spans, (one, other) -> Arrays.compare(one, other, SPAN_ORDER)))
                .mapToInt(Integer::intValue)
                .toArray();
        System.arraycopy(sorted, 0, order, from, sorted.length);
    }

    private MatchParts.Span[] spans(int match) {
        MatchParts own = parts(match);
        return own == null ? new MatchParts.Span[0] : own.spans().toArray(MatchParts.Span[]::new);
    }

    private static int bitsFor(long values) {
        return Long.SIZE - Long.numberOfLeadingZeros(values);
    }

    /** Sorts, stably and in linear time, by the bits from {@code lowBit} up to {@code highBit}. */
    private static long[] radixSort(long[] keys, int lowBit, int highBit) {
        long[] source = keys;
        long[] sorted = new long[keys.length];
        int mask = (1 << DIGIT_BITS) - 1;
        for (int shift = lowBit; shift < highBit && keys.length > 1; shift += DIGIT_BITS) {
            int[] next = new int[mask + 2];
            for (long key : source) {
                next[((int) (key >>> shift) & mask) + 1]++;
            }
            for (int digit = 0; digit <= mask; digit++) {
                next[digit + 1] += next[digit];
            }
            for (long key : source) {
                sorted[next[(int) (key >>> shift) & mask]++] = key;
            }
            long[] swap = source;
            source = sorted;
            sorted = swap;
        }
        return source;
    }
}
