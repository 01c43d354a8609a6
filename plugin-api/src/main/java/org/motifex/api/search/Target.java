package org.motifex.api.search;

import java.util.OptionalInt;
import org.motifex.api.Probability;
import org.motifex.api.model.Columns;
import org.motifex.api.model.Expression;
import org.motifex.api.model.Language;
import org.motifex.api.model.Model;
import org.motifex.api.model.Score;
import org.motifex.api.motif.Cutoff;
import org.motifex.api.motif.Motif;

/**
 * A motif with its cut-off in force and the p-values of the scores that pass it.
 *
 * @param cutoff the motif's own cut-off combined with the run's
 */
public record Target(Motif motif, Cutoff cutoff, ScoreDistribution distribution) {

    private static final Cutoff DEFAULT_CUTOFF = Cutoff.pValue(1e-4);

    /** A motif's own cut-off and the requested one together, or p = 1e-4 if both are {@link Cutoff#NONE}. */
    public static Cutoff cutoffInForce(Motif motif, Cutoff requested) {
        Cutoff combined = motif.cutoff().and(requested);
        return combined.isNone() ? DEFAULT_CUTOFF : combined;
    }

    /**
     * The score of a match whose model {@linkplain Model#isScoredByPValue is scored by its p-value}: minus the
     * logarithm of that to base ten, rounded down to thousandths.
     */
    public static int score(Probability pValue) {
        // The small term keeps a power of ten from falling just short of its own score.
        return (int) Math.min(Score.LIMIT, Math.floor(-pValue.log10() * Score.ONE + 1e-6));
    }

    /** The lowest score of a hit in random sequence; none if not even the best match passes the cut-off. */
    public OptionalInt minScore() {
        if (motif.model().isScoredByPValue()) {
            // The p-value is no tail of the distribution, so both conditions are on the score.
            int least = Math.max(
                    cutoff.minScore().orElse(0),
                    score(Probability.of(cutoff.maxPValue().orElse(1))));
            return distribution.atLeast(least).isZero() ? OptionalInt.empty() : OptionalInt.of(least);
        }
        if (matchesOnlyBeyondChance()) {
            return cutoff.admits(0, Probability.ZERO) ? OptionalInt.of(0) : OptionalInt.empty();
        }
        OptionalInt lowest = distribution.lowestAdmitted(cutoff);
        // An ambiguous letter can give a score that no random window has, so a score cut-off stays as it was given.
        return lowest.isPresent() && cutoff.maxPValue().isEmpty() ? cutoff.minScore() : lowest;
    }

    /**
     * The lowest score for an engine to report. It can lie below {@link #minScore}: a window with ambiguous letters may
     * score between two scores of random sequence, and then has the p-value of the higher.
     */
    public OptionalInt searchScore() {
        OptionalInt minScore = minScore();
        if (minScore.isEmpty() || motif.model().isScoredByPValue() || listsEveryScore() || matchesOnlyBeyondChance()) {
            return minScore;
        }
        int alike = Math.min(minScore.getAsInt(), distribution.lowestAlike(minScore.getAsInt()));
        return OptionalInt.of(Math.max(alike, cutoff.minScore().orElse(-Score.LIMIT)));
    }

    /** Whether no window can score between the scores listed, so that an engine's filter may stay at its tightest. */
    private boolean listsEveryScore() {
        if (distribution.isSampled() || !(motif.model() instanceof Columns columns)) {
            return false;
        }
        for (int position = 0; position < columns.width(); position++) {
            for (int code = columns.alphabet().size(); code < columns.alphabet().separator(); code++) {
                if (columns.weight(position, code) != Columns.FORBIDDEN) {
                    return false;
                }
            }
        }
        return true;
    }

    /** The chance of a hit at one placement on one strand. */
    public Probability probability() {
        OptionalInt minScore = minScore();
        return minScore.isPresent() ? distribution.atLeast(minScore.getAsInt()) : Probability.ZERO;
    }

    /**
     * The p-value of a hit. One that outscores every random window, by ambiguous letters, gets that of the best. If
     * the model is scored by its p-value, this is the highest with that score; the engine reports the precise one.
     */
    public Probability pValue(int score) {
        if (motif.model().isScoredByPValue()) {
            int attainable = Math.min(score, distribution.score(distribution.size() - 1));
            return Probability.exp(-Score.toDouble(attainable) * Math.log(10));
        }
        return distribution.pValue(score);
    }

    /** Whether this is an expression that needs a letter which real sequences have and random ones lack, such as N. */
    private boolean matchesOnlyBeyondChance() {
        return motif.model() instanceof Language language
                && !distribution.isSampled()
                && distribution.atLeast(0).isZero()
                && hasIndefiniteLetter(
                        language.expression(), (1 << language.alphabet().size()) - 1);
    }

    private static boolean hasIndefiniteLetter(Expression expression, int definite) {
        if (expression instanceof Expression.Concatenation concatenation) {
            return concatenation.items().stream().anyMatch(item -> hasIndefiniteLetter(item, definite));
        }
        if (expression instanceof Expression.Alternation alternation) {
            return alternation.options().stream().anyMatch(option -> hasIndefiniteLetter(option, definite));
        }
        if (expression instanceof Expression.Repetition repetition) {
            return hasIndefiniteLetter(repetition.item(), definite);
        }
        return expression instanceof Expression.Letters letters && (letters.codes() & definite) == 0;
    }
}
