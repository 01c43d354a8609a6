package org.motifex.plugins.words;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.motifex.api.Parameter;
import org.motifex.api.Probability;
import org.motifex.api.Settings;
import org.motifex.api.hit.ExtraColumn;
import org.motifex.api.model.Columns;
import org.motifex.api.model.Model;
import org.motifex.api.search.SearchContext;
import org.motifex.api.search.Significance;
import org.motifex.api.search.SignificanceMethod;
import org.motifex.api.search.Target;
import org.motifex.api.search.Trial;
import org.motifex.api.sequence.Background;

/**
 * Bounds the chance that some window holds a match in a fraction of many aligned sequences (section 5). It answers only
 * when its options pose that question.
 */
public final class LargeDeviation implements SignificanceMethod {
    @Override
    public String name() {
        return "large-deviation";
    }

    @Override
    public String description() {
        return "a word in a fraction of aligned sequences (Waterman, Arratia and Galas 1984)";
    }

    @Override
    public List<Parameter<?>> options() {
        return AlignedTrial.options();
    }

    @Override
    public boolean takes(Model model, Background background) {
        return model instanceof Columns;
    }

    @Override
    public int priority() {
        return -1;
    }

    @Override
    public List<ExtraColumn> columns(Settings settings) {
        return !isAsked(settings)
                ? List.of()
                : Stream.of(
                                "alpha",
                                "entropy",
                                "known_p",
                                "unknown_p",
                                "binomial_tail",
                                "widest_known",
                                "widest_unknown")
                        .map(name -> new ExtraColumn(name, true))
                        .toList();
    }

    @Override
    public Optional<Significance> significance(Target target, Trial trial, SearchContext context) {
        boolean named = context.requestedMethod().filter(name()::equals).isPresent();
        if (trial.isShuffled() || !(named || isAsked(context.settings()))) {
            return Optional.empty();
        }
        AlignedTrial aligned = AlignedTrial.of(target, trial, context.settings());
        Quorum quorum = aligned.quorum(aligned.window());
        // The paper counts n places for the window, a few more than there are.
        double logPlaces = Math.log((double) trial.length());
        double logWords = aligned.width() * Math.log(context.alphabet().size());
        Probability known = quorum.estimate(logPlaces);
        return Optional.of(new Significance(
                target.probability(),
                Probability.of(quorum.alpha() * quorum.lines()),
                known,
                Probability.ZERO,
                known,
                "bounded",
                List.of(
                        Probability.of(quorum.alpha()).format(8),
                        Probability.of(quorum.entropy()).format(8),
                        known.format(8),
                        quorum.estimate(logPlaces + logWords).format(8),
                        quorum.binomialTail().format(8),
                        cell(aligned.widestWindow(logPlaces)),
                        cell(aligned.widestWindow(logPlaces + logWords)))));
    }

    private boolean isAsked(Settings settings) {
        return options().stream().map(Parameter::name).anyMatch(settings.values()::containsKey);
    }

    private static String cell(OptionalLong window) {
        return window.isPresent() ? Long.toString(window.getAsLong()) : "none";
    }
}
