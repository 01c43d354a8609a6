package org.motifex.plugins.automaton;

import java.util.List;
import org.motifex.api.model.Columns;
import org.motifex.api.search.Accuracy;
import org.motifex.api.search.SearchContext;
import org.motifex.api.search.Target;
import org.motifex.api.search.Trial;

/**
 * Translates the motifs whose hits depend on a bounded window of residues: words, sets, matrices, short repeats, any of
 * these in steps, and patterns of them and of bounded expressions. Each {@link Placement} becomes a {@link Diagram}.
 *
 * @param phase the sequence's last position modulo the step, if the stepping is phased
 */
record WindowTranslation(Target target, SearchContext context, Stepping stepping, int phase) implements Translation {
    /** A step on diagrams takes about as much time and memory as so many edges. */
    private static final int EDGES_PER_STEP = 8;

    /** How the automata keep to a motif's step. */
    enum Stepping {
        ANY_LENGTH,
        /** Only for the lengths that have one phase. */
        PHASED,
        IGNORED
    }

    @Override
    public Nfa forwards(int maxEdges) {
        return wired(placements(false, maxEdges), 0, maxEdges);
    }

    @Override
    public Nfa backwards(int maxEdges) {
        List<Placement> placements = placements(true, maxEdges);
        // Steps count from the start of the strand, which is met last when reading backwards.
        return stepping != Stepping.ANY_LENGTH || placements.stream().allMatch(placement -> placement.step() == 1)
                ? wired(placements, phase, maxEdges)
                : forwards(maxEdges).reversed();
    }

    private Nfa wired(List<Placement> placements, int firstAnchor, int maxEdges) {
        if (stepping == Stepping.IGNORED) {
            List<Placement> everywhere = placements.stream()
                    .map(placement -> new Placement(placement.condition(), 1))
                    .toList();
            return PlacementWiring.of(everywhere, 0, context.alphabet(), maxEdges);
        }
        return PlacementWiring.of(placements, firstAnchor, context.alphabet(), maxEdges);
    }

    @Override
    public boolean hasOneLength(int maxEdges) {
        return delimitsHits();
    }

    @Override
    public HitRate rate(Target judged, Trial trial, int maxEdges) {
        return delimitsHits() && judged.distribution().accuracy() == Accuracy.EXACT
                ? HitRate.of(judged, trial)
                : HitRate.of(
                        placements(false, maxEdges),
                        judged.motif().model(),
                        trial,
                        context.background(),
                        new Allowance(maxEdges));
    }

    @Override
    public boolean delimitsHits() {
        return Placement.unstepped(target.motif().model()) instanceof Columns;
    }

    private List<Placement> placements(boolean backwards, int maxEdges) {
        Diagrams diagrams = new Diagrams(context.alphabet(), new Allowance(maxEdges / EDGES_PER_STEP));
        return Placement.all(target, new StrandView(diagrams, backwards), context);
    }
}
