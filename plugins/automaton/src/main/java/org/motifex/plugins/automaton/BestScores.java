package org.motifex.plugins.automaton;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.motifex.api.InputException;
import org.motifex.api.Probability;
import org.motifex.api.motif.Cutoff;
import org.motifex.api.search.Accuracy;
import org.motifex.api.search.ScoreDistribution;
import org.motifex.api.search.SearchContext;
import org.motifex.api.search.Target;
import org.motifex.api.search.Trial;

/**
 * The distribution of the best score in a sequence. The best is at least s if there is a hit under the cut-off s, so
 * each score has an automaton of its own, from the highest down to one at which a hit is certain.
 */
record BestScores(Target target, Trial trial, Question question, SearchContext context) {
    /** A hit that is this likely is certain in all the digits that are shown. */
    private static final double CERTAIN = 1 - Bracket.EXACT / 10;

    /** A hit is hardly ever certain unless so many are expected. */
    private static final int HITS_WHEN_CERTAIN = 20;

    /** Each score counts as at least so many transitions. */
    private static final int LEAST_COST = 1000;

    /** All the chains together may have so many times the transitions of one. */
    private static final int LIMITS = 5;

    /**
     * Calculates it. The chance of a motif with one score is bounded from above if it cannot be exact.
     *
     * @throws InputException if the automata of a motif with several scores pass the work limit
     */
    ScoreDistribution distribution() {
        ScoreDistribution single = target.distribution();
        long allowance = (long) LIMITS * question.limit().transitions();
        if (uncertainScores() > Math.max(1, allowance / LEAST_COST)) {
            throw tooLarge("has too many scores");
        }
        Probability[] masses = new Probability[single.size()];
        Arrays.fill(masses, Probability.ZERO);
        Probability higher = Probability.ZERO;
        boolean exact = true;
        for (int index = single.size() - 1; index >= 0 && higher.isAtMost(CERTAIN); index--) {
            if (allowance < 0) {
                throw tooLarge("has too many scores");
            }
            Event event = hitWith(single.score(index));
            Optional<Bracket> calculated = event.byExactAutomaton(trial.length());
            if (calculated.isEmpty() && single.size() > 1) {
                throw tooLarge("needs too large an automaton");
            }
            allowance -= Math.max(LEAST_COST, event.transitions());
            Bracket chance = calculated.orElseGet(() -> event.byDroppingThreads(trial.length()));
            exact &= chance.isWithin(Bracket.EXACT);
            Probability tail = chance.upper();
            if (tail.compareTo(higher) > 0) {
                masses[index] =
                        higher.isZero() ? tail : tail.times(-Math.expm1(Math.min(0, higher.log() - tail.log())));
                higher = tail;
            }
        }
        int[] scores = IntStream.range(0, higher.isZero() ? 0 : single.size())
                .map(single::score)
                .toArray();
        return new ScoreDistribution(scores, index -> masses[index], exact ? Accuracy.EXACT : Accuracy.UPPER_BOUND);
    }

    private long uncertainScores() {
        double chances = trial.chances(target.motif().model());
        return IntStream.range(0, target.distribution().size())
                .filter(index ->
                        target.distribution().tail(index).times(chances).isAtMost(HITS_WHEN_CERTAIN))
                .count();
    }

    private Event hitWith(int score) {
        Target reaching = new Target(target.motif(), Cutoff.score(score), target.distribution());
        return new Event(Translation.of(reaching, context), Calculation.strands(trial), context.background(), question);
    }

    private InputException tooLarge(String cause) {
        return new InputException(
                target.motif().id() + " " + cause + " for the exact distribution of its best score",
                "raise --work-limit, or use --method best-score without it, which takes windows as independent");
    }
}
