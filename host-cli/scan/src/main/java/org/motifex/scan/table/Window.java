package org.motifex.scan.table;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;
import org.motifex.api.Probability;
import org.motifex.api.hit.Hit;

/** The hits that lie wholly in a sliding window, with the best of each motif. A change takes logarithmic time. */
final class Window {
    /** Logarithms are summed as whole numbers of this unit, so that no rounding error builds up along a genome. */
    private static final double LOG_UNIT = 0x1p-36;

    /**
     * A hit with its significance for the window's length.
     *
     * @param arrival its place among all hits, which rises with its start
     * @param motif its motif's place in the plan
     */
    record Site(Hit hit, long arrival, int motif, Probability significance) {
        static final Comparator<Site> BY_START = Comparator.comparingLong(Site::arrival);
        static final Comparator<Site> BY_END =
                Comparator.<Site>comparingLong(site -> site.hit.end()).thenComparing(BY_START);
        static final Comparator<Site> BEST_FIRST =
                Comparator.comparing(Site::significance).thenComparing(BY_START);
    }

    private final NavigableSet<Site> byStart = new TreeSet<>(Site.BY_START);
    private final NavigableSet<Site> byEnd = new TreeSet<>(Site.BY_END);
    private final Map<Integer, NavigableSet<Site>> byMotif = new HashMap<>();
    private long logProduct;

    void add(Site site) {
        byStart.add(site);
        byEnd.add(site);
        NavigableSet<Site> rivals = byMotif.computeIfAbsent(site.motif(), motif -> new TreeSet<>(Site.BEST_FIRST));
        logProduct -= logOfBest(rivals);
        rivals.add(site);
        logProduct += logOfBest(rivals);
    }

    void removeFirst() {
        Site site = byStart.first();
        byStart.remove(site);
        byEnd.remove(site);
        NavigableSet<Site> rivals = Objects.requireNonNull(byMotif.get(site.motif()));
        logProduct -= logOfBest(rivals);
        rivals.remove(site);
        logProduct += logOfBest(rivals);
        if (rivals.isEmpty()) {
            byMotif.remove(site.motif());
        }
    }

    private static long logOfBest(NavigableSet<Site> rivals) {
        return rivals.isEmpty() ? 0 : Math.round(rivals.first().significance().log() / LOG_UNIT);
    }

    boolean isEmpty() {
        return byStart.isEmpty();
    }

    long firstStart() {
        return byStart.first().hit().start();
    }

    long lastEnd() {
        return byEnd.last().hit().end();
    }

    /** The natural logarithm of the product of each motif's best significance. */
    double logProduct() {
        return logProduct * LOG_UNIT;
    }

    /** The best hit of each motif that has one, from left to right. */
    List<Site> contributors() {
        return byMotif.values().stream()
                .map(NavigableSet::first)
                .sorted(Site.BY_START)
                .toList();
    }
}
