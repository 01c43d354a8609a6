package org.motifex.toolkit.plot;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.motifex.api.graphics.Canvas;
import org.motifex.api.graphics.Ink;
import org.motifex.api.graphics.Picture;
import org.motifex.api.graphics.Point;

/**
 * The information at each position of some motifs, one under another and on one scale. A wide motif runs on over
 * several rows, as far as there are rows to spare.
 *
 * @param profiles from one to {@link #MAX_ROWS}
 */
public record ProfilePlot(Form form, List<Profile> profiles) implements Picture {
    /** The most rows, and so the most motifs, that stay legible on a terminal's screen. */
    public static final int MAX_ROWS = 6;

    private static final int LOGO_ROW = 50;
    private static final int BAR_ROW = 200;
    private static final double WIDEST_POSITION = 80;

    /** How a position is shown. */
    public enum Form {
        /** A stack of letters. */
        LOGO,
        /** A bar: Hertz, Hartzell and Stormo 1990, Figure 4. */
        BARS
    }

    /** The 0-based positions of a motif from {@code from} up to but not including {@code to}. */
    private record Row(Profile profile, int from, int to) {}

    /** Copies the profiles. */
    public ProfilePlot {
        profiles = List.copyOf(profiles);
        if (profiles.isEmpty() || profiles.size() > MAX_ROWS) {
            throw new IllegalArgumentException("a plot holds 1 to " + MAX_ROWS + " motifs, not " + profiles.size());
        }
    }

    @Override
    public String title() {
        return "Information (bits) at each position";
    }

    @Override
    public double aspect() {
        return 0.18 + 0.18 * rows().size();
    }

    @Override
    public void draw(Canvas canvas) {
        Canvas.Geometry size = canvas.geometry();
        double line = size.cellHeight();
        List<Row> rows = rows();
        double ceiling = profiles.stream().mapToDouble(Profile::ceiling).max().orElseThrow();
        double pitch = Math.min((size.height() - 3 * line) / rows.size(), 0.4 * size.width());
        double left = 5 * size.cellWidth();
        double step = Math.min(WIDEST_POSITION, (size.width() - left - 3 * size.cellWidth()) / rowLength());
        int cells = (int) (size.width() / size.cellWidth()) - 2;
        Frame.drawTitle(canvas, title());
        for (int index = 0; index < rows.size(); index++) {
            Row row = rows.get(index);
            Axis x = new Axis("", row.from() + 0.5, row.to() + 0.5, Axis.Scale.COUNT);
            Axis y = new Axis(heading(row, cells), 0, ceiling, Axis.Scale.LINEAR);
            double top = 3.2 * line + index * pitch;
            double height = pitch - 3.1 * line;
            double right = left + step * (row.to() - row.from());
            Frame frame = new Frame(canvas, x, y, left, top, right, top + height);
            frame.drawVerticalAxis(y.ticks((int) Math.max(2, Math.min(5, height / (1.5 * line)))));
            frame.drawHorizontalAxis();
            IntStream.range(row.from(), row.to()).forEach(position -> draw(row.profile(), position, frame));
        }
        Point below = new Point(left + step * rowLength() / 2, 2.2 * line + rows.size() * pitch);
        canvas.text("Position", below, Canvas.Alignment.CENTRE, Ink.BLACK);
    }

    private void draw(Profile profile, int position, Frame frame) {
        if (form == Form.LOGO) {
            Lettering.FINE.stack(profile, position, frame);
        } else {
            frame.canvas().fill(frame.box(position + 0.6, 0, position + 1.4, profile.information(position)), Ink.BLUE);
        }
    }

    private static String heading(Row row, int cells) {
        String rest = row.from() > 0
                ? ", continued"
                : String.format(Locale.ROOT, ": %.1f bits", row.profile().information());
        return Frame.fit(row.profile().label(), cells - rest.length()) + rest;
    }

    private List<Row> rows() {
        int length = rowLength();
        return profiles.stream()
                .flatMap(profile -> IntStream.iterate(0, from -> from < profile.width(), from -> from + length)
                        .mapToObj(from -> new Row(profile, from, Math.min(profile.width(), from + length))))
                .toList();
    }

    private int rowLength() {
        int widest = profiles.stream().mapToInt(Profile::width).max().orElseThrow();
        int wanted = 1 + (widest - 1) / (form == Form.LOGO ? LOGO_ROW : BAR_ROW);
        return 1 + (widest - 1) / Math.min(wanted, MAX_ROWS / profiles.size());
    }
}
