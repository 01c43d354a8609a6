package org.motifex.toolkit.report;

import java.util.List;
import org.motifex.api.graphics.Canvas;
import org.motifex.api.graphics.Ink;
import org.motifex.api.graphics.Pen;
import org.motifex.api.graphics.Picture;
import org.motifex.api.graphics.Point;

/**
 * A picture laid out on the left part of a canvas, to which the style sheet crops it. Text has one size on a canvas, so
 * this keeps it legible in a narrow figure.
 */
record Enlarged(Picture picture) implements Picture {
    private static final double SHARE = 0.6;

    @Override
    public String title() {
        return picture.title();
    }

    @Override
    public double aspect() {
        return SHARE * picture.aspect();
    }

    @Override
    public void draw(Canvas canvas) {
        picture.draw(new LeftPart(canvas));
    }

    private record LeftPart(Canvas whole) implements Canvas {
        @Override
        public Geometry geometry() {
            Geometry size = whole.geometry();
            return new Geometry(
                    SHARE * size.width(), size.height(), size.cellWidth(), size.cellHeight(), size.inColour());
        }

        @Override
        public void line(List<Point> points, Pen pen) {
            whole.line(points, pen);
        }

        @Override
        public void fill(List<Point> corners, Ink ink) {
            whole.fill(corners, ink);
        }

        @Override
        public void text(String text, Point at, Alignment alignment, Ink ink) {
            whole.text(text, at, alignment, ink);
        }
    }
}
