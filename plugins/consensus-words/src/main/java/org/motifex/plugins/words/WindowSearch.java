package org.motifex.plugins.words;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.motifex.api.search.SearchContext;

/** Finds the winning word of each window (section 2). Scores are whole numbers, so no order of summing changes them. */
final class WindowSearch {
    /** The cells of a tally that holds several windows: 16 MB. */
    private static final int CELLS = 1 << 21;

    private static final int MAX_BLOCK = 4096;

    /**
     * One of the best words in a window; of equals, the first in the alphabet leads.
     *
     * @param start the window's 0-based column
     * @param points the sum over lines of weight x the points of the distance
     */
    record Leader(int start, int word, long points) {}

    private static final Comparator<Leader> BEST_FIRST =
            Comparator.comparingLong(Leader::points).reversed().thenComparingInt(Leader::word);

    private final Rules rules;
    private final Vocabulary vocabulary;
    private final Windows windows;
    private final SearchContext run;
    private final int blockLength;
    private final List<Tally> lanes;

    WindowSearch(Rules rules, Vocabulary vocabulary, Windows windows, SearchContext run) {
        this.rules = rules;
        this.vocabulary = vocabulary;
        this.windows = windows;
        this.run = run;
        Runtime runtime = Runtime.getRuntime();
        double spare = 0.25 * (double) runtime.maxMemory();
        // Each block reads its first window afresh, so a large vocabulary gets longer blocks if there is room.
        int roomy =
                (int) Math.min(2.0 * windows.width(), spare / runtime.availableProcessors() / 8 / vocabulary.size());
        blockLength =
                Math.max(1, Math.min(Math.min(windows.count(), MAX_BLOCK), Math.max(roomy, CELLS / vocabulary.size())));
        double fitting = 1.5 * spare / Tally.bytes(vocabulary.size(), rules.neighbourhood(), blockLength);
        lanes = Stream.generate(() -> new Tally(rules, vocabulary, blockLength))
                .limit((long) Math.max(1, Math.min(runtime.availableProcessors(), fitting)))
                .toList();
    }

    /** The least memory that a search takes. */
    static double bytes(double words, Neighbourhood neighbourhood) {
        return Tally.bytes(words, neighbourhood, 1) + 8 * words;
    }

    /** Up to {@code each} leaders of every window, the best first, leaving out words that are barred or score 0. */
    List<Leader> leaders(List<Line> lines, Set<Integer> barred, int each, DoubleConsumer progress) {
        List<List<byte[]>> readings = lines.stream().map(rules::readings).toList();
        List<Leader> leaders = new ArrayList<>();
        long[] scores = new long[vocabulary.size()];
        for (int index = 0; index < windows.count(); index += blockLength) {
            Windows block = windows.block(index, blockLength);
            AtomicInteger next = new AtomicInteger();
            run.inParallel(lanes.size(), lane -> {
                for (int line = next.getAndIncrement(); line < lines.size(); line = next.getAndIncrement()) {
                    lanes.get(lane).add(lines.get(line), readings.get(line), block);
                    progress.accept((block.first() - windows.first() + block.count() * (line + 1.0) / lines.size())
                            / windows.count());
                }
                return lane;
            });
            Arrays.fill(scores, 0);
            for (int window = 0; window < block.count(); window++) {
                for (Tally lane : lanes) {
                    lane.drain(window, scores);
                }
                leaders.addAll(best(block.first() + window, scores, barred, each));
            }
        }
        return leaders;
    }

    private static List<Leader> best(int start, long[] scores, Set<Integer> barred, int count) {
        PriorityQueue<Leader> kept = new PriorityQueue<>(BEST_FIRST.reversed());
        long toBeat = 0;
        for (int word = 0; word < scores.length; word++) {
            if (scores[word] > toBeat && !barred.contains(word)) {
                if (kept.size() == count) {
                    kept.remove();
                }
                kept.add(new Leader(start, word, scores[word]));
                toBeat = kept.size() == count ? kept.element().points() : 0;
            }
        }
        return kept.stream().sorted(BEST_FIRST).toList();
    }
}
