package org.motifex.host.internal.stats;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.LongStream;
import org.motifex.api.Probability;
import org.motifex.api.motif.Cutoff;
import org.motifex.api.motif.Motif;
import org.motifex.api.search.Accuracy;
import org.motifex.api.search.ScoreDistribution;
import org.motifex.api.search.Significance;
import org.motifex.api.search.SignificanceMethod;
import org.motifex.api.search.Target;
import org.motifex.api.search.Trial;
import org.motifex.api.sequence.Background;
import org.motifex.host.internal.plugin.PluginKind;
import org.motifex.host.internal.run.Answer;
import org.motifex.host.internal.run.Exactness;
import org.motifex.host.internal.run.Marked;
import org.motifex.host.internal.run.RunContext;

/**
 * One motif under one background: the thing that questions about chance are asked of.
 *
 * @param requested the run's own cut-off, or {@link Cutoff#NONE}
 */
public record Subject(Motif motif, Cutoff requested, RunContext context) {

    /** The motif with its cut-off settled as a scan would settle it, whichever method is to judge it. */
    public Target target() {
        RunContext automatic = context.withAutomaticMethod();
        return automatic.reweigh(automatic.calibrate(motif, requested));
    }

    /** The motif with no cut-off, and so with its whole score distribution. */
    public Target unrestricted() {
        return new Subject(motif.withCutoff(Cutoff.NONE), Cutoff.pValue(1), context).target();
    }

    /** The same weights and cut-offs in sequence of another composition (Claverie and Audic, Figure 7). */
    public Subject under(Background other) {
        return new Subject(motif, requested, context.under(other));
    }

    /** How likely hits are in a sequence, by the method that the user named or else the most exact. */
    public Answer<Significance> significance(Target target, Trial trial) {
        return context.ask(motif, method -> method.significance(target, trial, context));
    }

    /** How far an answer of {@link #significance} about a target can be trusted. */
    public Exactness exactness(Answer<Significance> answer, Target target) {
        Significance chance = answer.value();
        if (says(answer, SignificanceMethod::isSampling)) {
            return Exactness.ESTIMATE;
        }
        if (chance.lower().equals(chance.upper())) {
            return Exactness.EXACT;
        }
        if (says(answer, SignificanceMethod::assumesIndependentWindows)) {
            return Exactness.INDEPENDENT_WINDOWS.and(
                    Exactness.of(target.distribution().accuracy()));
        }
        return chance.atLeastOne().equals(chance.upper()) ? Exactness.UPPER_BOUND : Exactness.ESTIMATE;
    }

    /** The {@link #significance}, marked by the least exact of its figures. */
    public Answer<Marked<Significance>> markedSignificance(Target target, Trial trial) {
        Answer<Significance> answer = significance(target, trial);
        Significance chance = answer.value();
        Exactness exactness = exactness(answer, target);
        if (chance.probability().equals(target.probability())) {
            exactness = exactness.and(Exactness.of(target.distribution().accuracy()));
        }
        for (Accuracy accuracy : Accuracy.values()) {
            exactness = chance.qualifier().contains("expected-" + accuracy)
                    ? exactness.and(Exactness.of(accuracy))
                    : exactness;
        }
        return new Answer<>(answer.method(), new Marked<>(chance, exactness));
    }

    /** The chance of at least one hit in a sequence of each of some lengths. */
    public Marked<SortedMap<Long, Probability>> chancesByLength(Trial trial, LongStream lengths) {
        Target target = target();
        SortedMap<Long, Probability> chances = new TreeMap<>();
        Exactness exactness = Exactness.EXACT;
        for (long length : lengths.distinct().toArray()) {
            Answer<Significance> answer = significance(target, trial.withLength(length));
            chances.put(length, answer.value().atLeastOne());
            exactness = exactness.and(exactness(answer, target));
        }
        return new Marked<>(chances, exactness);
    }

    /** The greatest length at which the chance of a hit is at most a level; none if there is no such limit. */
    public Answer<Marked<OptionalLong>> longestSignificant(Target target, Trial trial, double level) {
        long guess = (long)
                (level / target.probability().doubleValue() / trial.strands().size());
        Set<String> methods = new TreeSet<>();
        Map<Long, Exactness> tried = new HashMap<>();
        OptionalLong longest = LengthSearch.longestWithin(level, guess, length -> {
            Answer<Significance> answer = significance(target, trial.withLength(length));
            methods.add(answer.method());
            tried.put(length, exactness(answer, target));
            return answer.value().atLeastOne().doubleValue();
        });
        // The limit rests on the chances on either side of it, however the search came there.
        long last = longest.orElseGet(() -> Collections.max(tried.keySet()));
        Exactness exactness =
                tried.getOrDefault(last, Exactness.EXACT).and(tried.getOrDefault(last + 1, Exactness.EXACT));
        return new Answer<>(String.join(",", methods), new Marked<>(longest, exactness));
    }

    /** The distribution of the best score in a sequence. Its mark covers the target's own, whose scores it lists. */
    public Marked<ScoreDistribution> bestScore(Target target, Trial trial) {
        Answer<ScoreDistribution> answer = context.ask(motif, method -> method.bestScore(target, trial, context));
        Exactness exactness = says(answer, SignificanceMethod::assumesIndependentWindows)
                ? Exactness.INDEPENDENT_WINDOWS
                : Exactness.of(answer.value().accuracy());
        return new Marked<>(
                answer.value(), exactness.and(Exactness.of(target.distribution().accuracy())));
    }

    private boolean says(Answer<?> answer, Predicate<SignificanceMethod> statement) {
        return context.plugins().named(PluginKind.METHOD, answer.method()).call(statement::test);
    }
}
