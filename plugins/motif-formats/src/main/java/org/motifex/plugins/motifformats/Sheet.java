package org.motifex.plugins.motifformats;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.motifex.api.motif.TextFile;

/** The cells of a spreadsheet, without its empty rows. Rows may differ in length. */
record Sheet(List<List<Cell>> rows) {
    /** In order of precedence: where tabs or semicolons part the cells, a comma is a decimal one. */
    private static final List<Character> SEPARATORS = List.of('\t', ';', ',', ' ');

    private static final int HEAD_ROWS = 40;

    /** The first rows of a block. */
    static Sheet headOf(TextFile file, Block block) {
        return split(file, block, separator(file, block), HEAD_ROWS);
    }

    static Sheet of(TextFile file, Block block) {
        return split(file, block, separator(file, block), Integer.MAX_VALUE);
    }

    /** The separator that gives the most rows with numbers. */
    private static char separator(TextFile file, Block block) {
        char best = ',';
        int most = 0;
        for (char separator : SEPARATORS) {
            int count = 0;
            for (List<Cell> row : split(file, block, separator, HEAD_ROWS).rows()) {
                count += row.size() > 1 && numbersIn(row) > 0 ? Math.min(2, numbersIn(row)) : 0;
            }
            // A title may hold a stray number, so a later separator must do far better.
            if (count > 2 * most) {
                best = separator;
                most = count;
            }
        }
        return best;
    }

    private static Sheet split(TextFile file, Block block, char separator, int limit) {
        List<List<Cell>> rows = new ArrayList<>();
        for (Line line : withCommentedHeading(file, block.rows(), separator)) {
            if (rows.size() < limit && !line.text().startsWith("sep=")) {
                // A tab at the start of the line stands for an empty cell.
                String text = file.lines().get((int) line.location().line() - 1);
                List<Cell> row = Cell.split(line, text, separator);
                while (!row.isEmpty() && row.get(row.size() - 1).isEmpty()) {
                    row.remove(row.size() - 1);
                }
                if (!row.isEmpty()) {
                    rows.add(row);
                }
            }
        }
        return new Sheet(rows);
    }

    /** A first cell {@code #} heads the column of position numbers, and starts no comment. */
    private static List<Line> withCommentedHeading(TextFile file, List<Line> rows, char separator) {
        List<Line> lines = new ArrayList<>();
        for (Line row : rows) {
            int above = (int) row.location().line() - 2;
            if (above >= 0 && separator != ' ' && file.lines().get(above).startsWith("#" + separator)) {
                lines.add(new Line(file.at(above), file.lines().get(above), Optional.empty()));
            }
            lines.add(row);
        }
        return lines;
    }

    static int numbersIn(List<Cell> row) {
        int count = 0;
        for (Cell cell : row) {
            count += cell.isNumber() ? 1 : 0;
        }
        return count;
    }

    /** A cell, which is empty beyond the end of its row. */
    static Cell cell(List<Cell> row, int column) {
        return column < row.size() ? row.get(column) : new Cell(row.get(0).line(), "");
    }

    /** The columns as rows, without the empty ones. */
    Sheet transposed() {
        int width = rows.stream().mapToInt(List::size).max().orElse(0);
        return new Sheet(IntStream.range(0, width)
                .mapToObj(column -> rows.stream().map(row -> cell(row, column)).toList())
                .filter(column -> !column.stream().allMatch(Cell::isEmpty))
                .toList());
    }

    /** The rows from the first that has several numbers. */
    Sheet withoutTitle() {
        return new Sheet(rows.stream().dropWhile(row -> numbersIn(row) < 2).toList());
    }
}
