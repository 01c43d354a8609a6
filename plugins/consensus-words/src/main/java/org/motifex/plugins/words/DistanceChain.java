package org.motifex.plugins.words;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.motifex.api.sequence.Background;
import org.motifex.toolkit.ReducedAlphabet;

/**
 * The distribution of a word's best distance in a random window. The paper leaves the dependence of overlapping places
 * aside; here a Markov chain over the partial matches accounts for it, and for the background.
 */
final class DistanceChain {
    /** Any further state counts as an exact match, which can only raise a p-value. */
    private static final int MAX_STATES = 1 << 18;

    /** After so many residues beyond the word, the chance of a first match at the next one has settled. */
    private static final int SETTLED = 150;

    private static final char DEAD = 127;
    private static final int MATCHED = 0;

    /**
     * What the residues so far mean for those to come.
     *
     * @param recent the codes of the last residues that the next symbol includes
     * @param own for each prefix of the word and each count of insertions and deletions, the fewest mismatches
     * @param mirror likewise for the other strand, which meets the word from its end
     */
    private record State(int best, int context, String recent, String own, String mirror) {}

    private final Rules rules;
    private final Background background;
    private final Neighbourhood neighbourhood;
    private final byte[] word;
    private final List<State> states = new ArrayList<>();
    private final Map<State, Integer> numbers = new HashMap<>();
    /** By the window's length, then by d: the chance of an occurrence within distance d. */
    private final double[][] within;

    private final double[] perStart;

    DistanceChain(byte[] word, Rules rules, Background background, int window) {
        this.word = word.clone();
        this.rules = rules;
        this.background = background;
        neighbourhood = rules.neighbourhood();
        perStart = UnionBound.perStart(rules, background);
        int none = neighbourhood.radius() + 1;
        String empty = String.valueOf(DEAD).repeat(cell(word.length + 1, 0, 0));
        String fresh = advance(empty, ReducedAlphabet.BLANK, false, none);
        number(new State(0, 0, "", empty, empty));
        int[] starts = IntStream.range(0, background.contexts())
                .map(context -> number(new State(none, context, "", fresh, fresh)))
                .toArray();
        List<int[]> moves = new ArrayList<>();
        while (moves.size() < states.size()) {
            State state = states.get(moves.size());
            moves.add(IntStream.range(0, background.alphabet().size())
                    .map(code -> after(state, code))
                    .toArray());
        }
        double[] mass = new double[states.size()];
        for (int context = 0; context < starts.length; context++) {
            mass[starts[context]] += background.contextProbability(context);
        }
        within = new double[Math.min(window, neighbourhood.longest() + SETTLED) + 1][none + 1];
        for (double[] row : within) {
            mass = step(mass, moves, row);
        }
    }

    /** Whether the chances are only upper bounds. */
    boolean isTruncated() {
        return states.size() == MAX_STATES;
    }

    /** The chance of an occurrence within a distance, in a window of so many residues. */
    double within(int distance, int residues) {
        double chance = byChain(distance, residues);
        return isTruncated() ? Math.min(chance, residues * perStart[distance]) : chance;
    }

    private double byChain(int distance, int residues) {
        int last = within.length - 1;
        double reached = Math.min(1, within[Math.min(residues, last)][distance]);
        if (residues <= last || reached > 1 - 1e-9) {
            return residues <= last ? reached : 1;
        }
        double before = within[last - 1][distance];
        double hazard = Math.max(0, reached - before) / (1 - before);
        return reached - (1 - reached) * Math.expm1((residues - last) * Math.log1p(-hazard));
    }

    private double[] step(double[] mass, List<int[]> moves, double[] row) {
        double[] next = new double[mass.length];
        for (int number = 0; number < mass.length; number++) {
            State state = states.get(number);
            row[state.best] += mass[number];
            int[] targets = moves.get(number);
            for (int code = 0; code < targets.length; code++) {
                next[targets[code]] += mass[number] * background.transition(state.context, code);
            }
        }
        Arrays.setAll(row, distance -> row[distance] + (distance == 0 ? 0 : row[distance - 1]));
        return next;
    }

    private int number(State state) {
        if (!numbers.containsKey(state) && !isTruncated()) {
            numbers.put(state, states.size());
            states.add(state);
        }
        return numbers.getOrDefault(state, MATCHED);
    }

    private int after(State state, int code) {
        ReducedAlphabet spelling = rules.spelling();
        int context = background.nextContext(state.context, code);
        String recent = state.recent + (char) code;
        if (state.best == 0) {
            return MATCHED;
        }
        if (recent.length() < spelling.span()) {
            return number(new State(state.best, context, recent, state.own, state.mirror));
        }
        byte[] tuple = recent.getBytes(StandardCharsets.ISO_8859_1);
        String own = advance(state.own, spelling.spell(tuple)[0], false, state.best);
        String mirror = rules.eitherStrand()
                ? advance(state.mirror, spelling.spell(spelling.reverseComplement(tuple))[0], true, state.best)
                : own;
        int best = Math.min(state.best, Math.min(completed(own), completed(mirror)));
        return best == 0 ? MATCHED : number(new State(best, context, recent.substring(1), own, mirror));
    }

    /** The partial matches after one more symbol, without those that cannot beat the best distance so far. */
    private String advance(String before, byte symbol, boolean backwards, int best) {
        char[] cells = new char[before.length()];
        Arrays.fill(cells, DEAD);
        cells[0] = 0;
        for (int placed = 1; placed <= word.length; placed++) {
            int cost = word[backwards ? word.length - placed : placed - 1] == symbol ? 0 : 1;
            for (int extra = 0; extra <= neighbourhood.insertions(); extra++) {
                for (int missing = 0; missing <= neighbourhood.deletions(); missing++) {
                    int paired = before.charAt(cell(placed - 1, extra, missing)) + cost;
                    int inserted = extra == 0 ? DEAD : before.charAt(cell(placed, extra - 1, missing));
                    int deleted = missing == 0 ? DEAD : cells[cell(placed - 1, extra, missing - 1)];
                    int swaps = Math.min(paired, Math.min(inserted, deleted));
                    if (neighbourhood.distance(swaps, extra, missing) < best) {
                        cells[cell(placed, extra, missing)] = (char) swaps;
                    }
                }
            }
        }
        return new String(cells);
    }

    private int completed(String cells) {
        int best = DEAD;
        for (int extra = 0; extra <= neighbourhood.insertions(); extra++) {
            for (int missing = 0; missing <= neighbourhood.deletions(); missing++) {
                best = Math.min(
                        best, neighbourhood.distance(cells.charAt(cell(word.length, extra, missing)), extra, missing));
            }
        }
        return best;
    }

    private int cell(int placed, int extra, int missing) {
        return (placed * (neighbourhood.insertions() + 1) + extra) * (neighbourhood.deletions() + 1) + missing;
    }
}
