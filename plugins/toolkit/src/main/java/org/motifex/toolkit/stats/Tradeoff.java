package org.motifex.toolkit.stats;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.stream.Collectors;
import org.motifex.api.hit.Hit;
import org.motifex.api.sequence.Strand;
import org.motifex.toolkit.Intervals;

/**
 * What one cut-off finds of the known sites: Claverie and Audic 1996, Figure 6.
 *
 * @param score the cut-off, in thousandths
 * @param sensitivity the fraction of the known sites that are found
 * @param specificity the fraction of the hits that are true, as the paper uses the word
 */
public record Tradeoff(int score, long hits, long trueHits, double sensitivity, double specificity) {

    /** Collects the true hits of one motif. A hit is true if it lies within a known site or one lies within it. */
    public static final class Tally {
        private final Intervals sites;
        private final Map<Integer, Long> trueHits = new HashMap<>();
        private final Map<Intervals.Interval, Integer> bestAtSite = new HashMap<>();

        /** A tally against the known sites. */
        public Tally(Intervals sites) {
            this.sites = sites;
        }

        /** Takes one hit. */
        public void add(Hit hit) {
            List<Intervals.Interval> found =
                    sites.overlapping(hit.sequence().name(), hit.start() - 1, hit.end()).stream()
                            .filter(site -> site.strand() == Strand.NONE || site.strand() == hit.strand())
                            .filter(site -> (site.start() < hit.start() && hit.end() <= site.end())
                                    || (hit.start() - 1 <= site.start() && site.end() <= hit.end()))
                            .toList();
            found.forEach(site -> bestAtSite.merge(site, hit.thousandths(), Math::max));
            if (!found.isEmpty()) {
                trueHits.merge(hit.thousandths(), 1L, Long::sum);
            }
        }

        /** One point for each score that a hit had, from the lowest cut-off to the highest. */
        public List<Tradeoff> curve(NavigableMap<Integer, Long> hitsByScore) {
            Map<Integer, Long> sitesByScore =
                    bestAtSite.values().stream().collect(Collectors.groupingBy(score -> score, Collectors.counting()));
            Deque<Tradeoff> curve = new ArrayDeque<>();
            long hits = 0;
            long right = 0;
            long found = 0;
            for (Map.Entry<Integer, Long> entry : hitsByScore.descendingMap().entrySet()) {
                hits += entry.getValue();
                right += trueHits.getOrDefault(entry.getKey(), 0L);
                found += sitesByScore.getOrDefault(entry.getKey(), 0L);
                curve.push(new Tradeoff(
                        entry.getKey(), hits, right, (double) found / sites.size(), (double) right / hits));
            }
            return List.copyOf(curve);
        }
    }
}
