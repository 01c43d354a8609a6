package org.motifex.testing.checks;

import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.motifex.api.Probability;
import org.motifex.api.search.Accuracy;
import org.motifex.api.search.ChunkScanner;
import org.motifex.api.search.ScoreDistribution;
import org.motifex.api.sequence.Background;
import org.motifex.api.sequence.Chunk;

/** True chances, from scanning every sequence of some length. Time is exponential in that length. */
final class AllSequences {
    private final NavigableMap<Integer, Double> byBestScore = new TreeMap<>();
    private double expectedMatches;

    AllSequences(ChunkScanner scanner, Background background, int length) {
        byte[] codes = new byte[length];
        int size = background.alphabet().size();
        for (int word = 0; word < Math.pow(size, length); word++) {
            int rest = word;
            for (int index = 0; index < length; index++) {
                codes[index] = (byte) (rest % size);
                rest /= size;
            }
            List<Match> matches = Match.all(scanner, Chunk.of(background.alphabet(), codes, 0, length));
            double chance = background.probability(codes).doubleValue();
            expectedMatches += chance * matches.size();
            matches.stream()
                    .mapToInt(Match::score)
                    .max()
                    .ifPresent(best -> byBestScore.merge(best, chance, Double::sum));
        }
    }

    double expectedMatches() {
        return expectedMatches;
    }

    /** The distribution of a sequence's best score. */
    ScoreDistribution bestScore() {
        List<Double> masses = List.copyOf(byBestScore.values());
        int[] scores = byBestScore.keySet().stream().mapToInt(Integer::intValue).toArray();
        return new ScoreDistribution(scores, index -> Probability.of(masses.get(index)), Accuracy.EXACT);
    }
}
