package org.motifex.plugins.motifformats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.motifex.api.InputException;
import org.motifex.api.Location;
import org.motifex.api.motif.Matrix;

/** One matrix of a JASPAR file, with its rows not yet checked. */
record JasparEntry(String id, String name, Location origin, List<JasparRow> rows) {
    private static final int BASES = 4;

    static JasparEntry of(String id, String name, Line first, List<Line> lines) {
        List<JasparRow> rows = new ArrayList<>();
        for (Line line : lines) {
            rows.add(JasparRow.of(line));
        }
        return new JasparEntry(id, name, first.location(), rows);
    }

    boolean isBare() {
        return !rows.isEmpty() && rows.get(0).isBare();
    }

    boolean hasRowsOfFour() {
        return rows.get(0).fields().size() == BASES;
    }

    /** Checks the rows and makes the matrix; a bare 4 x 4 one only if its rows are known to be letters. */
    Matrix matrix(boolean rowsAreLetters, Letters.Label label) {
        List<double[]> positions = positions();
        Letters letters = letters();
        if (!rows.get(0).isBracketed()) {
            Separators.check(rows.stream().map(JasparRow::line).toList(), positions);
        }
        if (isBare() && hasRowsOfFour() && !rowsAreLetters) {
            throw error(
                    "is 4 x 4 with no labels, so its rows could be letters or positions",
                    "write it with a row for each letter, and start the rows with A, C, G and T");
        }
        return letters.matrix(id, name, positions, label, origin);
    }

    private List<double[]> positions() {
        int width = rows.get(0).fields().size();

        List<double[]> numbers = new ArrayList<>();
        for (JasparRow row : rows) {
            numbers.add(row.numbers());
            if (row.fields().size() != width) {
                throw row.line()
                        .error(
                                "the row has " + row.fields().size() + " numbers, but the first row of matrix " + id
                                        + " has " + width,
                                "give every row one number for each position");
            }
        }
        return transposed(numbers);
    }

    /** The columns of rows that are all of one length. */
    static List<double[]> transposed(List<double[]> rows) {
        double[][] columns = new double[rows.get(0).length][rows.size()];
        for (int row = 0; row < rows.size(); row++) {
            for (int column = 0; column < columns.length; column++) {
                columns[column][row] = rows.get(row)[column];
            }
        }
        return Arrays.asList(columns);
    }

    private Letters letters() {
        StringBuilder labels = new StringBuilder();
        for (JasparRow row : rows) {
            if (row.isBare() != isBare()) {
                throw row.line().error("only some rows of matrix " + id + " start with a letter", "label every row");
            }
            labels.append(row.label());
        }
        if (!isBare()) {
            return Letters.parse(labels.toString(), origin);
        }
        Letters implied = rows.get(0).line().impliedLetters();
        if (rows.size() != implied.size()) {
            throw error(
                    "has " + rows.size() + " rows with no labels",
                    "give four rows, for A, C, G and T, or start each row with its letter");
        }
        return implied;
    }

    private InputException error(String cause, String remedy) {
        return new InputException(origin, "matrix " + id + " " + cause, remedy);
    }
}
