package org.motifex.plugins.motifformats;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.motifex.api.motif.Matrix;
import org.motifex.api.motif.TextFile;
import org.motifex.api.sequence.Alphabet;

/**
 * One matrix of an NMksite file.
 *
 * @param comments the lines above its first row
 */
record NmksiteTable(List<String> comments, List<NmksiteRow> rows) {
    static final String TITLE = "# pattern source=";
    /** Marks weights that nothing else would tell from counts. */
    static final String WEIGHTS = "# kind= weights";

    Matrix matrix(TextFile file) {
        Alphabet alphabet = alphabet();
        int size = alphabet.size();
        List<double[]> numbers = rows.stream().map(row -> row.numbers(alphabet)).toList();
        boolean hasWildcard = numbers.stream().anyMatch(row -> !Double.isNaN(row[size]));
        Matrix.Kind kind = hasWildcard || comment(WEIGHTS).isPresent() ? Matrix.Kind.WEIGHTS : Letters.kindOf(numbers);
        double[][] values = new double[rows.size()][];
        for (int position = 0; position < values.length; position++) {
            double[] row = numbers.get(position);
            if (kind == Matrix.Kind.WEIGHTS
                    && Arrays.stream(row, 0, hasWildcard ? size + 1 : size).anyMatch(Double::isNaN)) {
                throw rows.get(position)
                        .line()
                        .error(
                                "the row lacks a letter's weight",
                                "give every row a weight for each of "
                                        + Letters.of(alphabet).order()
                                        + (hasWildcard ? alphabet.letter(alphabet.wildcard()) : ""));
            }
            values[position] = Arrays.stream(row, 0, size)
                    .map(value -> Double.isNaN(value) ? 0 : value)
                    .toArray();
        }
        boolean probabilities = kind == Matrix.Kind.COUNTS && Probabilities.areEvident(Arrays.asList(values));
        if (probabilities) {
            values = Probabilities.asCounts(Arrays.asList(values)).toArray(double[][]::new);
        }
        List<String> title = Line.split(comment(TITLE).orElse(""));
        String id = title.isEmpty() ? file.stem() : title.get(0);
        String name = title.stream().skip(1).collect(Collectors.joining(" "));
        Matrix matrix =
                new Matrix(id, name, alphabet, kind, values, rows.get(0).line().location());
        if (probabilities) {
            return matrix.withInterpretation(Probabilities.CHOSEN, false);
        }
        return hasWildcard
                ? matrix.withWildcardWeights(
                        numbers.stream().mapToDouble(row -> row[size]).toArray())
                : matrix;
    }

    private Alphabet alphabet() {
        Set<Character> letters = new HashSet<>();
        rows.forEach(row -> letters.addAll(row.values().keySet()));
        if (letters.stream().anyMatch(letter -> "ACGTUNX".indexOf(letter) < 0)) {
            return Alphabet.PROTEIN;
        }
        return letters.contains('U') && !letters.contains('T') ? Alphabet.RNA : Alphabet.DNA;
    }

    private Optional<String> comment(String key) {
        return comments.stream()
                .map(line -> String.join(" ", Line.split(line)))
                .filter(line -> line.startsWith(key))
                .map(line -> line.substring(key.length()))
                .findFirst();
    }
}
