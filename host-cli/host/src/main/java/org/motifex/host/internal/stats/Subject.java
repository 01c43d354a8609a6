package org.motifex.host.internal.stats;

import java.util.OptionalLong;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.LongStream;
import org.motifex.api.Probability;
import org.motifex.api.model.Score;
import org.motifex.api.motif.Cutoff;
import org.motifex.api.motif.Motif;
import org.motifex.api.search.ScoreDistribution;
import org.motifex.api.search.Significance;
import org.motifex.api.search.Target;
import org.motifex.api.search.Trial;
import org.motifex.api.sequence.Background;
import org.motifex.host.internal.run.Answer;
import org.motifex.host.internal.run.RunContext;

/**
 * One motif under one background: the thing that questions about chance are asked of.
 *
 * @param requested the run's own cut-off, or {@link Cutoff#NONE}
 */
public record Subject(Motif motif, Cutoff requested, RunContext context) {

    /** The motif with its cut-off settled as a scan would settle it, whichever method is to judge it. */
    public Target target() {
        return context.withAutomaticMethod().calibrate(motif, requested);
    }

    /** The motif with no cut-off, and so with its whole score distribution. */
    public Target unrestricted() {
        return context.withAutomaticMethod().calibrate(motif.withCutoff(Cutoff.NONE), Cutoff.pValue(1));
    }

    /** The same weights and the same lowest score in sequence of another composition (Claverie and Audic, Figure 7). */
    public Subject under(Background other) {
        Cutoff fixed = Cutoff.score(target().minScore().orElse(Score.LIMIT));
        return new Subject(motif.withCutoff(fixed), Cutoff.NONE, context.under(other));
    }

    /** How likely hits are in a sequence, by the method that the user named or else the most exact. */
    public Answer<Significance> significance(Target target, Trial trial) {
        return context.ask(motif, method -> method.significance(target, trial, context));
    }

    /** The chance of at least one hit in a sequence of each of some lengths. */
    public SortedMap<Long, Probability> chancesByLength(Trial trial, LongStream lengths) {
        Target target = target();
        SortedMap<Long, Probability> chances = new TreeMap<>();
        lengths.distinct()
                .forEachOrdered(length -> chances.put(
                        length,
                        significance(target, trial.withLength(length)).value().atLeastOne()));
        return chances;
    }

    /** The greatest length at which the chance of a hit is at most a level; none if there is no such limit. */
    public Answer<OptionalLong> longestSignificant(Target target, Trial trial, double level) {
        long guess = (long)
                (level / target.probability().doubleValue() / trial.strands().size());
        Set<String> methods = new TreeSet<>();
        OptionalLong longest = LengthSearch.longestWithin(level, guess, length -> {
            Answer<Significance> answer = significance(target, trial.withLength(length));
            methods.add(answer.method());
            return answer.value().atLeastOne().doubleValue();
        });
        return new Answer<>(String.join(",", methods), longest);
    }

    /** The distribution of the best score in a sequence. */
    public ScoreDistribution bestScore(Target target, Trial trial) {
        return context.ask(motif, method -> method.bestScore(target, trial, context))
                .value();
    }
}
