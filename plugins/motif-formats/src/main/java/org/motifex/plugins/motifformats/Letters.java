package org.motifex.plugins.motifformats;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.motifex.api.InputException;
import org.motifex.api.Location;
import org.motifex.api.motif.Matrix;
import org.motifex.api.sequence.Alphabet;

/**
 * The letters of a matrix in the order that its file gives them.
 *
 * @param order each definite letter of the alphabet once
 */
record Letters(Alphabet alphabet, String order) {

    /** What a format says that its numbers are. Any other reading is reported. */
    enum Label {
        COUNTS(" and not as counts"),
        PROBABILITIES(" and not as probabilities"),
        NONE("");

        private final String contrast;

        Label(String contrast) {
            this.contrast = contrast;
        }
    }

    /** The alphabet's own order. */
    static Letters of(Alphabet alphabet) {
        StringBuilder order = new StringBuilder();
        for (int code = 0; code < alphabet.size(); code++) {
            order.append(alphabet.letter(code));
        }
        return new Letters(alphabet, order.toString());
    }

    /**
     * The labels of a matrix, in either case and any order.
     *
     * @throws InputException unless they are the definite letters of an alphabet
     */
    static Letters parse(String labels, Location where) {
        Optional<Letters> letters = find(labels);
        if (letters.isEmpty()) {
            throw new InputException(
                    where,
                    "the letters " + Line.quote(labels) + " are not those of DNA, RNA or protein",
                    "give A, C, G and T (or U), or the 20 amino acids, once each");
        }
        return letters.get();
    }

    /** The same, but empty if the labels are no alphabet. */
    static Optional<Letters> find(String labels) {
        String order = labels.toUpperCase(Locale.ROOT);
        char[] sorted = order.toCharArray();
        Arrays.sort(sorted);
        for (Alphabet alphabet : Alphabet.values()) {
            if (of(alphabet).order().equals(new String(sorted))) {
                return Optional.of(new Letters(alphabet, order));
            }
        }
        return Optional.empty();
    }

    /** The first run of one-letter words that is an alphabet. */
    static Optional<Letters> among(List<String> words) {
        StringBuilder run = new StringBuilder();
        for (int index = 0; index <= words.size(); index++) {
            if (index < words.size() && isLetter(words.get(index))) {
                run.append(words.get(index));
                continue;
            }
            Optional<Letters> letters = run.isEmpty() ? Optional.empty() : find(run.toString());
            if (letters.isPresent()) {
                return letters;
            }
            run.setLength(0);
        }
        return Optional.empty();
    }

    static boolean isLetter(String word) {
        return word.length() == 1 && Character.isLetter(word.charAt(0));
    }

    int size() {
        return order.length();
    }

    /** Reads the numbers of one position, one for each letter. */
    double[] position(Line line, List<String> fields) {
        double[] numbers = line.numbers(fields);
        if (numbers.length != size()) {
            throw line.error(
                    "the row has " + numbers.length + " numbers, not " + size(), "give one for each of " + order);
        }
        return numbers;
    }

    /** A matrix of positions in this order, whose numbers show whether they are weights, probabilities or counts. */
    Matrix matrix(String id, String name, List<double[]> positions, Label label, Location origin) {
        if (label == Label.PROBABILITIES ? Probabilities.fill(positions) : Probabilities.areEvident(positions)) {
            Matrix matrix = matrix(id, name, Matrix.Kind.COUNTS, Probabilities.asCounts(positions), origin);
            return label == Label.PROBABILITIES
                    ? matrix
                    : matrix.withInterpretation(Probabilities.CHOSEN, label != Label.NONE);
        }
        Matrix matrix = matrix(id, name, kindOf(positions), positions, origin);
        if (matrix.kind() == Matrix.Kind.WEIGHTS) {
            return matrix.withInterpretation(
                    "is taken as weights" + label.contrast + ", since it has a negative number", label != Label.NONE);
        }
        return label == Label.COUNTS
                ? matrix
                : matrix.withInterpretation(
                        "is taken as counts" + label.contrast + ", since no number is negative and "
                                + (Probabilities.fill(positions)
                                        ? "all are 0 or 1"
                                        : "not every position adds up to 1"),
                        label != Label.NONE);
    }

    Matrix matrix(String id, String name, Matrix.Kind kind, List<double[]> positions, Location origin) {
        double[][] values = new double[positions.size()][size()];
        for (int index = 0; index < size(); index++) {
            int code = alphabet.code(order.charAt(index));
            for (int position = 0; position < values.length; position++) {
                values[position][code] = positions.get(position)[index];
            }
        }
        return new Matrix(id, name, alphabet, kind, values, origin);
    }

    static Matrix.Kind kindOf(List<double[]> positions) {
        for (double[] position : positions) {
            for (double value : position) {
                if (value < 0) {
                    return Matrix.Kind.WEIGHTS;
                }
            }
        }
        return Matrix.Kind.COUNTS;
    }
}
