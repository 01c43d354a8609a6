package org.motifex.plugins.motifformats;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.motifex.api.InputException;
import org.motifex.api.Location;
import org.motifex.api.motif.MotifFormat;
import org.motifex.api.motif.MotifSource;
import org.motifex.api.motif.TextFile;
import org.motifex.api.sequence.Alphabet;

/** One matrix as a spreadsheet saves it, with the letters along either side or with no labels. */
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
        if (bearsOtherMarks(file) || Shape.of(file) != Shape.OTHER) {
            return Recognition.NO;
        }
        Sheet head = Sheet.headOf(file);
        List<List<Cell>> body = head.withoutTitle().rows();
        boolean bare = body.size() > 1
                && body.stream().allMatch(row -> Sheet.numbersIn(row) >= BASES || body.size() == BASES)
                && body.get(0).stream().allMatch(cell -> cell.isEmpty() || cell.isNumber());
        boolean labelled = head.rows().stream().anyMatch(row -> Sheet.numbersIn(row) > 0)
                && !headings(head).isEmpty();
        return bare || labelled ? Recognition.PLAUSIBLE : Recognition.NO;
    }

    @Override
    public List<MotifSource> read(TextFile file, Consumer<String> notes) {
        Sheet sheet = Sheet.of(file);
        Optional<Heading> heading = heading(sheet);
        if (heading.isEmpty() && sheet.withoutTitle().rows().isEmpty()) {
            throw new InputException(Location.of(file.name()), "the sheet has no matrix", "check that it is whole");
        }
        Letters letters = heading.map(
                        found -> Letters.parse(found.labels(), found.line().location()))
                .orElseGet(() -> Letters.of(Alphabet.DNA));
        List<List<Cell>> cells = heading.map(found -> found.positions(notes)).orElseGet(() -> barePositions(sheet));
        List<double[]> positions = cells.stream()
                .map(position -> position.stream().mapToDouble(Cell::number).toArray())
                .toList();
        checkCommas(cells.stream().flatMap(List::stream).toList());
        List<Cell> top = sheet.rows().get(0);
        List<Cell> title = top.stream().filter(cell -> !cell.isEmpty()).toList();
        String name =
                title.size() == 1 ? String.join(" ", Line.split(title.get(0).text())) : "";
        return List.of(
                letters.matrix(file.stem(), name, positions, top.get(0).line().location()));
    }

    /** Spares the common formats the cost of splitting cells, which shows in start-up time. */
    private static boolean bearsOtherMarks(TextFile file) {
        for (Line line : Line.headOf(file)) {
            if (Block.isHeader(line)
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
                    .error(
                            "the sheet has a second set of letters",
                            "save each matrix in a file of its own, and give their folder");
        }
        return (alphabets.isEmpty() ? all : alphabets).stream().findFirst();
    }

    private static List<List<Cell>> barePositions(Sheet sheet) {
        Sheet columns = sheet.withoutTitle().transposed();
        List<List<Cell>> rows = columns.transposed().rows();
        int width = columns.rows().size();
        if ((rows.size() == BASES) == (width == BASES)) {
            throw rows.get(0)
                    .get(0)
                    .line()
                    .error(
                            "the matrix is " + rows.size() + " x " + width
                                    + " with no labels, so its letters are unknown",
                            "label its rows or its columns with A, C, G and T");
        }
        return width == BASES ? rows : columns.rows();
    }

    /** 1,250 is a decimal only if another number, such as 0,25, shows it, and none has a point. */
    private static void checkCommas(List<Cell> cells) {
        List<Cell> commas =
                cells.stream().filter(cell -> cell.text().contains(",")).toList();
        if (!commas.isEmpty()
                && (commas.stream().allMatch(cell -> cell.text().matches("[1-9]\\d{0,2},\\d{3}"))
                        || cells.stream().anyMatch(cell -> cell.text().contains(".")))) {
            throw commas.get(0)
                    .line()
                    .error(
                            "it is unclear whether the comma in "
                                    + Line.quote(commas.get(0).text()) + " is a decimal one",
                            "save the numbers with decimal points, and with no separator of thousands");
        }
    }
}
