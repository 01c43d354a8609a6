package org.motifex.toolkit.plot;

import java.util.List;
import java.util.stream.IntStream;
import org.motifex.api.graphics.Canvas;
import org.motifex.api.graphics.Ink;
import org.motifex.api.graphics.Pen;
import org.motifex.api.graphics.Point;

/** The box in which data is drawn, with its ticks and titles. All of it is measured in the canvas's character cells. */
public record Frame(Canvas canvas, Axis x, Axis y, double left, double top, double right, double bottom) {
    private static final double TICK = 5;
    private static final Pen AXIS = Pen.of(Ink.BLACK);

    /**
     * Draws a plot's title and both axes, and returns the box between them. The vertical axis has its title above it,
     * because not every device can turn text.
     *
     * @param linesAbove lines of text to leave free under the title, for a legend
     */
    public static Frame draw(Canvas canvas, String title, Axis x, Axis y, int linesAbove) {
        Canvas.Geometry size = canvas.geometry();
        double top = (3.2 + linesAbove) * size.cellHeight();
        double bottom = size.height() - 2.8 * size.cellHeight();
        List<Axis.Tick> ticks = y.ticks((int) Math.min(10, (bottom - top) / (2 * size.cellHeight())));
        int widest =
                ticks.stream().mapToInt(tick -> tick.label().length()).max().orElse(0);
        Frame frame = new Frame(
                canvas, x, y, (widest + 2) * size.cellWidth(), top, size.width() - 3 * size.cellWidth(), bottom);
        drawTitle(canvas, title);
        frame.drawVerticalAxis(ticks);
        frame.drawHorizontalAxis();
        return frame;
    }

    /** Writes a title on the first line of a canvas. */
    public static void drawTitle(Canvas canvas, String title) {
        Canvas.Geometry size = canvas.geometry();
        canvas.text(
                fit(title, (int) (size.width() / size.cellWidth()) - 2),
                new Point(size.width() / 2, 0.8 * size.cellHeight()),
                Canvas.Alignment.CENTRE,
                Ink.BLACK);
    }

    /** A text cut down, if need be, to so many cells. */
    public static String fit(String text, int cells) {
        return text.codePointCount(0, text.length()) <= cells
                ? text
                : text.substring(0, text.offsetByCodePoints(0, Math.max(0, cells - 2))) + "..";
    }

    /** The place of a pair of values. */
    public Point at(double xValue, double yValue) {
        return new Point(left + x.fraction(xValue) * (right - left), bottom - y.fraction(yValue) * (bottom - top));
    }

    /** How far across the canvas a value lies. One beyond the axis lies at its end. */
    double across(double xValue) {
        return left + Math.max(0, Math.min(1, x.fraction(xValue))) * (right - left);
    }

    /** The corners of the rectangle between two pairs of values. */
    List<Point> box(double xFrom, double yFrom, double xTo, double yTo) {
        return List.of(at(xFrom, yFrom), at(xTo, yFrom), at(xTo, yTo), at(xFrom, yTo));
    }

    void drawVerticalAxis(List<Axis.Tick> ticks) {
        Canvas.Geometry size = canvas.geometry();
        for (Axis.Tick tick : ticks) {
            double height = at(x.min(), tick.value()).y();
            canvas.line(List.of(new Point(left, height), new Point(right, height)), Pen.of(Ink.PALE));
            canvas.line(List.of(new Point(left - TICK, height), new Point(left, height)), AXIS);
            canvas.text(tick.label(), new Point(left - size.cellWidth(), height), Canvas.Alignment.RIGHT, Ink.BLACK);
        }
        canvas.line(List.of(new Point(left, top), new Point(left, bottom)), AXIS);
        canvas.text(
                fit(y.title(), (int) (size.width() / size.cellWidth()) - 2),
                new Point(size.cellWidth(), top - 1.1 * size.cellHeight()),
                Canvas.Alignment.LEFT,
                Ink.BLACK);
    }

    /** Draws the axis along the bottom, with as many ticks as leave room between their labels. */
    void drawHorizontalAxis() {
        Canvas.Geometry size = canvas.geometry();
        canvas.line(List.of(new Point(left, bottom), new Point(right, bottom)), AXIS);
        for (Axis.Tick tick : horizontalTicks()) {
            double place = at(tick.value(), y.min()).x();

            canvas.line(List.of(new Point(place, bottom), new Point(place, bottom + TICK)), AXIS);
            Point label = new Point(labelCentre(tick), bottom + size.cellHeight());
            canvas.text(tick.label(), label, Canvas.Alignment.CENTRE, Ink.BLACK);
        }
        String title = fit(x.title(), (int) ((right - left) / size.cellWidth()));
        canvas.text(
                title,
                new Point((left + right) / 2, bottom + 2.1 * size.cellHeight()),
                Canvas.Alignment.CENTRE,
                Ink.BLACK);
    }

    private List<Axis.Tick> horizontalTicks() {
        int finest = x.scale() == Axis.Scale.COUNT && x.max() - x.min() <= 40 ? 40 : 12;
        return IntStream.iterate(finest, most -> most > 1, most -> most - 1)
                .mapToObj(x::ticks)
                .filter(this::leaveRoom)
                .findFirst()
                .orElseGet(() -> x.ticks(1));
    }

    private boolean leaveRoom(List<Axis.Tick> ticks) {
        int widest =
                ticks.stream().mapToInt(tick -> tick.label().length()).max().orElse(0);
        return IntStream.range(1, ticks.size())
                .allMatch(index -> labelCentre(ticks.get(index)) - labelCentre(ticks.get(index - 1))
                        >= (widest + 1) * canvas.geometry().cellWidth());
    }

    /** Under the tick, or as near as the edge of the canvas allows. */
    private double labelCentre(Axis.Tick tick) {
        double half = tick.label().length() * canvas.geometry().cellWidth() / 2;
        return Math.max(half, Math.min(canvas.geometry().width() - half, across(tick.value())));
    }
}
