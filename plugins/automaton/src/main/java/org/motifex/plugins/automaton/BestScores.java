package org.motifex.plugins.automaton;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.motifex.api.InputException;
import org.motifex.api.Probability;
import org.motifex.api.model.Model;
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
        return calculated(cause -> {
            throw tooLarge(cause);
        });
    }

    /** Likewise, but what no other method can be asked is estimated beyond the limit, from independent windows. */
    ScoreDistribution distributionOrEstimate() {
        return question.isPlain() ? distribution() : calculated(cause -> estimated());
    }

    private ScoreDistribution calculated(Function<String, ScoreDistribution> beyondLimit) {
        ScoreDistribution single = target.distribution();
        long allowance = (long) LIMITS * question.limit().transitions();
        if (uncertainScores() > Math.max(1, allowance / LEAST_COST)) {
            return beyondLimit.apply("has too many scores");
        }
        Probability[] tails = new Probability[single.size()];
        Probability tail = Probability.ZERO;
        boolean exact = true;
        for (int index = single.size() - 1; index >= 0; index--) {
            if (tail.isAtMost(CERTAIN)) {
                if (allowance < 0) {
                    return beyondLimit.apply("has too many scores");
                }
                Event event = hitWith(single.score(index));
                Optional<Bracket> calculated = event.byExactAutomaton(trial.length());
                if (calculated.isEmpty() && single.size() > 1) {
                    return beyondLimit.apply("needs too large an automaton");
                }
                allowance -= Math.max(LEAST_COST, event.transitions());
                Bracket chance = calculated.orElseGet(() -> event.byDroppingThreads(trial.length()));
                exact &= chance.isWithin(Bracket.EXACT);
                tail = chance.upper();
            }
            tails[index] = tail;
        }
        return withTails(index -> tails[index], exact ? Accuracy.EXACT : Accuracy.UPPER_BOUND);
    }

    private ScoreDistribution estimated() {
        Model model = target.motif().model();
        boolean possible = !question.whole() || trial.length() == model.minLength();
        double windows = possible ? trial.chances(model) : 0;
        // A palindrome's hits come in pairs.
        int hitsAtOnce = model.isPalindrome() ? trial.strands().size() : 1;
        Binomial binomial = new Binomial(windows, (question.occurrences() + hitsAtOnce - 1) / hitsAtOnce);
        return withTails(index -> binomial.tail(target.distribution().tail(index)), Accuracy.ESTIMATE);
    }

    /** The distribution with a given chance of each of the target's scores or a higher one. */
    private ScoreDistribution withTails(IntFunction<Probability> tails, Accuracy accuracy) {
        ScoreDistribution single = target.distribution();
        Probability[] masses = new Probability[single.size()];
        Arrays.fill(masses, Probability.ZERO);
        Probability higher = Probability.ZERO;
        for (int index = single.size() - 1; index >= 0 && higher.isAtMost(CERTAIN); index--) {
            Probability tail = tails.apply(index);
            if (tail.compareTo(higher) > 0) {
                masses[index] =
                        higher.isZero() ? tail : tail.times(-Math.expm1(Math.min(0, higher.log() - tail.log())));
                higher = tail;
            }
        }
        int[] scores = IntStream.range(0, higher.isZero() ? 0 : single.size())
                .map(single::score)
                .toArray();
        return new ScoreDistribution(scores, index -> masses[index], accuracy);
    }

    private long uncertainScores() {
        double chances = trial.chances(target.motif().model());
        return IntStream.range(0, target.distribution().size())
                .filter(index -> target.distribution()
                        .tail(index)
                        .times(chances)
                        .isAtMost(HITS_WHEN_CERTAIN + question.occurrences() - 1))
                .count();
    }

    private Event hitWith(int score) {
        Target reaching = new Target(target.motif(), Cutoff.score(score), target.distribution());
        return new Event(
                Translation.of(reaching, question, trial.length(), context),
                Calculation.strands(trial),
                context.background(),
                question);
    }

    private InputException tooLarge(String cause) {
        return new InputException(
                target.motif().id() + " " + cause + " for the exact distribution of its best score",
                "raise --work-limit, or use --method " + (question.isPlain() ? "best-score without it" : "auto")
                        + ", which takes windows as independent");
    }
}
