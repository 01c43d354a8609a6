package org.motifex.plugins.devices;

import java.util.ArrayList;
import java.util.List;
import org.motifex.api.graphics.Canvas;
import org.motifex.api.graphics.Ink;
import org.motifex.api.graphics.Pen;
import org.motifex.api.graphics.Point;

/** Reduces a picture to what a 4010 has: thin solid vectors in one colour, and one size of ASCII. */
final class TekCanvas implements Canvas {
    private static final int CELL_WIDTH = 14;
    private static final int CELL_HEIGHT = 22;
    private static final int CAPITAL_HEIGHT = 12;
    private static final Geometry SCREEN =
            new Geometry(TekStream.MAX_X, TekStream.MAX_Y, CELL_WIDTH, CELL_HEIGHT, false);

    private final TekStream stream;

    TekCanvas(TekStream stream) {
        this.stream = stream;
    }

    @Override
    public Geometry geometry() {
        return SCREEN;
    }

    @Override
    public void line(List<Point> points, Pen pen) {
        if (pen.ink() == Ink.PALE) {
            return;
        }
        double travelled = 0;
        for (int index = 1; index < points.size(); index++) {
            Segment segment = new Segment(points.get(index - 1), points.get(index));
            if (Double.isFinite(segment.length())) {
                draw(segment, pen.dashes(), travelled);
                travelled += segment.length();
            }
        }
    }

    @Override
    public void fill(List<Point> corners, Ink ink) {
        List<Point> outline = new ArrayList<>(corners);
        corners.stream().findFirst().ifPresent(outline::add);
        line(outline, Pen.of(ink));
    }

    /** Leaves out the cells beyond the screen, which the terminal would wrap to another line. */
    @Override
    public void text(String text, Point at, Alignment alignment, Ink ink) {
        Label label = new Label(text);
        double left = Math.floor(Label.left(at.x(), alignment, (double) label.cells() * CELL_WIDTH) + 0.5);
        double baseline = at.y() + CAPITAL_HEIGHT / 2.0;
        double first = Math.max(0, Math.ceil(-left / CELL_WIDTH));
        double end = Math.min(label.cells(), Math.floor((SCREEN.width() - left) / CELL_WIDTH));
        if (ink != Ink.PALE && first < end && baseline >= CAPITAL_HEIGHT && baseline <= SCREEN.height()) {
            int[] shown = text.codePoints()
                    .map(codePoint -> Label.isPrintableAscii(codePoint) ? codePoint : '?')
                    .toArray();
            stream.text(address(new Point(left + first * CELL_WIDTH, baseline)), new String(shown, (int) first, (int)
                    (end - first)));
        }
    }

    private void draw(Segment segment, List<Integer> dashes, double travelled) {
        segment.clip(SCREEN.width(), SCREEN.height()).ifPresent(visible -> {
            double hidden = new Segment(segment.from(), visible.from()).length();
            for (Segment stroke : visible.strokes(dashes, travelled + hidden)) {
                stream.vector(address(stroke.from()), address(stroke.to()));
            }
        });
    }

    private static TekStream.Address address(Point point) {
        return new TekStream.Address(
                nearest(point.x(), TekStream.MAX_X), TekStream.MAX_Y - nearest(point.y(), TekStream.MAX_Y));
    }

    /** Clipping a very long line is inexact, and an address beyond the screen would spill into the tag bits. */
    private static int nearest(double coordinate, int most) {
        return (int) Math.max(0, Math.min(most, Math.round(coordinate)));
    }
}
