package org.motifex.testdata;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.motifex.api.graphics.Canvas;
import org.motifex.api.graphics.Ink;
import org.motifex.api.graphics.Pen;
import org.motifex.api.graphics.Picture;
import org.motifex.api.graphics.Point;

/** A canvas that only notes what is drawn on it. */
public record Sketch(Canvas.Geometry geometry, List<Label> labels, List<Stroke> strokes, List<List<Point>> fills)
        implements Canvas {
    private static final double SLACK = 1e-6;

    /** A text, with the ends and the middle of its line. */
    public record Label(String text, double left, double right, double y) {}

    /** A line through points. */
    public record Stroke(List<Point> points, Pen pen) {}

    /** The picture on a page of the shape that it asks for. */
    public static Sketch onPage(Picture picture) {
        return of(picture, new Geometry(1000, Math.round(1000 * picture.aspect()), 9, 18, true));
    }

    /** The picture on a monochrome screen with large characters. */
    public static Sketch onScreen(Picture picture) {
        return of(picture, new Geometry(1023, 779, 14, 22, false));
    }

    /** Asserts that, on page and screen, nothing leaves the canvas and no two labels overlap. */
    public static void assertLegible(Picture picture) {
        onPage(picture).assertLegible();
        onScreen(picture).assertLegible();
    }

    private static Sketch of(Picture picture, Geometry geometry) {
        Sketch sketch = new Sketch(geometry, new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        picture.draw(sketch);
        return sketch;
    }

    @Override
    public void line(List<Point> points, Pen pen) {
        strokes.add(new Stroke(points, pen));
    }

    @Override
    public void fill(List<Point> corners, Ink ink) {
        fills.add(corners);
    }

    @Override
    public void text(String text, Point at, Alignment alignment, Ink ink) {
        double width = text.codePointCount(0, text.length()) * geometry.cellWidth();
        double left = at.x()
                - switch (alignment) {
                    case LEFT -> 0;
                    case CENTRE -> width / 2;
                    case RIGHT -> width;
                };
        labels.add(new Label(text, left, left + width, at.y()));
    }

    /** The texts in the order in which they were drawn. */
    public List<String> texts() {
        return labels.stream().map(Label::text).toList();
    }

    /** The lines of one colour. */
    public List<List<Point>> linesIn(Ink ink) {
        return strokes.stream()
                .filter(stroke -> stroke.pen().ink() == ink)
                .map(Stroke::points)
                .toList();
    }

    private void assertLegible() {
        double half = geometry.cellHeight() / 2;
        Stream<Point> corners = labels.stream()
                .flatMap(label -> Stream.of(
                        new Point(label.left(), label.y() - half), new Point(label.right(), label.y() + half)));
        Stream<Point> drawn = Stream.concat(strokes.stream().map(Stroke::points), fills.stream())
                .flatMap(List::stream);
        assertThat(Stream.concat(corners, drawn).filter(point -> !holds(point)))
                .as("outside the canvas")
                .isEmpty();
        for (int index = 0; index < labels.size(); index++) {
            Label one = labels.get(index);
            assertThat(labels.subList(0, index).stream().filter(other -> overlap(one, other)))
                    .as("under %s", one)
                    .isEmpty();
        }
    }

    private boolean holds(Point point) {
        return point.x() >= -SLACK
                && point.x() <= geometry.width() + SLACK
                && point.y() >= -SLACK
                && point.y() <= geometry.height() + SLACK;
    }

    private boolean overlap(Label one, Label other) {
        return Math.abs(one.y() - other.y()) < geometry.cellHeight() - SLACK
                && Math.min(one.right(), other.right()) - Math.max(one.left(), other.left()) > SLACK;
    }
}
