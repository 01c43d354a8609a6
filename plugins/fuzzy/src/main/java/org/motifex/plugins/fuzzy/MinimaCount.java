package org.motifex.plugins.fuzzy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.motifex.api.Probability;
import org.motifex.api.search.Accuracy;
import org.motifex.api.search.ExpectedHits;
import org.motifex.api.sequence.Background;

/**
 * The exact mean number of local minima, from the automaton that reads a record forwards. A state holds a column of
 * the edit table. Its mark is the number of further level ends that its plateau needs to count as a minimum.
 */
final class MinimaCount {
    private static final long WORK = EndChances.WORK / 8;

    /** With so few letters in play, no chance that matters can underflow. */
    private static final int LONGEST = 64;

    private final FuzzyWord word;
    private final Background background;
    private final Lanes lanes;
    private final int size;
    private final List<State> states = new ArrayList<>();
    private final Map<State, Integer> numbers = new HashMap<>();
    private final List<int[]> successors = new ArrayList<>();

    private MinimaCount(FuzzyWord word, Background background) {
        this.word = word;
        this.background = background;
        lanes = Lanes.fewest(word.limits());
        size = word.alphabet().size();
    }

    /** The counts, unless they take too much work. */
    static Optional<ExpectedHits> of(FuzzyWord word, Background background) {
        MinimaCount count = new MinimaCount(word, background);
        return word.length() <= LONGEST && count.build() ? Optional.of(count.carry()) : Optional.empty();
    }

    private boolean build() {
        byte[] first = emptyColumn();
        long most = WORK / ((long) first.length * size);
        addDeletions(first);
        for (int context = 0; context < background.contexts() && states.size() <= most; context++) {
            number(new State(first, context, 0));
        }
        while (successors.size() < states.size() && states.size() <= most) {
            State state = states.get(successors.size());
            int[] next = new int[size];
            Arrays.setAll(next, code -> number(after(state, code)));
            successors.add(next);
        }
        return states.size() <= most;
    }

    private int number(State state) {
        return numbers.computeIfAbsent(state, added -> {
            states.add(added);
            return states.size() - 1;
        });
    }

    private byte[] emptyColumn() {
        byte[] column = new byte[(word.length() + 1) * lanes.count];
        Arrays.fill(column, Lanes.NONE);
        column[lanes.origin] = 0;
        return column;
    }

    private void addDeletions(byte[] column) {
        for (int row = 0; row + lanes.count < column.length; row += lanes.count) {
            for (int lane = 0; lane < lanes.count; lane++) {
                lanes.offer(column, row + lanes.count, lanes.afterDeletion[lane], column[row + lane] + 1);
            }
        }
    }

    private State after(State state, int code) {
        byte[] column = emptyColumn();
        for (int position = 0; position < word.length(); position++) {
            int row = (position + 1) * lanes.count;
            for (int lane = 0; lane < lanes.count; lane++) {
                lanes.offer(column, row, lane, state.cells[row - lanes.count + lane] + word.cost(position, code));
                lanes.offer(column, row, lanes.afterInsertion[lane], state.cells[row + lane] + 1);
            }
        }
        addDeletions(column);
        int before = distance(state.cells);
        int now = distance(column);
        int wait = now == before ? Math.max(0, state.mark - 1) : word.length();
        return new State(
                column, background.nextContext(state.context, code), now < before || now == Lanes.NONE ? 0 : wait);
    }

    private int distance(byte[] column) {
        int fewest = Lanes.NONE;
        for (int cell = column.length - lanes.count; cell < column.length; cell++) {
            fewest = Math.min(fewest, column[cell]);
        }
        return fewest;
    }

    /** Once a record is longer than all that bears on a hit, each further residue adds the same. */
    private ExpectedHits carry() {
        int settled = word.maxLength() + word.length() + 2;
        int count = states.size();
        int[] targets = successors.stream().flatMapToInt(Arrays::stream).toArray();
        double[] chances = new double[targets.length];
        Arrays.setAll(chances, edge -> background.transition(states.get(edge / size).context, edge % size));
        int[] low = IntStream.range(0, count)
                .filter(number -> states.get(number).mark == 0 && distance(states.get(number).cells) != Lanes.NONE)
                .toArray();
        double[] rises = Arrays.stream(low).mapToDouble(this::chanceOfRise).toArray();
        double[] closed = new double[settled + 2];
        double[] open = new double[settled + 1];
        double[] masses = new double[count];
        for (int context = 0; context < background.contexts(); context++) {
            masses[context] = background.contextProbability(context);
        }
        for (int length = 0; length <= settled; length++) {
            for (int index = 0; index < low.length; index++) {
                open[length] += masses[low[index]];
                closed[length + 1] += masses[low[index]] * rises[index];
            }
            masses = step(masses, targets, chances);
        }
        return byLength(closed, open);
    }

    private double chanceOfRise(int number) {
        State state = states.get(number);
        return IntStream.range(0, size)
                .filter(code -> distance(states.get(successors.get(number)[code]).cells) > distance(state.cells))
                .mapToDouble(code -> background.transition(state.context, code))
                .sum();
    }

    private double[] step(double[] masses, int[] targets, double[] chances) {
        double[] next = new double[masses.length];
        for (int number = 0; number < masses.length; number++) {
            for (int edge = number * size; edge < (number + 1) * size; edge++) {
                next[targets[edge]] += masses[number] * chances[edge];
            }
        }
        return next;
    }

    /** A minimum is closed by the residue that follows it, or is still open where the record ends. */
    private static ExpectedHits byLength(double[] closed, double[] open) {
        int settled = open.length - 1;
        double rate = closed[settled + 1];
        Arrays.parallelPrefix(closed, Double::sum);
        return ExpectedHits.of(
                length -> {
                    int known = (int) Math.min(length, settled);
                    return Probability.of(closed[known] + open[known] + rate * (double) (length - known));
                },
                Accuracy.EXACT);
    }
}
