package org.motifex.plugins.automaton;

import java.lang.ref.SoftReference;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.motifex.api.Parameter;
import org.motifex.api.model.Language;
import org.motifex.api.model.Model;
import org.motifex.api.motif.Cutoff;
import org.motifex.api.search.ExpectedHits;
import org.motifex.api.search.ScoreDistribution;
import org.motifex.api.search.SearchContext;
import org.motifex.api.search.Significance;
import org.motifex.api.search.SignificanceMethod;
import org.motifex.api.search.Target;
import org.motifex.api.search.Trial;
import org.motifex.api.sequence.Background;

/** Exact chances by finite automata (Atteson 1998), under a Markov chain of any order and with overlaps counted. */
public final class AutomatonMethod implements SignificanceMethod {
    /** The calculations that each thread keeps. */
    private static final int KEPT = 16;

    /** A curve or a scan asks about the same motifs at many lengths, so the latest automata are kept for a while. */
    private static final ThreadLocal<Deque<SoftReference<Calculation>>> LATEST =
            ThreadLocal.withInitial(ArrayDeque::new);

    /** Made by the service loader. */
    public AutomatonMethod() {}

    @Override
    public String name() {
        return "automaton";
    }

    @Override
    public String description() {
        return "the exact chance of a match in a whole sequence, by finite automata (Atteson 1998)";
    }

    @Override
    public boolean takes(Model model, Background background) {
        return Translation.takes(model) && model.alphabet().sharesCodesWith(background.alphabet());
    }

    @Override
    public int priority() {
        return 200;
    }

    /** For a {@link Language}, the chance that a match begins at one place. Other models are left to other methods. */
    @Override
    public Optional<ScoreDistribution> distribution(Model model, Cutoff cutoff, SearchContext context) {
        return model instanceof Language language
                ? Optional.of(StartChance.of(language, context.background()))
                : Optional.empty();
    }

    @Override
    public List<Parameter<?>> options() {
        return Question.options();
    }

    /**
     * Exact within the work limit, and rigorously bounded beyond it. A model that other methods can judge is declined
     * unless its automaton is small, or the user named this method or gave one of its options.
     */
    @Override
    public Optional<Significance> significance(Target target, Trial trial, SearchContext context) {
        if (trial.isShuffled()) {
            return Optional.empty();
        }
        Question question =
                Question.of(context.settings(), target.motif().model() instanceof Language || isNamed(context));
        Deque<SoftReference<Calculation>> latest = LATEST.get();
        for (SoftReference<Calculation> kept : latest) {
            Calculation known = kept.get();
            if (known != null && known.isFor(target, trial, question, context)) {
                return known.answer(trial);
            }
        }
        Calculation calculation = new Calculation(target, trial, question, context);
        latest.addFirst(new SoftReference<>(calculation));
        if (latest.size() > KEPT) {
            latest.removeLast();
        }
        return calculation.answer(trial);
    }

    /**
     * Only if the user named this method or gave one of its options, since every score takes an automaton. For several
     * occurrences it is the highest score that so many windows reach.
     */
    @Override
    public Optional<ScoreDistribution> bestScore(Target target, Trial trial, SearchContext context) {
        Question question = Question.of(context.settings(), isNamed(context));
        if (trial.isShuffled() || question.exactOnly() || !question.canBeAskedOf(Translation.of(target, context))) {
            return Optional.empty();
        }
        BestScores scores = new BestScores(target, trial, question, context);
        return Optional.of(isNamed(context) ? scores.distribution() : scores.distributionOrEstimate());
    }

    /** For an expression that varies in length or has an anchor. */
    @Override
    public Optional<ExpectedHits> expectedHits(Target target, SearchContext context) {
        return target.motif().model() instanceof Language language
                        && !ReportedHits.isPlain(language)
                        && target.minScore().isPresent()
                ? Optional.of(new ReportedHits(language, target.probability(), context.background(), context).quickly())
                : Optional.empty();
    }

    private boolean isNamed(SearchContext context) {
        return context.requestedMethod().equals(Optional.of(name()));
    }
}
