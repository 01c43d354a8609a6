package org.motifex.toolkit.similarity;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import org.motifex.api.Probability;
import org.motifex.api.command.CommandContext;
import org.motifex.api.motif.Motif;
import org.motifex.api.sequence.Background;
import org.motifex.api.sequence.Strand;
import org.motifex.toolkit.plot.Profile;

/** The known motifs, ready to be compared with queries from any thread. */
public final class Targets {
    /** The narrowest first. */
    private final List<Comparand> targets;

    private final int[] widths;
    private final int strands;
    private final Aligner aligner;

    Targets(List<Comparand> targets, List<Strand> strands) {
        this.targets = targets.stream()
                .sorted(Comparator.comparingInt(target -> target.profile().width()))
                .toList();
        List<Profile> profiles = this.targets.stream().map(Comparand::profile).toList();
        this.widths = profiles.stream().mapToInt(Profile::width).toArray();
        this.strands = strands.size();
        this.aligner = new Aligner(profiles, strands, ColumnScore.CORRELATION);
    }

    /**
     * Reads the known motifs of some files. There is at least one.
     *
     * @param queries what messages call the side that sets the alphabet
     */
    public static Targets read(
            CommandContext context, List<Path> files, Background background, List<Strand> strands, String queries) {
        List<Motif> known = new TargetReader(context, background, queries).read(files);
        return new Targets(Comparand.of(known, "targets", background, context::warn), strands);
    }

    /** The number of known motifs. */
    public int size() {
        return targets.size();
    }

    /** The matches within both limits, by p-value, then by similarity, and then the narrowest first. */
    public List<Match> matches(Comparand query, double maxP, double maxQ) {
        return matches(query, (least, pValue, qValue) -> pValue.isAtMost(maxP) && qValue.isAtMost(maxQ));
    }

    /** The match that comes first when there are no limits. */
    public Match best(Comparand query) {
        return matches(query, (least, pValue, qValue) -> pValue.compareTo(least) == 0)
                .get(0);
    }

    /** Chooses the targets that are worth a {@link Match}, given also the least p-value of any. */
    private interface Filter {
        boolean keeps(Probability least, Probability pValue, Probability qValue);
    }

    private List<Match> matches(Comparand query, Filter filter) {
        NullDistribution chance = new NullDistribution(query.profile().width());
        Aligner.Best best = aligner.align(query.profile(), widths.length, chance::addColumn);
        int[] scores = new int[widths.length];
        Arrays.setAll(scores, best::score);
        Probability[] pValues = chance.pValues(widths, scores, strands);
        Integer[] ranked = new Integer[widths.length];
        Arrays.setAll(ranked, target -> target);
        Arrays.sort(ranked, (one, other) -> pValues[one].compareTo(pValues[other]));
        // Benjamini and Hochberg: a q-value is the least p n / rank at its rank or below.
        Probability qValue = Probability.ONE;
        Deque<Match> matches = new ArrayDeque<>();
        for (int rank = ranked.length; rank >= 1; rank--) {
            int index = ranked[rank - 1];
            qValue = qValue.min(pValues[index].times((double) ranked.length / rank));
            if (filter.keeps(pValues[ranked[0]], pValues[index], qValue)) {
                Comparand target = targets.get(index);
                Alignment alignment = best.alignment(index);
                double similarity = alignment.similarity(query.profile(), target.profile());
                matches.addFirst(new Match(query, target, alignment, similarity, pValues[index], qValue));
            }
        }
        return matches.stream()
                .sorted(Comparator.comparing(Match::pValue).thenComparingDouble(match -> -match.similarity()))
                .toList();
    }
}
