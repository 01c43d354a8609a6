package org.motifex.toolkit.stats;

import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.LongStream;
import org.motifex.api.Probability;
import org.motifex.api.command.MotifSearch;
import org.motifex.api.motif.Cutoff;
import org.motifex.api.motif.Motif;
import org.motifex.api.search.Accuracy;
import org.motifex.api.search.ScoreDistribution;
import org.motifex.api.search.SearchContext;
import org.motifex.api.search.Significance;
import org.motifex.api.search.SignificanceMethod;
import org.motifex.api.search.Target;
import org.motifex.api.search.Trial;
import org.motifex.toolkit.Exactness;
import org.motifex.toolkit.Marked;

/** One motif under the cut-off and background of a search: the thing that questions about chance are asked of. */
public record Subject(Motif motif, MotifSearch search) {

    /** The motif with its cut-off settled as a scan would settle it, whichever method is to judge it. */
    public Target target() {
        return target(motif, search.cutoff());
    }

    private Target target(Motif judged, Cutoff requested) {
        SearchContext automatic = search.withAutomaticMethod().context();
        return automatic.reweigh(automatic.calibrate(judged, requested));
    }

    /** The motif with no cut-off, and so with its whole score distribution. */
    public Target unrestricted() {
        return target(motif.withCutoff(Cutoff.NONE), Cutoff.pValue(1));
    }

    /**
     * How likely hits are in a sequence, by the method that the user named or else the most exact. The mark is that of
     * the chance of at least one.
     */
    public Answer<Marked<Significance>> significance(Target target, Trial trial) {
        return search.ask(
                motif,
                method -> method.significance(target, trial, search.context())
                        .map(chance ->
                                new Answer<>(method.name(), new Marked<>(chance, exactness(method, chance, target)))));
    }

    private static Exactness exactness(SignificanceMethod method, Significance chance, Target target) {
        if (method.isSampling()) {
            return Exactness.ESTIMATE;
        }
        if (chance.lower().equals(chance.upper())) {
            return Exactness.EXACT;
        }
        if (method.assumesIndependentWindows()) {
            return Exactness.INDEPENDENT_WINDOWS.and(
                    Exactness.of(target.distribution().accuracy()));
        }
        return chance.atLeastOne().equals(chance.upper()) ? Exactness.UPPER_BOUND : Exactness.ESTIMATE;
    }

    /** The {@link #significance}, marked by the least exact of its figures. */
    public Answer<Marked<Significance>> markedSignificance(Target target, Trial trial) {
        Answer<Marked<Significance>> answer = significance(target, trial);
        Significance chance = answer.value().value();
        Exactness exactness = answer.value().exactness();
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
            Marked<Significance> answer =
                    significance(target, trial.withLength(length)).value();
            chances.put(length, answer.value().atLeastOne());
            exactness = exactness.and(answer.exactness());
        }
        return new Marked<>(chances, exactness);
    }

    /** The distribution of the best score in a sequence. Its mark covers the target's own, whose scores it lists. */
    public Marked<ScoreDistribution> bestScore(Target target, Trial trial) {
        Exactness own = Exactness.of(target.distribution().accuracy());
        return search.ask(
                motif,
                method -> method.bestScore(target, trial, search.context())
                        .map(best -> new Marked<>(
                                best,
                                own.and(
                                        method.assumesIndependentWindows()
                                                ? Exactness.INDEPENDENT_WINDOWS
                                                : Exactness.of(best.accuracy())))));
    }
}
