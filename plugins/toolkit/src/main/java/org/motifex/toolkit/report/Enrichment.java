package org.motifex.toolkit.report;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.motifex.api.graphics.Canvas;
import org.motifex.api.graphics.Ink;
import org.motifex.api.graphics.Pen;
import org.motifex.api.graphics.Picture;
import org.motifex.api.graphics.Point;
import org.motifex.toolkit.plot.Axis;
import org.motifex.toolkit.plot.Frame;
import org.motifex.toolkit.plot.Style;

/**
 * Observed against expected hits, with a mark for each motif. The axes are logarithmic, so a motif with no hits has no
 * mark.
 *
 * @param marks the logarithms of each motif's expected (x) and observed (y) count
 */
record Enrichment(List<Point> marks) implements Picture {

    @Override
    public String title() {
        return "Observed against expected hits, for each motif that has any";
    }

    @Override
    public void draw(Canvas canvas) {
        Axis x = decades("expected by chance (the dashed line is observed = expected)", Point::x);
        Axis y = decades("observed", Point::y);
        Frame frame = Frame.draw(canvas, title(), x, y, 0);
        double from = Math.max(x.min(), y.min());
        double to = Math.min(x.max(), y.max());
        if (from < to) {
            canvas.line(List.of(frame.at(from, from), frame.at(to, to)), new Pen(Ink.GREY, 1, List.of(6, 6)));
        }
        marks.forEach(mark -> new Style(0).mark(canvas, frame.at(mark.x(), mark.y())));
    }

    private Axis decades(String title, ToDoubleFunction<Point> coordinate) {
        DoubleSummaryStatistics range = marks.stream().mapToDouble(coordinate).summaryStatistics();
        return new Axis(title, Math.ceil(range.getMin()) - 1, Math.floor(range.getMax()) + 1, Axis.Scale.LOGARITHMIC);
    }
}
