package org.motifex.plugins.motifformats;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.motifex.api.InputException;
import org.motifex.api.motif.Matrix;

/** Refuses a table in which a point or a comma could mark either decimals or thousands. */
final class Separators {
    private static final int GROUP = 3;
    private static final double ROUNDING = 0.01;

    private Separators() {}

    /** Checks lines of words, of which those that are no numbers are passed over. */
    static void check(List<Line> rows, List<double[]> positions) {
        List<Cell> cells = new ArrayList<>();
        for (Line row : rows) {
            for (String word : row.words()) {
                if (word.indexOf('.') >= 0 && !couldBeThousands(word)) {
                    return;
                }
                if (Decimal.begins(word)) {
                    cells.add(new Cell(row, word));
                }
            }
        }
        checkCells(cells, positions);
    }

    /**
     * 1,250 is a decimal only if another number, such as 0,25, shows it, and none has a point. So is 1.250 beside whole
     * numbers, unless as a decimal it gives every position the same total.
     */
    static void checkCells(List<Cell> cells, List<double[]> positions) {
        List<Cell> commas = new ArrayList<>();
        List<Cell> points = new ArrayList<>();
        for (Cell cell : cells) {
            if (cell.text().contains(",")) {
                commas.add(cell);
            } else if (cell.text().contains(".")) {
                points.add(cell);
            }
        }
        if (!commas.isEmpty() && (!points.isEmpty() || couldBeThousands(commas))) {
            throw unclear(
                    commas.get(0), "comma", "save the numbers with decimal points, and with no separator of thousands");
        }
        if (!points.isEmpty() && points.size() < cells.size() && couldBeThousands(points)) {
            DoubleSummaryStatistics totals = Numbering.totals(positions);
            if (Letters.kindOf(positions) == Matrix.Kind.COUNTS && totals.getMax() - totals.getMin() > ROUNDING) {
                throw unclear(
                        points.get(0),
                        "point",
                        "save the numbers with no separator of thousands, or all with decimals");
            }
        }
    }

    private static boolean couldBeThousands(List<Cell> cells) {
        return cells.stream().allMatch(cell -> couldBeThousands(cell.text()));
    }

    private static boolean couldBeThousands(String word) {
        int mark = Math.max(word.indexOf('.'), word.indexOf(','));
        return mark <= GROUP && word.length() == mark + 1 + GROUP && word.charAt(0) >= '1' && word.charAt(0) <= '9';
    }

    private static InputException unclear(Cell cell, String mark, String remedy) {
        return cell.line()
                .error(
                        Line.quote(cell.text()) + " is ambiguous: it is unclear whether the " + mark
                                + " marks decimals or thousands",
                        remedy);
    }
}
