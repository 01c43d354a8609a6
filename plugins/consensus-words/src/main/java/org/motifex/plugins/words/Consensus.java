package org.motifex.plugins.words;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.motifex.api.Location;
import org.motifex.api.motif.Matrix;
import org.motifex.api.search.SearchContext;
import org.motifex.api.sequence.Alphabet;

/**
 * A word in one window, with its best occurrence in each line that has one.
 *
 * @param start the window's 0-based column
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
record Consensus(byte[] word, int start, Windows windows, Rules rules, List<Line> lines, List<Occurrence> occurrences) {

    static Consensus of(byte[] word, int start, Windows windows, Rules rules, List<Line> lines, SearchContext run) {
        List<Occurrence> occurrences = run
                .inParallel(lines.size(), line -> Occurrence.best(word, lines.get(line), start, windows.width(), rules))
                .stream()
                .flatMap(Optional::stream)
                .toList();
        return new Consensus(word, start, windows, rules, lines, occurrences);
    }

    /** The sum over lines of weight x the points of the distance. */
    long points() {
        return occurrences.stream()
                .mapToLong(one -> one.line().weight() * rules.neighbourhood().points(one.distance()))
                .sum();
    }

    /** The lines with the occurrences hidden, so that neither the word nor a shift of it wins again. */
    List<Line> masked() {
        Map<Integer, Line> masked = new LinkedHashMap<>();
        lines.forEach(line -> masked.put(line.sequence(), line));
        occurrences.forEach(one ->
                masked.put(one.line().sequence(), one.masked(rules.spelling().alphabet())));
        return List.copyOf(masked.values());
    }

    /**
     * The lines that have an occurrence, moved so that all of those start in their median column. The occurrences are
     * hidden, since they now agree by construction.
     */
    List<Line> realigned() {
        List<Occurrence> upright =
                occurrences.stream().map(one -> one.upright(rules.spelling())).toList();
        int column = upright.stream()
                .mapToInt(one -> one.line().offset() + one.from())
                .sorted()
                .toArray()[upright.size() / 2];
        return upright.stream()
                .map(one -> one.masked(rules.spelling().alphabet()).at(column - one.from()))
                .toList();
    }

    /** The counts of the occurrences, whose weights are scaled to a mean of 1. */
    Matrix matrix() {
        Alphabet alphabet = rules.spelling().alphabet();
        double mean = occurrences.stream()
                .mapToLong(one -> one.line().weight())
                .average()
                .orElseThrow();
        double[][] counts = new double[rules.residues()][alphabet.size()];
        occurrences.forEach(one -> one.count(word, rules, (double) one.line().weight() / mean, counts));
        return new Matrix(rules.spelling().write(word), "", alphabet, Matrix.Kind.COUNTS, counts, Location.of("words"));
    }
}
