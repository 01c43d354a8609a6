package org.motifex.toolkit.plot;

import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.motifex.api.graphics.Canvas;
import org.motifex.api.graphics.Ink;
import org.motifex.api.graphics.Pen;
import org.motifex.api.graphics.Point;

/** Names marks of a plot. Each name takes the nearest free place, and a line leads from it to its mark. */
public final class Callouts {
    private static final int LONGEST_NAME = 20;
    private static final int RINGS = 12;
    private static final int DIRECTIONS = 24;
    private static final double MARK_RADIUS = 5;

    private final Frame frame;
    private final List<Point> marks;
    private final List<Rectangle2D> names = new ArrayList<>();
    private final List<Line2D> leaders = new ArrayList<>();

    /** Names for a frame, which must keep clear of all these marks. */
    public Callouts(Frame frame, List<Point> marks) {
        this.frame = frame;
        this.marks = marks;
    }

    /** Writes a name near a mark, unless there is no room. So the most important should come first. */
    public void add(String name, Point mark) {
        Canvas canvas = frame.canvas();
        String text = Frame.fit(name, LONGEST_NAME);
        double width = (text.codePointCount(0, text.length()) + 1.25)
                * canvas.geometry().cellWidth();
        double height = canvas.geometry().cellHeight();
        for (int place = 0; place < RINGS * DIRECTIONS; place++) {
            int ring = place / DIRECTIONS;
            int turn = place % DIRECTIONS;
            // Right and left come first, and then ever steeper directions, upwards before downwards.
            int steepness = (turn + 2) / 4;
            double angle = 2 * Math.PI * steepness / DIRECTIONS;
            double across = (turn % 2 == 0 ? 1 : -1) * Math.cos(angle);
            double down = (turn % 4 < 2 ? 1 : -1) * Math.sin(angle);
            double reach = (1 + ring) * height;
            Point end = new Point(mark.x() + reach * across, mark.y() + reach * down);
            boolean right = turn % 2 == 0;
            Rectangle2D box =
                    new Rectangle2D.Double(right ? end.x() : end.x() - width, end.y() - height / 2, width, height);
            Point start = new Point(mark.x() + MARK_RADIUS * across, mark.y() + MARK_RADIUS * down);
            Line2D leader = new Line2D.Double(start.x(), start.y(), end.x(), end.y());
            if (isFree(box, leader)) {
                names.add(box);
                leaders.add(leader);
                canvas.line(List.of(start, end), Pen.of(Ink.GREY));
                double margin = (right ? 0.5 : -0.5) * canvas.geometry().cellWidth();
                canvas.text(
                        text,
                        new Point(end.x() + margin, end.y()),
                        right ? Canvas.Alignment.LEFT : Canvas.Alignment.RIGHT,
                        Ink.BLACK);
                return;
            }
        }
    }

    private boolean isFree(Rectangle2D box, Line2D leader) {
        return box.getMinX() >= frame.left()
                && box.getMaxX() <= frame.right()
                && box.getMinY() >= frame.top()
                && box.getMaxY() <= frame.bottom()
                && names.stream().noneMatch(name -> name.intersects(box) || name.intersectsLine(leader))
                && leaders.stream().noneMatch(other -> box.intersectsLine(other) || other.intersectsLine(leader))
                && marks.stream()
                        .noneMatch(mark -> box.intersects(
                                mark.x() - MARK_RADIUS, mark.y() - MARK_RADIUS, 2 * MARK_RADIUS, 2 * MARK_RADIUS));
    }
}
