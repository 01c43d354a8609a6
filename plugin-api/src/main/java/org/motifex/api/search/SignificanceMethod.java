package org.motifex.api.search;

import java.util.List;
import java.util.Optional;
import org.motifex.api.Parameter;
import org.motifex.api.Plugin;
import org.motifex.api.Settings;
import org.motifex.api.hit.ExtraColumn;
import org.motifex.api.model.Model;
import org.motifex.api.motif.Cutoff;
import org.motifex.api.sequence.Background;

/**
 * Says how likely the matches of some kinds of model are by chance. There are four questions, and a method answers
 * those that it can. Unless the user names a method, each is put to the methods that take the model, in the order of
 * their priority, until one answers.
 */
public interface SignificanceMethod extends Plugin {

    /** Whether this method can judge the model under the background. */
    boolean takes(Model model, Background background);

    /** Higher for more exact methods: 200 for automata, 100 for generating functions, and 0 for simulation. */
    int priority();

    /** Whether its answers about a whole sequence take windows that overlap as independent. Output says so. */
    default boolean assumesIndependentWindows() {
        return false;
    }

    /** Whether its answers about a whole sequence come from random samples. Output marks them as estimates. */
    default boolean isSampling() {
        return false;
    }

    /**
     * The distribution of the score at one placement on one strand, from which cut-offs and the p-values of hits come.
     * It must list the highest score and every score that the cut-off admits. It may stop below those, which spares
     * most of the work; {@link Cutoff#NONE} asks for all. If ambiguous letters can give other scores, say with {@link
     * ScoreDistribution#completeFrom} how far down the p-values hold.
     */
    default Optional<ScoreDistribution> distribution(Model model, Cutoff cutoff, SearchContext context) {
        return Optional.empty();
    }

    /**
     * Those of the {@link #options} that bear on {@link #distribution}. A command that asks nothing about whole
     * sequences, such as {@code scan}, offers no others.
     */
    default List<Parameter<?>> distributionOptions() {
        return List.of();
    }

    /**
     * The columns that this method adds to the answers of {@link #significance}. There are none unless one of its own
     * options is set, which rules out the other methods and so gives every row the same columns.
     */
    default List<ExtraColumn> columns(Settings settings) {
        return List.of();
    }

    /** How likely hits are in a whole sequence. */
    default Optional<Significance> significance(Target target, Trial trial, SearchContext context) {
        return Optional.empty();
    }

    /** The distribution of the best score in a whole sequence, over the scores that the target's own lists. */
    default Optional<ScoreDistribution> bestScore(Target target, Trial trial, SearchContext context) {
        return Optional.empty();
    }

    /**
     * The hits to expect, for a motif where that is not the target's chance times its placements: an expression whose
     * nested matches are dropped, say. Every scan asks this of every motif, so a method declines the others at once.
     */
    default Optional<ExpectedHits> expectedHits(Target target, SearchContext context) {
        return Optional.empty();
    }
}
