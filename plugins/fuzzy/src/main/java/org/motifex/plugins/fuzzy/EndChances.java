package org.motifex.plugins.fuzzy;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.motifex.api.Probability;
import org.motifex.api.search.Accuracy;
import org.motifex.api.sequence.Background;

/** The chance that an end in random sequence is within each number of edits. Immutable once made. */
final class EndChances {
    /** The most cells of dynamic programming that are spent on one word. */
    static final long WORK = 2_000_000;

    private final int shortest;
    private final Accuracy accuracy;

    /** By edits and by length less the shortest: the chance that this is the first length within those edits. */
    private final Probability[][] firstAt;

    private EndChances(FuzzyWord word, Accuracy accuracy) {
        this.shortest = word.minLength();
        this.accuracy = accuracy;
        firstAt = new Probability[word.limits().edits() + 1][word.maxLength() - shortest + 1];
        for (Probability[] row : firstAt) {
            Arrays.fill(row, Probability.ZERO);
        }
    }

    /** A bound, from the union bound for each number of edits. */
    static EndChances bounded(FuzzyWord word, UnionBound bound) {
        EndChances chances = new EndChances(word, Accuracy.UPPER_BOUND);
        Probability[] tails = bound.tails(word);
        for (int edits = 0; edits < tails.length; edits++) {
            chances.firstAt[edits][0] = tails[edits];
        }
        return chances;
    }

    /**
     * The exact chances, unless they take too much work. They are carried over the rows of a {@link Band}, away from
     * the end. A state's mark is the fewest edits of an alignment that is complete already.
     */
    static Optional<EndChances> exact(FuzzyWord word, Background background) {
        EndChances chances = new EndChances(word, Accuracy.EXACT);
        Band band = new Band(word, Lanes.byDiagonal(word.limits()));
        byte[] first = band.firstRow();
        Map<State, double[]> states = Map.of(new State(first, 0, chances.firstAt.length), new double[] {1});
        long work = 0;
        int exponent = 0;
        for (int read = 0; read < word.maxLength() && !states.isEmpty(); read++) {
            work += (long) states.size() * first.length * word.alphabet().size();
            if (work > WORK) {
                return Optional.empty();
            }
            double[] gained = new double[chances.firstAt.length];
            states = advance(states, band, read, background, gained);
            for (int edits = 0; read + 1 >= chances.shortest && edits < gained.length; edits++) {
                chances.firstAt[edits][read + 1 - chances.shortest] = Probability.scaled(gained[edits], exponent);
            }
            int scale = Math.getExponent(
                    states.values().stream().mapToDouble(mass -> mass[0]).max().orElse(1));
            states.values().forEach(mass -> mass[0] = Math.scalb(mass[0], -scale));
            exponent += scale;
        }
        return Optional.of(chances);
    }

    private static Map<State, double[]> advance(
            Map<State, double[]> states, Band band, int read, Background background, double[] gained) {
        int size = background.alphabet().size();
        int known = Math.min(read, background.order());
        int place = (int) Math.pow(size, known);
        Map<State, double[]> next = new LinkedHashMap<>(4 * states.size());
        states.forEach((state, mass) -> {
            for (int code = 0; code < size; code++) {
                byte[] row = new byte[state.cells.length];
                if (!band.advance(state.cells, read, code, row)) {
                    continue;
                }
                int letters = code * place + state.context;
                double chance = mass[0] * UnionBound.preceding(background, known, letters, state.context);
                int best = Math.min(state.mark, band.finished(row, read + 1));
                for (int edits = best; edits < state.mark; edits++) {
                    gained[edits] += chance;
                }
                if (keepBelow(row, best)) {
                    int context = known == background.order() ? letters / size : letters;
                    next.computeIfAbsent(new State(row, context, best), unused -> new double[1])[0] += chance;
                }
            }
        });
        return next;
    }

    /** Drops the alignments that cannot improve on the best, and says whether any is left. */
    private static boolean keepBelow(byte[] row, int best) {
        boolean isAlive = false;
        for (int lane = 0; lane < row.length; lane++) {
            isAlive |= row[lane] < best;
            row[lane] = row[lane] < best ? row[lane] : Lanes.NONE;
        }
        return isAlive;
    }

    Accuracy accuracy() {
        return accuracy;
    }

    /** The chance of at most so many edits, far from the start of a record. */
    Probability within(int edits) {
        return Arrays.stream(firstAt[edits])
                .reduce(Probability.ZERO, Probability::plus)
                .min(Probability.ONE);
    }

    /** The chance of just so many edits. */
    Probability at(int edits) {
        Probability tail = within(edits);
        Probability fewer = edits == 0 ? Probability.ZERO : within(edits - 1);
        return fewer.isZero() ? tail : tail.times(Math.max(0, -Math.expm1(fewer.log() - tail.log())));
    }

    /** The mean number of ends within so many edits in a record. */
    Probability ends(int edits, long length) {
        Probability sum = Probability.ZERO;
        for (int extra = 0; extra < firstAt[edits].length; extra++) {
            sum = sum.plus(firstAt[edits][extra].times((double) Math.max(0, length - shortest - extra + 1)));
        }
        return sum;
    }
}
