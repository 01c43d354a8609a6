package org.motifex.plugins.motifformats;

import java.util.List;
import java.util.stream.Collectors;
import org.motifex.api.motif.TextFile;

/** What the rows are in a file of numbers under optional {@code >} headers. One verdict serves all such formats. */
enum Shape {
    /** A row for each letter, labelled and in brackets. */
    BRACKETED,
    /** A row for each letter, or bare squares that show neither way. */
    LETTER_ROWS,
    /** A row of four numbers for each position. */
    POSITION_ROWS,
    /** The same, under HOMER's headers. */
    HOMER,
    /** None of these. */
    OTHER;

    private static final int BASES = 4;

    /** The verdict of the first matrix that shows which way it lies. */
    static Shape of(TextFile file) {
        Shape shape = OTHER;
        List<Block> blocks = Block.split(Line.headOf(file));
        for (Block block : blocks) {
            if (block.rows().isEmpty()) {
                continue;
            }
            JasparRow row = JasparRow.of(block.rows().get(0));
            if (!row.isBare() && row.isBracketed()) {
                return BRACKETED;
            }
            if (!row.isNumeric() || isSheet(block, row)) {
                return shape;
            }
            if (row.fields().size() != BASES) {
                return LETTER_ROWS;
            }
            if (row.isBare() && isHomer(block, blocks)) {
                return HOMER;
            }
            if (row.isBare()
                    ? block.rows().size() != BASES || row.line().commented().isPresent()
                    : hasConsensus(block)) {
                return POSITION_ROWS;
            }
            shape = LETTER_ROWS;
        }
        return shape;
    }

    private static boolean isHomer(Block block, List<Block> blocks) {
        if (HomerHeader.of(block).isPresent()) {
            for (Block each : blocks) {
                if (HomerHeader.of(each).filter(HomerHeader::hasConsensus).isPresent()) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Whether labelled rows of four are ENCODE's positions: each adds up to 1, and they are not a letter's rows. */
    private static boolean hasConsensus(Block block) {
        List<JasparRow> rows = block.rows().stream().map(JasparRow::of).toList();
        List<double[]> numbers = rows.stream()
                .filter(row ->
                        row.fields().size() == BASES && row.fields().stream().allMatch(Decimal::isNumber))
                .map(row -> row.line().numbers(row.fields()))
                .toList();
        String labels = rows.stream().map(JasparRow::label).collect(Collectors.joining());
        return Probabilities.fill(numbers)
                && (Letters.find(labels).isEmpty()
                        || (Probabilities.areEvident(numbers) && !Probabilities.fill(JasparEntry.transposed(numbers))));
    }

    /** Whether the rows have what only a spreadsheet has. Below a header, only a table's start can show that. */
    private static boolean isSheet(Block block, JasparRow first) {
        List<Line> rows = block.rows();
        int width = first.fields().size();
        boolean headed = Block.isHeader(block.first());
        boolean numberedRows = width == BASES + 1
                && (!headed || rows.size() != BASES)
                && Numbering.countsUp(rows.stream().map(Line::key).toList());
        boolean numberedColumns = first.isBare()
                && Numbering.countsUp(first.fields())
                && (width == BASES
                        ? !headed || !JasparRow.of(rows.get(rows.size() - 1)).isBare()
                        : rows.size() == BASES + 1);
        return numberedRows || numberedColumns || !isPlain(headed ? rows.subList(0, 1) : rows, first);
    }

    /** Whether rows lack a spreadsheet's title, headings and punctuation. */
    private static boolean isPlain(List<Line> rows, JasparRow first) {
        for (Line line : rows) {
            for (char mark : ",;\"%".toCharArray()) {
                if (line.text().indexOf(mark) >= 0) {
                    return false;
                }
            }
            if (JasparRow.of(line).isBare() != first.isBare()) {
                return false;
            }
        }
        return first.fields().stream().allMatch(Decimal::begins);
    }
}
