package org.motifex.plugins.automaton;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.motifex.api.Probability;
import org.motifex.api.model.Language;
import org.motifex.api.model.Stepped;
import org.motifex.api.search.Accuracy;
import org.motifex.api.search.SearchContext;
import org.motifex.api.search.Significance;
import org.motifex.api.search.Target;
import org.motifex.api.search.Trial;
import org.motifex.api.sequence.Background;
import org.motifex.api.sequence.Strand;

/** Answers one question about one motif, at any length, as exactly as the work limit allows. For one thread. */
final class Calculation {

    private final Target target;
    private final List<Strand> strands;
    private final long phase;
    private final Background background;
    private final Question question;
    private final Translation translation;
    private final Event event;
    private final Map<Strand, Event> eventsOnOneStrand = new EnumMap<>(Strand.class);
    private final List<ExpressionCounts> counts;

    Calculation(Target target, Trial trial, Question question, SearchContext context) {
        this.target = target;
        this.strands = strands(trial);
        this.phase = phase(target, trial, question);
        this.background = context.background();
        this.question = question;
        translation = Translation.of(target, question, trial.length(), context);
        event = new Event(translation, strands, background, question);
        counts = target.motif().model() instanceof Language language
                ? strands.stream()
                        .map(strand -> strand == Strand.REVERSE ? background.reverseComplement() : background)
                        .map(along -> new ReportedHits(language, target.probability(), along, context))
                        .map(hits -> new ExpressionCounts(hits, question.limit()))
                        .toList()
                : List.of();
    }

    /** The strands to read. The background of a search on one strand already reads along that strand. */
    static List<Strand> strands(Trial trial) {
        return trial.strands().size() == 1 ? List.of(Strand.FORWARD) : trial.strands();
    }

    /** What the automata depend on of the length. */
    private static long phase(Target target, Trial trial, Question question) {
        return question.occurrences() > 1 && target.motif().model() instanceof Stepped stepped
                ? trial.length() % stepped.step()
                : 0;
    }

    @SuppressWarnings("ReferenceEquality") // comparing two motifs could cost as much as the calculation
    boolean isFor(Target other, Trial trial, Question otherQuestion, SearchContext context) {
        return target.motif() == other.motif()
                && target.distribution() == other.distribution()
                && target.cutoff().equals(other.cutoff())
                && strands.equals(strands(trial))
                && phase == phase(other, trial, otherQuestion)
                && question.equals(otherQuestion)
                && background.equals(context.background());
    }

    Optional<Significance> answer(Trial trial) {
        if (!question.canBeAskedOf(translation)) {
            return Optional.empty();
        }
        if (!counts.isEmpty() && target.minScore().isEmpty()) {
            // The cut-off rules out the only score that an expression has.
            HitRate never = new HitRate(Probability.ZERO, Probability.ZERO, Accuracy.EXACT);
            return Optional.of(significance(never, Probability.ZERO, Bracket.ZERO, ""));
        }
        long length = trial.length();
        Optional<Bracket> exact = event.byExactAutomaton(length);
        if (question.exactOnly() && exact.isEmpty()) {
            return Optional.empty();
        }
        HitRate rate = rate(trial);
        Bracket bracket = exact.orElseGet(() -> event.byDroppingThreads(length));
        if (bracket.isWithin(Bracket.EXACT)) {
            return Optional.of(significance(rate, bracket.middle(), Bracket.exactly(bracket.middle()), ""));
        }
        // Markov's inequality: the chance of m or more is at most the mean divided by m.
        Probability most = expectedStarts(length).map(Bracket::upper).orElse(meanAtMost(trial));
        bracket = bracket.and(new Bracket(Probability.ZERO, most.times(1.0 / question.occurrences())));
        if (bracket.isWithin(Bracket.USEFUL) || strands.size() == 1 || question.occurrences() > 1) {
            return Optional.of(significance(rate, bracket.middle(), bracket, "bounded"));
        }
        return Optional.of(assumingIndependentStrands(rate, bracket, length));
    }

    /** The paper's 1 - (1 - p)^2. The truth lies between the chance on either strand and the sum of the two. */
    private Significance assumingIndependentStrands(HitRate rate, Bracket known, long length) {
        Bracket forward = onOneStrand(Strand.FORWARD, length);
        Bracket reverse = onOneStrand(Strand.REVERSE, length);
        Probability sum = forward.upper().plus(reverse.upper());
        Bracket bracket = known.and(new Bracket(forward.lower(), sum)).and(new Bracket(reverse.lower(), sum));
        Probability either = forward.middle()
                .plus(reverse.middle().times(1 - forward.middle().doubleValue()));
        return significance(rate, bracket.nearest(either), bracket, "independent-strands");
    }

    private Bracket onOneStrand(Strand strand, long length) {
        Event single = eventsOnOneStrand.computeIfAbsent(
                strand, absent -> new Event(translation, List.of(strand), background, question));
        return single.byExactAutomaton(length).orElseGet(() -> single.byDroppingThreads(length));
    }

    private HitRate rate(Trial trial) {
        return counts.stream()
                .map(onStrand -> onStrand.reported(trial.length()))
                .reduce(HitRate::plus)
                .or(() -> TooLargeException.unless(
                        () -> translation.rate(target, trial, question.limit().transitions())))
                .orElseGet(() -> HitRate.of(target, trial));
    }

    private Optional<Bracket> expectedStarts(long length) {
        return counts.stream()
                .map(onStrand -> onStrand.starts(length))
                .reduce((one, other) -> one.flatMap(sum -> other.map(sum::plus)))
                .orElse(Optional.empty());
    }

    /** A bound that holds for any model: every residue begins a match on every strand. */
    private static Probability meanAtMost(Trial trial) {
        return Probability.of((double) trial.length() * trial.strands().size());
    }

    private static Significance significance(HitRate rate, Probability chance, Bracket bracket, String qualifier) {
        String qualifiers = rate.accuracy() == Accuracy.EXACT
                ? qualifier
                : qualifier + (qualifier.isEmpty() ? "" : ":") + "expected-" + rate.accuracy();
        return new Significance(
                rate.probability(), rate.expected(), chance, bracket.lower(), bracket.upper(), qualifiers, List.of());
    }
}
