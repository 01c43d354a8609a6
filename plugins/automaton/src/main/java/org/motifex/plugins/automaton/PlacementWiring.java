package org.motifex.plugins.automaton;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.motifex.api.sequence.Alphabet;

/**
 * Writes placements into an {@link Nfa}. States that have the same edges are made once, so a part that can lie at
 * several distances has one set of states, and a state in a gap stands for the residues still to come.
 */
final class PlacementWiring {
    private static final int DEAD = -1;

    private final Nfa.Builder nfa;
    private final int letters;
    private final Map<Stage, Integer> byStage = new HashMap<>();
    private final Map<Edges, Integer> byEdges = new HashMap<>();
    private final Map<Integer, int[]> clocks = new HashMap<>();
    private final Set<List<Integer>> entries = new HashSet<>();

    /** What is left of a condition when the residue at a position is next. */
    private record Stage(Diagram condition, int position) {}

    private record Edges(List<Integer> targets, boolean acceptsAtEnd) {}

    private PlacementWiring(Alphabet alphabet, int maxEdges) {
        this.nfa = new Nfa.Builder(maxEdges);
        this.letters = alphabet.size();
    }

    /**
     * The automaton that has a match in just those records in which one of the placements holds.
     *
     * @param firstAnchor the number of residues that are read before the first anchor, which is less than any step
     */
    static Nfa of(List<Placement> placements, int firstAnchor, Alphabet alphabet, int maxEdges) {
        PlacementWiring wiring = new PlacementWiring(alphabet, maxEdges);
        placements.forEach(placement -> wiring.add(placement, firstAnchor));
        return wiring.nfa.build();
    }

    private void add(Placement placement, int firstAnchor) {
        Diagram condition = placement.condition();
        int lead = -condition.position();
        int step = placement.step();
        enter(
                step == 1 ? Nfa.START : clock(step)[Math.floorMod(firstAnchor - lead, step)],
                Nfa.EMPTY,
                state(condition, -lead));
        // At an anchor near the start of the strand, some of the positions that matter lie outside.
        for (int anchor = firstAnchor; anchor < lead; anchor += step) {
            enter(Nfa.START, Nfa.AT_START, state(condition.beginningAt(-anchor), -anchor));
        }
    }

    private void enter(int from, int label, int to) {
        if (to != DEAD && entries.add(List.of(from, label, to))) {
            nfa.edge(from, label, to);
        }
    }

    /** A ring of states that counts the residues from the start of the strand, modulo a step. */
    private int[] clock(int step) {
        return clocks.computeIfAbsent(step, unused -> {
            int[] ring = IntStream.generate(nfa::state).limit(step).toArray();
            nfa.edge(Nfa.START, Nfa.AT_START, ring[0]);
            for (int phase = 0; phase < step; phase++) {
                nfa.edge(ring[phase], (1 << letters) - 1, ring[(phase + 1) % step]);
            }
            return ring;
        });
    }

    private int state(Diagram condition, int position) {
        if (condition.isSettled()) {
            return condition == Diagram.ALWAYS ? Nfa.ACCEPT : DEAD;
        }
        Stage stage = new Stage(condition, position);
        Integer state = byStage.get(stage);
        if (state == null) {
            List<Integer> targets = new ArrayList<>(letters);
            for (int letter = 0; letter < letters; letter++) {
                targets.add(state(condition.after(position, letter), position + 1));
            }
            state = byEdges.computeIfAbsent(new Edges(targets, condition.holdsAtEnd()), this::wire);
            byStage.put(stage, state);
        }
        return state;
    }

    private int wire(Edges edges) {
        Map<Integer, Integer> labels = new TreeMap<>();
        for (int letter = 0; letter < letters; letter++) {
            labels.merge(edges.targets().get(letter), 1 << letter, Integer::sum);
        }
        labels.remove(DEAD);
        if (labels.isEmpty() && !edges.acceptsAtEnd()) {
            return DEAD;
        }
        int state = nfa.state();
        labels.forEach((target, label) -> nfa.edge(state, label, target));
        if (edges.acceptsAtEnd()) {
            nfa.edge(state, Nfa.AT_END, Nfa.ACCEPT);
        }
        return state;
    }
}
