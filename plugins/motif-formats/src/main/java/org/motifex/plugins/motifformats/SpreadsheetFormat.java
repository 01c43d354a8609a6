package org.motifex.plugins.motifformats;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.motifex.api.motif.Matrix;
import org.motifex.api.motif.MotifFormat;
import org.motifex.api.motif.MotifSource;
import org.motifex.api.motif.TextFile;

/** A matrix as a spreadsheet saves it, or one below each {@code >} header, with letters on either side or none. */
public final class SpreadsheetFormat implements MotifFormat {
    private static final int BASES = 4;

    @Override
    public String name() {
        return "spreadsheet";
    }

    @Override
    public String description() {
        return "one matrix saved from a spreadsheet, either way round, with commas, semicolons or tabs";
    }

    /** Never certain, since formats with marks of their own hold tables too. */
    @Override
    public Recognition recognises(TextFile file) {
        List<Line> lines = Line.headOf(file);
        if (bearsOtherMarks(lines) || Shape.of(file) != Shape.OTHER) {
            return Recognition.NO;
        }
        Sheet head = Block.split(lines).stream()
                .filter(block -> !block.isEmpty())
                .findFirst()
                .map(block -> Sheet.headOf(file, block))
                .orElseGet(() -> new Sheet(List.of()));
        List<List<Cell>> body = head.withoutTitle().rows();
        boolean bare = body.size() > 1
                && body.stream()
                        .allMatch(row ->
                                Sheet.numbersIn(row) >= BASES || body.size() == BASES || hasNumberedColumns(body))
                && body.get(0).stream().allMatch(cell -> cell.isEmpty() || cell.isNumber());
        boolean labelled = head.rows().stream().anyMatch(row -> Sheet.numbersIn(row) > 0)
                && !headings(head).isEmpty();
        // A table with a bad cell is claimed too, so that the message can name the cell.
        long whole = body.stream()
                .filter(row -> row.size() >= BASES && Sheet.numbersIn(row) == row.size())
                .count();
        return bare || labelled || (whole > 1 && 2 * whole > body.size()) ? Recognition.PLAUSIBLE : Recognition.NO;
    }

    @Override
    public List<MotifSource> read(TextFile file, Consumer<String> notes) {
        return Block.filled(file, notes).stream()
                .<MotifSource>map(block -> matrix(file, block, notes))
                .toList();
    }

    private static boolean hasNumberedColumns(List<List<Cell>> body) {
        return body.size() == BASES + 1
                && Numbering.countsUp(body.get(0).stream().map(Cell::text).toList());
    }

    private static Matrix matrix(TextFile file, Block block, Consumer<String> notes) {
        Sheet sheet = Sheet.of(file, block);
        Optional<Heading> heading = heading(sheet);
        if (heading.isEmpty() && sheet.withoutTitle().rows().isEmpty()) {
            throw block.first().error("the sheet has no matrix", "check that it is whole");
        }
        Letters letters = heading.map(
                        found -> Letters.parse(found.labels(), found.line().location()))
                .orElseGet(
                        () -> sheet.withoutTitle().rows().get(0).get(0).line().impliedLetters());
        List<List<Cell>> cells =
                heading.map(found -> found.positions(notes)).orElseGet(() -> BareSheet.positions(sheet, notes));
        List<double[]> positions = Cell.numbers(cells);
        Separators.checkCells(cells.stream().flatMap(List::stream).toList(), positions);
        List<Cell> top = sheet.rows().get(0);
        List<Cell> title = top.stream().filter(cell -> !cell.isEmpty()).toList();
        String name =
                title.size() == 1 ? String.join(" ", Line.split(title.get(0).text())) : "";
        return letters.matrix(
                block.id(file),
                block.name().isEmpty() ? name : block.name(),
                positions,
                Letters.Label.NONE,
                block.first().location());
    }

    /** Spares the common formats the cost of splitting cells, which shows in start-up time. */
    private static boolean bearsOtherMarks(List<Line> lines) {
        if (lines.isEmpty() || "<{[".indexOf(lines.get(0).text().charAt(0)) >= 0) {
            return true; // XML or JSON
        }
        for (Line line : lines) {
            if (UniprobeFormat.isRow(line)
                    || MemeTable.begins(line)
                    || TransfacEntry.namesColumns(line)
                    || line.key().equals("//")) {
                return true;
            }
        }
        return false;
    }

    private static List<Heading> headings(Sheet sheet) {
        List<Heading> headings = new ArrayList<>(Heading.allIn(sheet));
        headings.addAll(Heading.allIn(sheet.transposed()));
        return headings;
    }

    /** A consensus is a run of letters too, so one that is an alphabet comes first. */
    private static Optional<Heading> heading(Sheet sheet) {
        List<Heading> all = headings(sheet);
        List<Heading> alphabets = all.stream()
                .filter(each -> Letters.find(each.labels()).isPresent())
                .toList();
        if (alphabets.size() > 1) {
            throw alphabets
                    .get(1)
                    .line()
                    .error("the sheet has a second set of letters", "put a line such as '>name' above each matrix");
        }
        return (alphabets.isEmpty() ? all : alphabets).stream().findFirst();
    }
}
