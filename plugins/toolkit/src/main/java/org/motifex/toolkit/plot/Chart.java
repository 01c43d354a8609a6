package org.motifex.toolkit.plot;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.motifex.api.graphics.Canvas;
import org.motifex.api.graphics.Ink;
import org.motifex.api.graphics.Picture;
import org.motifex.api.graphics.Point;

/** Series of values against two axes, with a legend if there are several. Most plots are one of these. */
public record Chart(String title, Axis x, Axis y, List<Series> series) implements Picture {
    private static final int SAMPLE_CELLS = 5;
    private static final int MOST_LEGEND_LINES = 12;

    /** How a series is drawn. */
    public enum Shape {
        LINE,
        /** A line with a mark at each value. */
        MARKED_LINE,
        /** Bars as wide as the distance from one value to the next. */
        BARS
    }

    /**
     * One curve.
     *
     * @param values pairs of values on the axes' own scales, with x rising
     */
    public record Series(String label, Shape shape, List<Point> values) {}

    /** An axis that spans one coordinate of all the series' values, and any further ones such as 0. */
    public static Axis spanning(
            String title, Axis.Scale scale, List<Series> series, ToDoubleFunction<Point> coordinate, double... also) {
        DoubleSummaryStatistics range = DoubleStream.concat(
                        series.stream().flatMap(one -> one.values().stream()).mapToDouble(coordinate),
                        DoubleStream.of(also))
                .filter(Double::isFinite)
                .summaryStatistics();
        return new Axis(title, range.getMin(), range.getMax(), scale);
    }

    @Override
    public void draw(Canvas canvas) {
        Canvas.Geometry size = canvas.geometry();
        int cells = (int) (size.width() / size.cellWidth()) - 2;
        int longest =
                series.stream().mapToInt(one -> one.label().length()).max().orElse(0);
        int leastPerLine = Math.max(1, (series.size() + MOST_LEGEND_LINES - 1) / MOST_LEGEND_LINES);
        int entryCells = Math.min(cells / leastPerLine, SAMPLE_CELLS + longest + 2);
        int perLine = cells / entryCells;
        int entries = series.size() > 1 ? series.size() : 0;
        Frame frame = Frame.draw(canvas, title, x, y, (entries + perLine - 1) / perLine);
        for (int index = 0; index < series.size(); index++) {
            Series one = series.get(index);
            Style style = new Style(index);
            draw(one, style, frame);
            if (index < entries) {
                int line = index / perLine;
                Point start = new Point(
                        (1 + index % perLine * entryCells) * size.cellWidth(), (2 + line) * size.cellHeight());
                drawLegendEntry(one, style, start, entryCells - SAMPLE_CELLS - 2, canvas);
            }
        }
    }

    private void draw(Series one, Style style, Frame frame) {
        List<Point> values = one.values();
        if (one.shape() == Shape.BARS) {
            double half = 0.45
                    * (values.size() > 1 ? values.get(1).x() - values.get(0).x() : 1);
            values.stream()
                    .filter(value -> value.y() > y.min())
                    .forEach(value -> frame.canvas()
                            .fill(frame.box(value.x() - half, y.min(), value.x() + half, value.y()), style.ink()));
            return;
        }
        List<Point> points = visible(values, frame);
        if (points.size() > 1) {
            frame.canvas().line(points, style.pen());
        }
        if (one.shape() == Shape.MARKED_LINE || points.size() == 1) {
            points.forEach(point -> style.mark(frame.canvas(), point));
        }
    }

    /** The values within the axes, less those too close to the one before to be seen. */
    private List<Point> visible(List<Point> values, Frame frame) {
        List<Point> points = new ArrayList<>();
        for (Point value : values) {
            Point point = frame.at(value.x(), value.y());
            boolean inside = x.contains(value.x()) && y.contains(value.y());
            Point last = points.isEmpty() ? new Point(-1, -1) : points.get(points.size() - 1);
            if (inside && Math.hypot(point.x() - last.x(), point.y() - last.y()) >= 1) {
                points.add(point);
            }
        }
        return points;
    }

    private static void drawLegendEntry(Series one, Style style, Point start, int labelCells, Canvas canvas) {
        double cell = canvas.geometry().cellWidth();
        double end = start.x() + (SAMPLE_CELLS - 1) * cell;
        double y = start.y();
        if (one.shape() == Shape.BARS) {
            canvas.fill(
                    List.of(
                            new Point(start.x(), y - 4),
                            new Point(end, y - 4),
                            new Point(end, y + 4),
                            new Point(start.x(), y + 4)),
                    style.ink());
        } else {
            canvas.line(List.of(start, new Point(end, y)), style.pen());
        }
        if (one.shape() == Shape.MARKED_LINE) {
            style.mark(canvas, new Point((start.x() + end) / 2, y));
        }
        canvas.text(Frame.fit(one.label(), labelCells), new Point(end + cell, y), Canvas.Alignment.LEFT, Ink.BLACK);
    }
}
