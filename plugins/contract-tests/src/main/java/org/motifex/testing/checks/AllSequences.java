package org.motifex.testing.checks;

import java.util.List;
import java.util.NavigableMap;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.IntSupplier;
import org.motifex.api.Probability;
import org.motifex.api.search.Accuracy;
import org.motifex.api.search.ChunkScanner;
import org.motifex.api.search.ScoreDistribution;
import org.motifex.api.sequence.Background;
import org.motifex.api.sequence.Chunk;

/** True chances, from scanning every sequence of some length, or a seeded sample if they are too many. */
final class AllSequences {
    private static final int MOST = 1 << 16;
    private static final double STANDARD_ERRORS = 6;
    private static final double ROUNDING = 1e-9;

    private final NavigableMap<Integer, Double> byBestScore = new TreeMap<>();
    private final boolean sampled;
    private double expectedMatches;
    private double meanSquare;

    AllSequences(ChunkScanner scanner, Background background, int length) {
        byte[] codes = new byte[length];
        int size = background.alphabet().size();
        sampled = Math.pow(size, length) > MOST;
        Random random = new Inputs().random();
        for (int word = 0; word < Math.min(MOST, Math.pow(size, length)); word++) {
            IntSupplier drawn = background.sampler(random);
            int rest = word;
            for (int index = 0; index < length; index++) {
                codes[index] = (byte) (sampled ? drawn.getAsInt() : rest % size);
                rest /= size;
            }
            List<Match> matches = Match.all(scanner, Chunk.of(background.alphabet(), codes, 0, length));
            double chance = sampled ? 1.0 / MOST : background.probability(codes).doubleValue();
            expectedMatches += chance * matches.size();
            meanSquare += chance * matches.size() * matches.size();
            matches.stream()
                    .mapToInt(Match::score)
                    .max()
                    .ifPresent(best -> byBestScore.merge(best, chance, Double::sum));
        }
    }

    boolean isSampled() {
        return sampled;
    }

    /** How far a chance that was found here may be from the truth. */
    double error(double chance) {
        return sampled ? STANDARD_ERRORS * (Math.sqrt(chance / MOST) + STANDARD_ERRORS / MOST) : ROUNDING;
    }

    double errorOfExpectedMatches() {
        return error(meanSquare);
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
