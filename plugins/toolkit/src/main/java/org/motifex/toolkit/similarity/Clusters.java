package org.motifex.toolkit.similarity;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.motifex.api.sequence.Strand;
import org.motifex.toolkit.plot.Profile;

/**
 * Groups of near-identical motifs. Pairs are taken from the most similar down, and their groups are joined if one
 * member of the two then reaches the stated {@link Alignment#similarity} with every other. That member is the group's
 * representative, and the need for one keeps groups from growing into chains.
 */
public final class Clusters {
    /** A similarity at which the matrices of one factor and of its close relatives fall together. */
    public static final double DEFAULT_SIMILARITY = 0.8;

    /** More than the aligner's whole numbers can be out by. */
    private static final double ROUNDING = 0.01;

    private final int[] labels;
    private final int[] representatives;

    private record Pair(int one, int other, double similarity) {}

    /** The members of a group, and the motifs, in it or not, that are similar to them all. */
    private record Group(BitSet members, BitSet nearAll) {}

    private Clusters(int motifs, List<Pair> pairs) {
        Group[] groups = join(motifs, pairs);
        double[] closeness = new double[motifs];
        for (Pair pair : pairs) {
            if (groups[pair.one()].members().get(pair.other())) {
                closeness[pair.one()] += pair.similarity();
                closeness[pair.other()] += pair.similarity();
            }
        }
        labels = new int[motifs];
        IntStream.Builder chosen = IntStream.builder();
        int count = 0;
        for (int motif = 0; motif < motifs; motif++) {
            Group group = groups[motif];
            int first = group.members().nextSetBit(0);
            labels[motif] = first == motif ? count++ : labels[first];
            if (first == motif) {
                chosen.add(group.members().stream()
                        .filter(group.nearAll()::get)
                        .reduce((best, next) -> closeness[next] > closeness[best] ? next : best)
                        .orElseThrow());
            }
        }
        representatives = chosen.build().toArray();
    }

    /** Groups motifs of one alphabet, on both strands if it has two. A motif with no profile stands alone. */
    public static Clusters of(List<Optional<Profile>> profiles, double similarity) {
        boolean twoStrands = profiles.stream()
                .flatMap(Optional::stream)
                .allMatch(profile -> profile.alphabet().isNucleotide());
        return of(profiles, similarity, twoStrands ? List.of(Strand.FORWARD, Strand.REVERSE) : List.of(Strand.FORWARD));
    }

    /** Likewise, on the given strands. */
    public static Clusters of(List<Optional<Profile>> profiles, double similarity, List<Strand> strands) {
        return new Clusters(profiles.size(), similarPairs(profiles, similarity, strands));
    }

    /** The group of each motif. Groups are numbered from 0 in the order of their first members. */
    public int[] labels() {
        return labels.clone();
    }

    /** For each group, the motif that is similar to all its members; of several, the most similar in sum. */
    public int[] representatives() {
        return representatives.clone();
    }

    private static List<Pair> similarPairs(List<Optional<Profile>> profiles, double least, List<Strand> strands) {
        int[] places = IntStream.range(0, profiles.size())
                .filter(motif -> profiles.get(motif).isPresent())
                .toArray();
        List<Profile> present = profiles.stream().flatMap(Optional::stream).toList();
        if (present.isEmpty()) {
            return List.of();
        }
        Aligner aligner = new Aligner(present, strands, ColumnScore.SIMILARITY);
        double leastScore = (least - ROUNDING) * ColumnScore.UNIT * ColumnScore.UNIT;
        List<Pair> pairs = new ArrayList<>();
        for (int query = 1; query < places.length; query++) {
            Aligner.Best best = aligner.align(present.get(query), query, scores -> {});
            for (int target = 0; target < query; target++) {
                if (best.score(target) >= leastScore) {
                    double similarity = best.alignment(target).similarity(present.get(query), present.get(target));
                    if (similarity >= least) {
                        pairs.add(new Pair(places[target], places[query], similarity));
                    }
                }
            }
        }
        pairs.sort(Comparator.comparingDouble(Pair::similarity).reversed());
        return pairs;
    }

    /** The group of each motif. */
    private static Group[] join(int motifs, List<Pair> pairs) {
        Group[] groups = new Group[motifs];
        for (int motif = 0; motif < motifs; motif++) {
            groups[motif] = new Group(new BitSet(), new BitSet());
            groups[motif].members().set(motif);
            groups[motif].nearAll().set(motif);
        }
        for (Pair pair : pairs) {
            groups[pair.one()].nearAll().set(pair.other());
            groups[pair.other()].nearAll().set(pair.one());
        }
        for (Pair pair : pairs) {
            Group one = groups[pair.one()];
            if (!one.members().get(pair.other())) {
                Group both = new Group(
                        (BitSet) one.members().clone(), (BitSet) one.nearAll().clone());
                both.members().or(groups[pair.other()].members());
                both.nearAll().and(groups[pair.other()].nearAll());
                if (both.members().intersects(both.nearAll())) {
                    both.members().stream().forEach(member -> groups[member] = both);
                }
            }
        }
        return groups;
    }
}
