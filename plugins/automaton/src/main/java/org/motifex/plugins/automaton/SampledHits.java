package org.motifex.plugins.automaton;

import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.LongToDoubleFunction;
import org.motifex.api.model.Language;
import org.motifex.api.model.Model;
import org.motifex.api.search.ChunkScanner;
import org.motifex.api.search.Query;
import org.motifex.api.search.SearchContext;
import org.motifex.api.sequence.Background;
import org.motifex.api.sequence.Chunk;

/**
 * Estimates the mean number of hits by scanning a seeded random sequence. It is cut into records of some lengths, each
 * when it is first needed, and straight lines join their means.
 */
final class SampledHits implements LongToDoubleFunction {
    /** The length of the random sequence. */
    static final int RESIDUES = 1 << 17;

    /** Fewer hits than this say too little about their rate. */
    private static final int MIN_HITS = 100;

    /** The longest records into which the sequence is cut. */
    private static final int LONGEST_CUT = RESIDUES / 16;

    /** Short records are cut from so many residues. */
    private static final int CUT_RESIDUES = RESIDUES / 2;

    private final Language language;
    private final ChunkScanner scanner;
    private final byte[] codes = new byte[RESIDUES];
    private final NavigableSet<Integer> lengths = new TreeSet<>();
    private final Map<Integer, Double> means = new ConcurrentHashMap<>();

    private SampledHits(Language language, Background background, SearchContext context) {
        this.language = language;
        scanner = context.scanner(List.of(new Query(language, 0)), RESIDUES);
        background.sample(new SplittableRandom(1), codes);
        // Beyond twice the reach, each further letter adds the same.
        int last = (int) Math.min(LONGEST_CUT, 2L * language.reach());
        for (int starts = 1; language.minLength() - 1L + starts < last; starts += (starts + 1) / 2) {
            lengths.add(language.minLength() - 1 + starts);
        }
        lengths.addAll(List.of(Math.min(language.minLength(), last), last, RESIDUES));
    }

    /** The estimate, unless hits are too rare to count. */
    static Optional<SampledHits> of(Language language, Background background, SearchContext context) {
        return Optional.of(new SampledHits(language, background, context))
                .filter(sample -> sample.mean(RESIDUES) >= MIN_HITS || sample.isSaturated());
    }

    /** Whether more letters make the hits longer and no more numerous. */
    private boolean isSaturated() {
        return language.reach() == Model.UNBOUNDED && mean(RESIDUES) >= 1 && mean(RESIDUES) < 2 * mean(LONGEST_CUT);
    }

    @Override
    public double applyAsDouble(long length) {
        if (length < language.minLength()) {
            return 0;
        }
        int below = lengths.headSet((int) Math.min(length, RESIDUES - 1), true).last();
        int above = lengths.tailSet(below, false).first();
        if (above == RESIDUES && isSaturated()) {
            return mean(below);
        }
        return mean(below) + (mean(above) - mean(below)) * (double) (length - below) / (above - below);
    }

    private double mean(int length) {
        return means.computeIfAbsent(length, this::measure);
    }

    /** A sample without hits counts as half a hit, since an estimate of 0 would make any hit look impossible. */
    private double measure(int length) {
        int records = Math.max(1, CUT_RESIDUES / length);
        long[] hits = {0};
        for (int record = 0; record < records; record++) {
            scanner.scan(
                    Chunk.of(language.alphabet(), codes, record * length, (record + 1) * length),
                    (query, start, end, score) -> hits[0]++);
        }
        return Math.max(0.5, (double) hits[0]) / records;
    }
}
