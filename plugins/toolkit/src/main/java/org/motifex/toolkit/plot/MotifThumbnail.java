package org.motifex.toolkit.plot;

import java.util.List;
import org.motifex.api.graphics.Canvas;
import org.motifex.api.graphics.Ink;
import org.motifex.api.graphics.Pen;
import org.motifex.api.graphics.Picture;
import org.motifex.api.graphics.Point;

/**
 * For a row of a table: a motif's logo above any that are aligned with it, and beside them a histogram of its sites.
 *
 * @param rows the motif first
 * @param positions the height of each bar, at even steps to either side of 0
 */
public record MotifThumbnail(List<Row> rows, List<Point> positions) implements Picture {
    private static final int LEAST_POSITIONS = 20;

    /** The height of a row, and where the logos end and the histogram begins, as shares of the picture's width. */
    private static final double ROW = 0.09;

    private static final double LOGOS = 0.72;
    private static final double HISTOGRAM = 0.77;

    /** A logo whose first column lies {@code start} columns from a point that all share. */
    public record Row(Profile profile, int start) {}

    @Override
    public String title() {
        return "Logo and positions of " + rows.get(0).profile().label();
    }

    @Override
    public double aspect() {
        return ROW * rows.size();
    }

    @Override
    public void draw(Canvas canvas) {
        double width = canvas.geometry().width();
        double height = canvas.geometry().height() / rows.size();
        int first = rows.stream().mapToInt(Row::start).min().orElseThrow();
        int span = rows.stream()
                .mapToInt(row -> row.start() + row.profile().width() - first)
                .reduce(LEAST_POSITIONS, Math::max);
        for (int index = 0; index < rows.size(); index++) {
            Profile profile = rows.get(index).profile();
            double before = first - rows.get(index).start() + 0.5;
            Axis x = new Axis("", before, before + span, Axis.Scale.COUNT);
            Axis y = new Axis("", 0, profile.ceiling(), Axis.Scale.LINEAR);
            Frame frame = new Frame(canvas, x, y, 0, (index + 0.08) * height, LOGOS * width, (index + 1) * height);
            for (int position = 0; position < profile.width(); position++) {
                Lettering.COARSE.stack(profile, position, frame);
            }
        }
        drawHistogram(canvas);
    }

    private void drawHistogram(Canvas canvas) {
        Canvas.Geometry size = canvas.geometry();
        double half = (positions.get(1).x() - positions.get(0).x()) / 2;
        double reach = half - positions.get(0).x();
        double most = positions.stream().mapToDouble(Point::y).reduce(1, Math::max);
        Axis x = new Axis("", -reach, reach, Axis.Scale.LINEAR);
        Axis y = new Axis("", 0, 1.15 * most, Axis.Scale.LINEAR);
        Frame frame = new Frame(canvas, x, y, HISTOGRAM * size.width(), 0, size.width(), size.height() - 2);
        canvas.line(List.of(frame.at(0, 0), frame.at(0, y.max())), Pen.of(Ink.BLACK));
        for (Point bar : positions) {
            if (bar.y() > 0) {
                canvas.fill(frame.box(bar.x() - 0.85 * half, 0, bar.x() + 0.85 * half, bar.y()), Ink.GREY);
            }
        }
        canvas.line(List.of(frame.at(-reach, 0), frame.at(reach, 0)), Pen.of(Ink.BLACK));
    }
}
