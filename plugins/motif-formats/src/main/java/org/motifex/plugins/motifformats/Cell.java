package org.motifex.plugins.motifformats;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * A cell of a spreadsheet.
 *
 * @param text without quotes and outer blanks
 */
record Cell(Line line, String text) {
    /** Splits a row. Quotes keep a separator inside a cell, and a blank separator stands for any run of blanks. */
    static List<Cell> split(Line line, String row, char separator) {
        List<Cell> cells = new ArrayList<>();
        StringBuilder text = new StringBuilder();
        boolean quoted = false;
        for (int i = 0; i <= row.length(); i++) {
            if (i == row.length() || (!quoted && parts(row.charAt(i), separator))) {
                if (separator != ' ' || !text.isEmpty()) {
                    cells.add(new Cell(line, unmarked(text.toString().strip())));
                }
                text.setLength(0);
            } else if (row.charAt(i) != '"') {
                text.append(row.charAt(i));
            } else {
                text.append(!quoted && i > 0 && row.charAt(i - 1) == '"' ? "\"" : "");
                quoted = !quoted;
            }
        }
        return cells;
    }

    static List<double[]> numbers(List<List<Cell>> rows) {
        return rows.stream()
                .map(row -> row.stream().mapToDouble(Cell::number).toArray())
                .toList();
    }

    /** A heading that was a comment keeps its mark on its first letter. */
    private static String unmarked(String text) {
        return text.startsWith("#") && Letters.isLetter(text.substring(1)) ? text.substring(1) : text;
    }

    private static boolean parts(char c, char separator) {
        return c == separator || (separator == ' ' && c == '\t');
    }

    boolean isEmpty() {
        return text.isEmpty();
    }

    boolean isLetter() {
        return Letters.isLetter(text);
    }

    boolean isNumber() {
        return Decimal.isNumber(digits());
    }

    /** Whether this heads a row or column that sums up the others. */
    boolean isSummary() {
        return List.of("total", "totals", "sum", "mean", "average").contains(text.toLowerCase(Locale.ROOT));
    }

    double number() {
        if (!isNumber()) {
            throw line.error(
                    isEmpty() ? "a cell of the matrix is empty" : Line.quote(text) + " is not a number",
                    "put a number such as 12 or 0.25 in every cell, with no separator of thousands");
        }
        return Decimal.parse(digits()) / (text.endsWith("%") ? 100 : 1);
    }

    private String digits() {
        return (text.endsWith("%") ? text.substring(0, text.length() - 1).strip() : text).replace(',', '.');
    }
}
