package org.motifex.toolkit.plot;

import java.util.List;
import java.util.stream.Stream;
import org.motifex.api.graphics.Canvas;
import org.motifex.api.graphics.Ink;
import org.motifex.api.graphics.Pen;
import org.motifex.api.graphics.Point;
import org.motifex.api.hit.HitPart;

/**
 * The box of one track. Hits rise from its base line, or hang from it if they are on the second of two strands.
 *
 * @param box whose vertical axis is minus the logarithm of the p-value
 * @param records those whose ends are marked
 */
record Lane(Frame box, boolean twoStrands, List<RecordLayout.Span> records) {
    private static final double LEAST_WIDTH_OF_BAR = 4;
    private static final double LEAST_HEIGHT = 2;
    private static final double HALF_BAR = 2;
    private static final Pen BORDER = new Pen(Ink.GREY, 1, List.of(2, 4));

    /** The p-value that a height stands for. */
    static String label(double height) {
        return height == 0 ? "1" : "1e-" + Math.round(height);
    }

    void draw(Track track) {
        drawHeading(track);
        drawBorders();
        line(box.left(), box.top(), box.left(), box.bottom(), Pen.of(Ink.BLACK));
        drawTicks();
        track.marks().forEach(this::drawHit);
        line(box.left(), base(), box.right(), base(), Pen.of(Ink.BLACK));
    }

    private void drawHeading(Track track) {
        Canvas canvas = box.canvas();
        double cell = canvas.geometry().cellWidth();
        double y = box.top() - 0.6 * canvas.geometry().cellHeight();
        String tally = HitsPicture.count(track.hits(), "hit")
                + (track.hits() == 0 ? "" : ", best " + track.best().format(2));
        int room = (int) ((box.right() - box.left()) / cell) - tally.length() - 2;
        canvas.text(Frame.fit(track.label(), room), new Point(box.left(), y), Canvas.Alignment.LEFT, Ink.BLACK);
        canvas.text(tally, new Point(box.right(), y), Canvas.Alignment.RIGHT, Ink.GREY);
    }

    private void drawBorders() {
        records.stream()
                .filter(span -> box.across(span.offset() + span.length() + 0.5) - box.across(span.offset() + 0.5)
                        >= box.canvas().geometry().cellWidth())
                .flatMap(span -> Stream.of(span.offset(), span.offset() + span.length()))
                .distinct()
                .map(border -> box.across(border + 0.5))
                .filter(x -> x > box.left() && x < box.right())
                .forEach(x -> line(x, box.top(), x, box.bottom(), BORDER));
    }

    private void drawTicks() {
        Canvas.Geometry size = box.canvas().geometry();
        double decades = box.y().max() - box.y().min();
        int room = (int) Math.max(1, Math.min(8, (base() - box.top()) / (1.2 * size.cellHeight())));
        double stride = Math.ceil(decades / room);
        int steps = (int) (decades / stride);
        for (int step = twoStrands ? -steps : 0; step <= steps; step++) {
            double height = box.y().min() + stride * Math.abs(step);
            double y = level(height, step < 0);
            line(box.left(), y, box.right(), y, Pen.of(Ink.PALE));
            line(box.left() - 5, y, box.left(), y, Pen.of(Ink.BLACK));
            box.canvas()
                    .text(
                            label(height),
                            new Point(box.left() - size.cellWidth(), y),
                            Canvas.Alignment.RIGHT,
                            Ink.BLACK);
        }
    }

    /** A stem; and if the hit is wide enough to see, a bar on a stem for it or for each of its parts, all joined. */
    private void drawHit(Track.Mark mark) {
        boolean down = twoStrands && mark.reverse();
        Pen pen = Pen.of(mark.reverse() ? Ink.VERMILION : Ink.BLUE);
        double level = level(-mark.logP(), down);
        double y = down ? Math.max(level, base() + LEAST_HEIGHT) : Math.min(level, base() - LEAST_HEIGHT);
        double from = box.across(mark.offset() + mark.start() - 0.5);
        double to = box.across(mark.offset() + mark.end() + 0.5);
        if (to - from < LEAST_WIDTH_OF_BAR) {
            line((from + to) / 2, base(), (from + to) / 2, y, pen);
            return;
        }
        line(from, y, to, y, pen);
        for (HitPart part :
                mark.parts().isEmpty() ? List.of(new HitPart("", mark.start(), mark.end())) : mark.parts()) {
            double start = box.across(mark.offset() + part.start() - 0.5);
            double end = box.across(mark.offset() + part.end() + 0.5);
            if (end > start) {
                line((start + end) / 2, base(), (start + end) / 2, y, pen);
                box.canvas()
                        .fill(
                                List.of(
                                        new Point(start, y - HALF_BAR),
                                        new Point(end, y - HALF_BAR),
                                        new Point(end, y + HALF_BAR),
                                        new Point(start, y + HALF_BAR)),
                                pen.ink());
            }
        }
    }

    private double base() {
        return twoStrands ? (box.top() + box.bottom()) / 2 : box.bottom();
    }

    private double level(double height, boolean down) {
        return base() + (down ? 1 : -1) * Math.min(1, box.y().fraction(height)) * (base() - box.top());
    }

    private void line(double xFrom, double yFrom, double xTo, double yTo, Pen pen) {
        box.canvas().line(List.of(new Point(xFrom, yFrom), new Point(xTo, yTo)), pen);
    }
}
