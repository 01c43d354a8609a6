package org.motifex.plugins.consensus;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** One pass over all sequences, in which each chooses its sites again by the matrix of the others. O(words x width). */
record Realignment(Information information, List<Pool> pools, SiteMode mode, Chance chance) {

    private record Offer(Word word, double gain) {}

    /**
     * Realigns sites, which need not be from every sequence.
     *
     * @param fallback where sites are optional, how many to take if no number of them is significant; 0 to take the
     *     least likely number even so
     */
    Alignment of(List<Word> sites, int fallback) {
        Map<Pool, List<Word>> byPool = sites.stream().collect(Collectors.groupingBy(Word::pool));
        Counts counts = Counts.of(information, sites);
        Gains scanner = new Gains(information);
        List<Offer> offers = new ArrayList<>();
        for (Pool pool : pools) {
            List<Word> own = byPool.getOrDefault(pool, List.of());
            own.forEach(counts::remove);
            double[] gains = scanner.of(counts, pool);
            int best = Gains.best(gains, pool.size());
            offers.add(new Offer(pool.word(best), gains[best]));
            for (int word = 0; mode == SiteMode.ANY && word < pool.size(); word++) {
                if (gains[word] > 0 && word != best) {
                    offers.add(new Offer(pool.word(word), gains[word]));
                }
            }
            (mode == SiteMode.ONE ? List.of(pool.word(best)) : own).forEach(counts::add);
        }
        return chance.judge(
                mode == SiteMode.ONE ? offers.stream().map(Offer::word).toList() : leaders(ranked(offers), fallback));
    }

    /** The best first, without those that overlap a better one. */
    private List<Word> ranked(List<Offer> offers) {
        offers.sort(Comparator.comparingDouble(Offer::gain).reversed());
        int width = information.residues();
        Map<Text, BitSet> taken = new HashMap<>();
        List<Word> ranked = new ArrayList<>();
        for (Offer offer : offers) {
            Word word = offer.word();
            BitSet residues = taken.computeIfAbsent(word.text(), text -> new BitSet());
            int first = word.text().position(word.offset(), information.width());
            // All sites are of one width, so an overlap covers an end.
            if (!residues.get(first) && !residues.get(first + width - 1) && ranked.size() < chance.mostSites()) {
                residues.set(first, first + width);
                ranked.add(word);
            }
        }
        return ranked;
    }

    /** As many from the top as are least likely by chance. */
    private List<Word> leaders(List<Word> ranked, int fallback) {
        Counts counts = Counts.of(information, ranked.subList(0, 1));
        int best = 1;
        double least = Double.POSITIVE_INFINITY;
        for (Word word : ranked.subList(1, ranked.size())) {
            counts.add(word);
            double logExpected = chance.logExpected(counts.sites(), counts.logRatio());
            if (logExpected < least) {
                least = logExpected;
                best = counts.sites();
            }
        }
        return List.copyOf(ranked.subList(0, least < 0 ? best : Math.min(ranked.size(), Math.max(best, fallback))));
    }
}
