package org.motifex.plugins.words;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.motifex.api.Probability;
import org.motifex.api.discovery.DiscoveryContext;
import org.motifex.api.discovery.Finding;
import org.motifex.api.hit.ExtraColumn;
import org.motifex.api.search.Accuracy;
import org.motifex.toolkit.ReducedAlphabet;

/** Judges a consensus and puts it in the terms of the table. */
final class Report {
    /** What decides how a line can score by chance. */
    private record Kind(int residues, long weight) {}

    private Report() {}

    static List<ExtraColumn> columns(Neighbourhood neighbourhood) {
        Stream<ExtraColumn> figures = Stream.of(
                        Stream.of("window_start", "sequences"),
                        IntStream.rangeClosed(0, neighbourhood.radius()).mapToObj(distance -> "distance_" + distance),
                        Stream.of("alpha", "binomial_tail", "known_p", "unknown_p"))
                .flatMap(Function.identity())
                .map(name -> new ExtraColumn(name, true));
        return Stream.concat(figures, Stream.of(ExtraColumn.ACCURACY)).toList();
    }

    /** The paper's score: the sum over lines of the line's weight times its distance's. */
    static double score(long points, Neighbourhood neighbourhood) {
        return (double) points / SequenceWeights.ONE / neighbourhood.scale();
    }

    /**
     * The finding, whose p-value is the tail of its score in one window times the number of windows and words. That
     * holds however the word was chosen among them (Bonferroni).
     */
    static Finding finding(Consensus consensus, int rivals, Accuracy accuracy, DiscoveryContext context) {
        Rules rules = consensus.rules();
        ReducedAlphabet spelling = rules.spelling();
        Windows windows = consensus.windows();
        int radius = rules.neighbourhood().radius();
        String word = spelling.write(consensus.word());
        DistanceChain chain =
                new DistanceChain(consensus.word(), rules, context.run().background(), windows.width());
        if (chain.isTruncated()) {
            context.warn("the p-value of " + word
                    + " is a looser bound than usual; allow fewer edits, or lower the background's order");
        }
        Map<Kind, Integer> kinds = new LinkedHashMap<>();
        for (Line line : consensus.lines()) {
            kinds.merge(
                    new Kind(line.definite(consensus.start(), windows.width(), spelling.alphabet()), line.weight()),
                    1,
                    Integer::sum);
        }
        Probability tail = ScoreTail.atLeast(
                consensus.points(),
                kinds.entrySet().stream()
                        .map(kind -> group(kind.getKey(), kind.getValue(), chain, rules.neighbourhood()))
                        .toList());

        int lines = consensus.lines().size();
        List<Occurrence> found = consensus.occurrences();
        double alpha = kinds.entrySet().stream()
                        .mapToDouble(kind -> kind.getValue()
                                * chain.within(radius, kind.getKey().residues()))
                        .sum()
                / lines;
        Quorum quorum = new Quorum(lines, (double) found.size() / lines, alpha);
        Probability places = Probability.of(windows.count());
        List<Object> cells = new ArrayList<>(List.of(consensus.start() + 1, found.size()));
        IntStream.rangeClosed(0, radius)
                .forEach(distance -> cells.add(
                        found.stream().filter(one -> one.distance() == distance).count()));
        cells.addAll(List.of(
                Probability.of(alpha),
                quorum.binomialTail(),
                quorum.estimate(places.log()),
                quorum.estimate(places.log() + consensus.word().length * Math.log(spelling.size()))));
        cells.add(accuracy);
        return new Finding(
                word,
                score(consensus.points(), rules.neighbourhood()),
                tail.times(places).times(rivals).min(Probability.ONE),
                consensus.matrix(),
                found.stream().map(one -> one.site(spelling)).toList(),
                cells.stream().map(Object::toString).toList());
    }

    private static ScoreTail.Group group(Kind kind, int lines, DistanceChain chain, Neighbourhood neighbourhood) {
        long[] points = new long[neighbourhood.radius() + 2];
        double[] chances = new double[points.length];
        double nearer = 0;
        for (int distance = 0; distance < points.length; distance++) {
            double within =
                    distance > neighbourhood.radius() ? 1 : Math.max(nearer, chain.within(distance, kind.residues()));
            points[distance] = kind.weight() * neighbourhood.points(distance);
            chances[distance] = within - nearer;
            nearer = within;
        }
        return new ScoreTail.Group(lines, points, chances);
    }
}
