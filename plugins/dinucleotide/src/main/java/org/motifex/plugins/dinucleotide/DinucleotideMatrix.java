package org.motifex.plugins.dinucleotide;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.motifex.api.InputException;
import org.motifex.api.Location;
import org.motifex.api.model.Columns;
import org.motifex.api.model.Dinucleotides;
import org.motifex.api.model.Score;
import org.motifex.api.motif.Cutoff;
import org.motifex.api.motif.Matrix;
import org.motifex.api.motif.Motif;
import org.motifex.api.motif.MotifContext;
import org.motifex.api.motif.MotifSource;
import org.motifex.api.motif.Sites;
import org.motifex.api.sequence.Alphabet;

/**
 * A dinucleotide matrix as a file holds it: weights if any number is negative, and otherwise counts.
 *
 * @param rows the 16 numbers from AA to TT for each pair of neighbouring positions
 */
record DinucleotideMatrix(String id, String name, Location origin, List<double[]> rows) implements MotifSource {

    static final int PAIRS = Deficits.BASES * Deficits.BASES;

    /** Counts the pairs of aligned sites. A gap or N counts for nothing, and another ambiguous letter is shared. */
    static DinucleotideMatrix fromSites(MotifSource source, Location origin) {
        Sites sites = (source instanceof Matrix matrix ? matrix.sites() : Optional.<Sites>empty())
                .filter(found -> found.alphabet().isNucleotide())
                .orElseThrow(() -> new InputException(
                        origin,
                        source.id() + " does not say which bases are neighbours",
                        "give aligned sites of DNA or RNA"));
        List<double[]> rows = new ArrayList<>();
        for (int position = 1; position < sites.rows().get(0).length(); position++) {
            double[] row = new double[PAIRS];
            for (String site : sites.rows()) {
                int first = members(sites.alphabet(), site.charAt(position - 1));
                int second = members(sites.alphabet(), site.charAt(position));
                for (int pair = 0; pair < PAIRS; pair++) {
                    if (((first >> (pair / Deficits.BASES)) & (second >> (pair % Deficits.BASES)) & 1) != 0) {
                        row[pair] += 1.0 / (Integer.bitCount(first) * Integer.bitCount(second));
                    }
                }
            }
            rows.add(row);
        }
        return new DinucleotideMatrix(source.id(), source.name(), origin, rows);
    }

    private static int members(Alphabet alphabet, char letter) {
        int code = alphabet.code(letter);
        return code == Alphabet.NO_CODE || code == alphabet.wildcard() ? 0 : alphabet.members(code);
    }

    private boolean holdsCounts() {
        return rows.stream().flatMapToDouble(Arrays::stream).allMatch(number -> number >= 0);
    }

    @Override
    public Optional<String> interpretation() {
        return Optional.of("is taken as dinucleotide " + (holdsCounts() ? "counts" : "weights"));
    }

    @Override
    public Motif define(MotifContext context) {
        return new Motif(id, name, model(context.alphabet()), Cutoff.NONE);
    }

    Dinucleotides model(Alphabet alphabet) {
        List<double[]> weights = holdsCounts() ? rows.stream().map(this::weigh).toList() : rows;
        try {
            return Dinucleotides.of(alphabet, rows.size() + 1, (position, first, second) -> {
                double weight = weights.get(position)[first * Deficits.BASES + second];
                return weight == Double.NEGATIVE_INFINITY ? Columns.FORBIDDEN : Score.of(weight);
            });
        } catch (IllegalArgumentException e) {
            throw new InputException(
                    origin,
                    id + ": " + e.getMessage(),
                    alphabet.isNucleotide() ? "correct the matrix" : "search nucleotide sequences with it");
        }
    }

    /** HOCOMOCO's rule: a count n in a row of sum N weighs ln((n + k/16) / ((N + k)/16)), with k = ln N. */
    private double[] weigh(double[] counts) {
        double total = Arrays.stream(counts).sum();
        if (total < 1.5) {
            throw new InputException(
                    origin,
                    "row " + (rows.indexOf(counts) + 1) + " of " + id + " counts fewer than 2 sites",
                    "give counts and not frequencies, or add sites that cover these positions");
        }
        double pseudocount = Math.log(total);
        return Arrays.stream(counts)
                .map(count -> Math.log((count * PAIRS + pseudocount) / (total + pseudocount)))
                .toArray();
    }

    /** The text of a .dpcm file. */
    String text() {
        return rows.stream()
                .map(row -> Arrays.stream(row)
                        .mapToObj(number -> BigDecimal.valueOf(number)
                                .setScale(6, RoundingMode.HALF_EVEN)
                                .stripTrailingZeros()
                                .toPlainString())
                        .collect(Collectors.joining("\t", "", "\n")))
                .collect(Collectors.joining("", ">" + (name.equals(id) ? id : id + " " + name) + "\n", ""));
    }
}
