package org.motifex.plugins.stringmotifs;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.motifex.api.InputException;
import org.motifex.api.Location;
import org.motifex.api.motif.MotifFormat;
import org.motifex.api.motif.MotifSource;
import org.motifex.api.motif.TextFile;

/** The files of REBASE, and any other list with a name and a site on each line. */
public final class RebaseFormat implements MotifFormat {
    private static final int HEAD_LINES = 200;
    private static final Pattern BANNER = Pattern.compile("[#\\s]*REBASE version \\d.*");
    private static final Pattern FIELD = Pattern.compile("<([1-9])>(.*)");
    private static final Pattern ENZYME_NAME = Pattern.compile("[A-Z]\\S*[a-z]\\S*[IVX]");
    private static final Pattern HEADING = Pattern.compile("TYPE \\w+ ENZYMES|[-=\\s,;]*|#.*");
    private static final Pattern COLUMN_NAMES = Pattern.compile("(?i)name|enzyme|site|sequence|recognition");
    private static final Pattern RESULT_COLUMNS = Pattern.compile("(?i)\\b([pqe][-_ ]?value|sequence_name|start)\\b");

    /** The cells of one entry, of which the first is its name. */
    private record Row(Location where, List<String> cells) {
        String cell(int column) {
            return column < cells.size() ? cells.get(column) : "";
        }

        /** Shorter strings are more likely the labels of a matrix, or the codes of suppliers. */
        boolean hasSiteIn(int column) {
            return cell(column).length() > 2 && Enzyme.isSite(cell(column));
        }
    }

    @Override
    public String name() {
        return "rebase";
    }

    @Override
    public String description() {
        return "restriction enzymes: REBASE's files, or a name and a site on each line";
    }

    @Override
    public Recognition recognises(TextFile file) {
        TextFile head = new TextFile(
                file.name(), file.lines().stream().limit(HEAD_LINES).toList());
        if (hasBanner(head) || hasFields(head)) {
            return Recognition.CERTAIN;
        }
        return isList(lines(head)) ? Recognition.PLAUSIBLE : Recognition.NO;
    }

    /**
     * Many words can be spelt in IUPAC letters, so a list must also have names that differ and are no numbers. That
     * leaves out numbered sequence, the annotation of a flat file, and other programs' tables of results.
     */
    private static boolean isList(List<Row> all) {
        String first = all.isEmpty() ? "" : String.join(" ", all.get(0).cells());
        if (RESULT_COLUMNS.matcher(first).find()
                || all.stream().anyMatch(row -> row.cell(0).startsWith(">"))) {
            return false;
        }
        int column = siteColumn(all);
        List<Row> rows =
                all.stream().dropWhile(row -> namesColumns(row, column)).toList();
        long entries = rows.stream()
                .filter(row -> row.hasSiteIn(column) || row.cell(column).equals("?"))
                .map(row -> row.cell(0))
                .filter(name -> !name.matches("\\d*"))
                .distinct()
                .count();
        return rows.stream().anyMatch(row -> row.hasSiteIn(column)) && 2 * entries >= rows.size();
    }

    @Override
    public List<MotifSource> read(TextFile file, Consumer<String> notes) {
        boolean hasFields = hasFields(file);
        boolean hasProse = !hasFields && hasBanner(file);
        List<Row> rows = hasFields ? records(file) : lines(file);
        int column = siteColumn(rows);
        List<MotifSource> enzymes = rows.stream()
                .dropWhile(row -> hasProse ? !isEnzyme(row, column) : namesColumns(row, column))
                .<MotifSource>map(row -> new Enzyme(row.where(), row.cell(0), row.cell(column)))
                .toList();
        if (enzymes.isEmpty()) {
            throw new InputException(
                    Location.of(file.name()),
                    "no enzyme is listed in a layout that Motifex reads",
                    "give REBASE's withrefm, allenz, proto, bionet or itype2 file");
        }
        return enzymes;
    }

    private static boolean isEnzyme(Row row, int column) {
        return ENZYME_NAME.matcher(row.cell(0)).matches()
                && (row.hasSiteIn(column) || row.cell(column).equals("?"));
    }

    private static boolean namesColumns(Row row, int column) {
        return !row.hasSiteIn(column)
                && COLUMN_NAMES.matcher(String.join(" ", row.cells())).find();
    }

    private static boolean hasBanner(TextFile file) {
        return file.lines().stream().limit(HEAD_LINES).anyMatch(BANNER.asMatchPredicate());
    }

    private static boolean hasFields(TextFile file) {
        return file.lines().stream().anyMatch(line -> line.strip().startsWith("<1>"));
    }

    /** REBASE's layouts differ in where the site stands, so the column with the most sites is taken. */
    private static int siteColumn(List<Row> rows) {
        return IntStream.range(1, 9)
                .boxed()
                .max(Comparator.comparingLong(column ->
                        rows.stream().filter(row -> row.hasSiteIn(column)).count()))
                .orElseThrow();
    }

    /** Reads entries of numbered fields, from {@code <1>} on. */
    private static List<Row> records(TextFile file) {
        List<Row> rows = new ArrayList<>();
        for (int index = 0; index < file.lines().size(); index++) {
            Matcher field = FIELD.matcher(file.lines().get(index).strip());
            if (!field.matches()) {
                continue;
            }
            int column = Integer.parseInt(field.group(1)) - 1;
            if (column == 0) {
                rows.add(new Row(file.at(index), new ArrayList<>(Collections.nCopies(9, ""))));
            }
            if (!rows.isEmpty()) {
                rows.get(rows.size() - 1).cells().set(column, field.group(2).strip());
            }
        }
        return rows;
    }

    private static List<Row> lines(TextFile file) {
        return IntStream.range(0, file.lines().size())
                .filter(index ->
                        !HEADING.matcher(file.lines().get(index).strip()).matches())
                .mapToObj(index ->
                        new Row(file.at(index), cells(file.lines().get(index).strip())))
                .toList();
    }

    /** Drops a prototype in brackets after the name, and joins offsets such as {@code (8/13)} to their site. */
    private static List<String> cells(String line) {
        String text = line.replaceFirst(" \\([A-Za-z][^)]*\\)", "")
                .replaceAll("(?<=[A-Z]) (?=\\(-?\\d+/-?\\d+\\)(?! ?[A-Z]))", "")
                .replaceAll("(?<=\\d\\)) (?=[A-Z]{3})", "");
        String separator = text.contains("\t") ? "\t" : text.matches("(\"[^\"]*\"|[^\\s,;]+)[,;].*") ? "[,;]" : " +";
        return Stream.of(text.split(separator, -1))
                .map(cell -> cell.replace("\"", "").strip())
                .toList();
    }
}
