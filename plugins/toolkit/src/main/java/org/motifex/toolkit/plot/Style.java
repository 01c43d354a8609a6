package org.motifex.toolkit.plot;

import java.util.List;
import java.util.stream.IntStream;
import org.motifex.api.graphics.Canvas;
import org.motifex.api.graphics.Ink;
import org.motifex.api.graphics.Pen;
import org.motifex.api.graphics.Point;

/**
 * How one series of a plot is told from the others: by ink, and by dashes and marks as well, so that it survives a
 * device or a reader with no colours.
 *
 * @param index the series' place in its plot
 */
public record Style(int index) {
    private static final List<Ink> INKS = List.of(Ink.BLUE, Ink.VERMILION, Ink.GREEN, Ink.ORANGE, Ink.PURPLE, Ink.SKY);
    private static final List<List<Integer>> DASHES = List.of(
            List.of(),
            List.of(12, 6),
            List.of(2, 5),
            List.of(14, 5, 2, 5),
            List.of(5, 5),
            List.of(24, 7),
            List.of(12, 4, 2, 4, 2, 4),
            List.of(2, 11),
            List.of(8, 13),
            List.of(2, 4, 2, 12),
            List.of(22, 4, 7, 4),
            List.of(7, 3, 7, 12));
    private static final double MARK_RADIUS = 4;

    /** The colour. */
    Ink ink() {
        return INKS.get(index % INKS.size());
    }

    /** The pen for its lines. */
    Pen pen() {
        return new Pen(ink(), 2, DASHES.get(index % DASHES.size()));
    }

    /** Draws its mark: a diamond, a square, a triangle up or down, or a hexagon. */
    public void mark(Canvas canvas, Point at) {
        int shape = index % 5;
        int corners = List.of(4, 4, 3, 3, 6).get(shape);
        double turn = shape == 1 || shape == 3 ? 0.5 : 0;
        canvas.fill(
                IntStream.range(0, corners)
                        .mapToDouble(corner -> 2 * Math.PI * (corner + turn) / corners)
                        .mapToObj(angle -> new Point(
                                at.x() + MARK_RADIUS * Math.sin(angle), at.y() - MARK_RADIUS * Math.cos(angle)))
                        .toList(),
                ink());
    }
}
