package org.motifex.plugins.motifformats;

import java.util.List;
import java.util.function.Consumer;
import org.motifex.api.InputException;

/** A sheet whose letters no row or column gives. Its rows and its columns may be numbered. */
final class BareSheet {
    private BareSheet() {}

    /** The cells of each position. */
    static List<List<Cell>> positions(Sheet sheet, Consumer<String> notes) {
        Sheet table = sheet.withoutTitle().transposed().transposed();
        Line first = table.rows().get(0).get(0).line();
        int size = first.impliedLetters().size();
        boolean headed = first.commented().isPresent();
        // pandas leaves the corner empty when it numbers both sides.
        if (table.rows().get(0).get(0).isEmpty()
                && countsUp(rest(table.rows().get(0)))
                && countsUp(rest(table.transposed().rows().get(0)))) {
            notes.accept(Numbering.note(first));
            table = new Sheet(rest(table.rows()).stream().map(BareSheet::rest).toList());
        } else if (table.rows().size() == size
                && !headed
                && countsUp(table.transposed().rows().get(0))
                && table.rows().get(0).size() == size + 1) {
            throw twoWays(first, "column");
        } else {
            table = withoutNumbers(table, size, notes);
            if (table.rows().get(0).size() == size + 1) {
                table = withoutNumbers(table.transposed(), size, notes).transposed();
            }
        }
        int height = table.rows().size();
        int width = table.rows().get(0).size();
        if (width == size ? height == size && !headed : height != size) {
            throw first.error(
                    "the matrix is " + height + " x " + width + " with no labels, so its letters are unknown",
                    "label its rows or its columns with A, C, G and T");
        }
        return width == size ? table.rows() : table.transposed().rows();
    }

    /** Drops a first row that numbers the columns. */
    private static Sheet withoutNumbers(Sheet table, int size, Consumer<String> notes) {
        List<List<Cell>> rows = table.rows();
        List<Cell> top = rows.get(0);
        if (!countsUp(top) || rows.size() == 1) {
            return table;
        }
        boolean header = top.size() == size ? Numbering.isHeader(Cell.numbers(rows)) : rows.size() == size + 1;
        if (header) {
            notes.accept(Numbering.note(top.get(0).line()));
            return new Sheet(rest(rows));
        }
        if (top.size() == size
                && rows.size() != size
                && top.get(0).line().commented().isEmpty()) {
            throw twoWays(top.get(0).line(), "row");
        }
        return table;
    }

    private static InputException twoWays(Line line, String side) {
        return line.error(
                "the first " + side + " counts up, so it could be either labels or part of the matrix",
                "label the rows or the columns with A, C, G and T");
    }

    private static boolean countsUp(List<Cell> cells) {
        return Numbering.countsUp(cells.stream().map(Cell::text).toList());
    }

    private static <T> List<T> rest(List<T> list) {
        return list.subList(1, list.size());
    }
}
