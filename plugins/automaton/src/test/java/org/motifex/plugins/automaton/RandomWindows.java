package org.motifex.plugins.automaton;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.motifex.api.model.Columns;
import org.motifex.api.model.Model;
import org.motifex.api.model.Stepped;
import org.motifex.api.motif.Cutoff;
import org.motifex.api.motif.Motif;
import org.motifex.api.search.Accuracy;
import org.motifex.api.search.ScoreDistribution;
import org.motifex.api.search.Target;
import org.motifex.api.sequence.Alphabet;
import org.motifex.api.sequence.Background;
import org.motifex.api.sequence.Strand;
import org.motifex.testing.PlainContext;

/** A small matrix with a cut-off and perhaps a step, under a random Markov chain. */
record RandomWindows(Columns columns, int minScore, int step, Background background) {
    static RandomWindows of(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int width = random.nextInt(1, 5);
        Columns columns = Columns.ofDefinite(
                Alphabet.DNA,
                width,
                (column, code) -> random.nextInt(8) == 0 ? Columns.FORBIDDEN : random.nextInt(-9, 10));
        int order = random.nextInt(3);
        double[] words = random.doubles(4L << 2 * order, 0.1, 1).toArray();
        return new RandomWindows(
                columns,
                random.nextInt(-5, 5 * width),
                random.nextInt(1, 4),
                Background.markov(Alphabet.DNA, order, words));
    }

    /** Every sequence of so many definite bases. */
    static Stream<byte[]> sequences(int length) {
        return IntStream.range(0, 1 << 2 * length).mapToObj(number -> {
            byte[] codes = new byte[length];
            for (int i = 0; i < length; i++) {
                codes[i] = (byte) (number >> 2 * i & 3);
            }
            return codes;
        });
    }

    PlainContext context() {
        return PlainContext.of(background, 0);
    }

    /** The target, with a distribution that is marked as an estimate because it ignores the chain. */
    Target target() {
        Model model = step == 1 ? columns : new Stepped(columns, step);
        Cutoff cutoff = Cutoff.score(minScore);
        ScoreDistribution scores = context()
                .calibrate(new Motif("m", "m", columns, cutoff), Cutoff.NONE)
                .distribution();
        int[] listed = IntStream.range(0, scores.size()).map(scores::score).toArray();
        return new Target(
                new Motif("m", "m", model, cutoff),
                cutoff,
                new ScoreDistribution(listed, scores::mass, Accuracy.ESTIMATE));
    }

    /** The number of hits on one strand, by the model's definition. */
    long hits(byte[] codes, Strand strand) {
        byte[] read = strand == Strand.REVERSE ? Alphabet.DNA.reverseComplement(codes, 0, codes.length) : codes;
        return IntStream.rangeClosed(0, codes.length - columns.width())
                .filter(start -> start % step == 0 && columns.score(read, start) >= minScore)
                .count();
    }

    double chance(byte[] codes) {

        return background.probability(codes).doubleValue();
    }
}
