package org.motifex.plugins.fuzzy;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.stream.IntStream;
import org.motifex.api.Probability;
import org.motifex.api.model.Model;
import org.motifex.api.model.Score;
import org.motifex.api.motif.Cutoff;
import org.motifex.api.search.Accuracy;
import org.motifex.api.search.ExpectedHits;
import org.motifex.api.search.ScoreDistribution;
import org.motifex.api.search.SearchContext;
import org.motifex.api.search.Significance;
import org.motifex.api.search.SignificanceMethod;
import org.motifex.api.search.Target;
import org.motifex.api.search.Trial;
import org.motifex.api.sequence.Background;

/** The chances of words with edits: exact within a limit on the work for each word, and upper bounds beyond it. */
public final class EditAutomaton implements SignificanceMethod {
    private final Map<Background, Known> known = Collections.synchronizedMap(new WeakHashMap<>());

    /** What has been computed under one background, which equal words share for as long as they are in use. */
    private record Known(
            UnionBound bound, Map<FuzzyWord, EndChances> ends, Map<FuzzyWord, Map<Integer, ExpectedHits>> minima) {}

    @Override
    public String name() {
        return "edit-automaton";
    }

    @Override
    public String description() {
        return "exact or bounded chances of words with insertions and deletions";
    }

    @Override
    public boolean takes(Model model, Background background) {
        return model instanceof FuzzyWord;
    }

    @Override
    public int priority() {
        return 100;
    }

    @Override
    public boolean assumesIndependentWindows() {
        return true;
    }

    private Known under(Background background) {
        return known.computeIfAbsent(
                background,
                key -> new Known(
                        new UnionBound(key),
                        Collections.synchronizedMap(new WeakHashMap<>()),
                        Collections.synchronizedMap(new WeakHashMap<>())));
    }

    private EndChances ends(FuzzyWord word, Background background) {
        Known shared = under(background);
        // Not computeIfAbsent, whose lock would let only one thread compute at a time.
        EndChances chances = shared.ends().get(word);
        if (chances == null) {
            chances = EndChances.exact(word, background).orElseGet(() -> EndChances.bounded(word, shared.bound()));
            shared.ends().put(word, chances);
        }
        return chances;
    }

    @Override
    public Optional<ScoreDistribution> distribution(Model model, Cutoff cutoff, SearchContext context) {
        FuzzyWord word = (FuzzyWord) model;
        EndChances chances = ends(word, context.background());
        int most = word.limits().edits();
        int[] scores = IntStream.rangeClosed(0, most)
                .map(index -> word.score(most - index))
                .toArray();
        return Optional.of(new ScoreDistribution(scores, index -> chances.at(most - index), chances.accuracy()));
    }

    @Override
    public Optional<ExpectedHits> expectedHits(Target target, SearchContext context) {
        if (!(target.motif().model() instanceof FuzzyWord word)) {
            return Optional.empty();
        }
        return Optional.of(count(word, target, context.background(), word.allEnds()));
    }

    private ExpectedHits count(FuzzyWord word, Target target, Background background, boolean allEnds) {
        Optional<FuzzyWord> searched = word.reaching(target.minScore().orElse(Score.LIMIT));
        if (searched.isEmpty()) {
            return ExpectedHits.of(length -> Probability.ZERO, Accuracy.EXACT);
        }
        int edits = searched.get().limits().edits();
        EndChances chances = ends(word, background);
        if (allEnds) {
            return ExpectedHits.of(length -> chances.ends(edits, length), chances.accuracy());
        }
        return under(background)
                .minima()
                .computeIfAbsent(word, unused -> Collections.synchronizedMap(new HashMap<>()))
                .computeIfAbsent(
                        edits,
                        unused -> MinimaCount.of(searched.get(), background)
                                .orElseGet(() ->
                                        ExpectedHits.of(length -> chances.ends(edits, length), Accuracy.UPPER_BOUND)));
    }

    @Override
    public Optional<Significance> significance(Target target, Trial trial, SearchContext context) {
        if (trial.isShuffled()) {
            return Optional.empty();
        }
        FuzzyWord word = (FuzzyWord) target.motif().model();
        Background background = context.background();
        ExpectedHits hits = count(word, target, background, word.allEnds());
        // A record has a hit just if it has a local minimum, and those do not come in runs as ends do.
        Probability minima = count(word, target, background, false)
                .in(trial.length())
                .times(trial.strands().size());
        double placements = trial.placements(word);
        Probability upper = minima.min(Probability.ONE);
        Probability lower = trial.length() < word.maxLength()
                ? Probability.ZERO
                : Significance.assumingIndependence(target, trial, background)
                        .lower()
                        .min(upper);
        Probability likely = minima.times(1 / Math.max(1, placements))
                .atLeastOnceIn(placements)
                .min(upper);
        return Optional.of(new Significance(
                target.probability(),
                hits.in(trial.length()).times(trial.strands().size()),
                likely.compareTo(lower) < 0 ? lower : likely,
                lower,
                upper,
                hits.accuracy() == Accuracy.EXACT ? "" : "bounded",
                List.of()));
    }
}
