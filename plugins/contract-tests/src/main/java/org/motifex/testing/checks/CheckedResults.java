package org.motifex.testing.checks;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import org.motifex.api.Probability;
import org.motifex.api.command.Column;
import org.motifex.api.command.Option;
import org.motifex.api.command.Report;
import org.motifex.api.command.Results;
import org.motifex.api.command.Table;
import org.motifex.api.graphics.Canvas;
import org.motifex.api.graphics.Ink;
import org.motifex.api.graphics.Pen;
import org.motifex.api.graphics.Picture;
import org.motifex.api.graphics.Point;

/** Checks a command's results as they come, and keeps them as lines that two runs can be compared by. */
final class CheckedResults implements Results, Report {
    private final List<String> lines = new ArrayList<>();
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private boolean hasTable;

    /** All that the command gave, less the summary and the report's facts, which may tell of threads and times. */
    List<String> transcript() {
        Expect.that(!hasTable || bytes.size() == 0, "it gives both a table and a text as its main result");
        List<String> all = new ArrayList<>(lines);
        bytes.toString(StandardCharsets.ISO_8859_1).lines().forEach(all::add);
        Expect.that(!all.isEmpty(), "it gives no table, text or picture");
        return all;
    }

    @Override
    public Table table(List<Column> columns) {
        Expect.that(!hasTable, "it begins a second table");
        hasTable = true;
        List<String> names = columns.stream().map(Column::name).toList();
        names.forEach(name -> Expect.oneLine(name, "the name of a column"));
        Expect.that(names.stream().distinct().count() == names.size(), "two columns have the same name: " + names);
        lines.add(names.toString());
        return cells -> {
            Expect.equal(columns.size(), cells.size(), "the number of cells in a row");
            for (int index = 0; index < cells.size(); index++) {
                Object cell = cells.get(index);
                Expect.that(
                        fits(cell, columns.get(index)), "'" + cell + "' does not fit the column " + names.get(index));
            }
            lines.add(Column.format(columns, cells).toString());
        };
    }

    private static boolean fits(Object cell, Column column) {
        if (column.type() == String.class || cell instanceof String) {
            return true;
        }
        if (column.type() == Long.class) {
            return cell instanceof Integer || cell instanceof Long;
        }
        return column.type() == Double.class ? cell instanceof Number : cell instanceof Probability;
    }

    @Override
    public void table(
            String heading, String note, List<String> header, List<List<String>> rows, List<Optional<Picture>> logos) {
        rows.forEach(row -> Expect.equal(header.size(), row.size(), "the number of cells in a row of " + heading));
        Expect.that(logos.isEmpty() || logos.size() == rows.size(), heading + " has not as many logos as rows");
        logos.forEach(logo -> logo.ifPresent(this::picture));
        lines.add(heading + header + rows);
    }

    @Override
    public void picture(Picture picture) {
        Expect.oneLine(picture.title(), "the title of a picture");
        Expect.that(picture.aspect() > 0 && Double.isFinite(picture.aspect()), "a picture's aspect is not positive");
        int before = lines.size();
        picture.draw(new Transcriber(new Canvas.Geometry(1000, 1000 * picture.aspect(), 9, 18, true), lines));
        Expect.that(lines.size() > before, "the picture '" + picture.title() + "' draws nothing");
    }

    @Override
    public void figures(String heading, List<? extends Picture> pictures) {
        pictures.forEach(this::picture);
    }

    @Override
    public OutputStream stream() {
        return bytes;
    }

    @Override
    public Optional<OutputStream> file(Option<Path> option) {
        Expect.that(option.isOutput(), "it writes to " + option + ", which is not declared as an output");
        return Optional.empty();
    }

    @Override
    public Optional<Report> report() {
        return Optional.of(this);
    }

    @Override
    public void fact(String label, String value) {
        Expect.oneLine(label, "the label of a fact");
    }

    @Override
    public void summarise(String line) {
        Expect.oneLine(line, "a line of the summary");
    }

    @Override
    public void progress(DoubleSupplier fraction, Supplier<String> note) {}

    private record Transcriber(Canvas.Geometry geometry, List<String> strokes) implements Canvas {
        @Override
        public void line(List<Point> points, Pen pen) {
            add(points, pen);
        }

        @Override
        public void fill(List<Point> corners, Ink ink) {
            add(corners, ink);
        }

        @Override
        public void text(String text, Point at, Alignment alignment, Ink ink) {
            add(List.of(at), List.of(text, alignment, ink));
        }

        private void add(List<Point> points, Object style) {
            points.forEach(point -> Expect.that(Double.isFinite(point.x() + point.y()), "a picture draws at " + point));
            strokes.add(style + " at " + points);
        }
    }
}
