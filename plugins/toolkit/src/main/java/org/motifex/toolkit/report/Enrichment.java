package org.motifex.toolkit.report;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.motifex.api.graphics.Canvas;
import org.motifex.api.graphics.Ink;
import org.motifex.api.graphics.Pen;
import org.motifex.api.graphics.Picture;
import org.motifex.api.graphics.Point;
import org.motifex.toolkit.plot.Axis;
import org.motifex.toolkit.plot.Callouts;
import org.motifex.toolkit.plot.Frame;
import org.motifex.toolkit.plot.Style;

/**
 * Observed against expected hits, with a mark for each motif. The axes are logarithmic, so a motif with no hits has no
 * mark.
 *
 * @param marks from the most over-represented motif down
 */
record Enrichment(List<Mark> marks) implements Picture {
    private static final int NAMED_ABOVE = 10;
    private static final int NAMED_BELOW = 4;

    /** A motif's name, and the logarithms of its expected (x) and observed (y) count. */
    record Mark(String name, Point counts) {

        /** The logarithm of the 95% lower (-1) or upper (+1) limit of observed over expected. */
        double limit(int side) {
            return Enrichment.limit(Math.round(Math.pow(10, counts.y())), side) - counts.x();
        }
    }

    /** The logarithm of a 95% limit of a Poisson mean, by Byar's approximation, given a count above 0. */
    static double limit(long count, int side) {
        double n = side < 0 ? count : count + 1.0;
        return Math.log10(n) + 3 * Math.log10(1 - 1 / (9 * n) + side * 1.96 / (3 * Math.sqrt(n)));
    }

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
        Function<Mark, Point> place =
                mark -> frame.at(mark.counts().x(), mark.counts().y());
        List<Mark> named = outliers();
        marks.stream()
                .filter(mark -> !named.contains(mark))
                .forEach(mark -> new Style(0).mark(canvas, place.apply(mark)));
        named.forEach(mark -> new Style(1).mark(canvas, place.apply(mark)));
        Callouts callouts = new Callouts(frame, marks.stream().map(place).toList());
        named.forEach(mark -> callouts.add(mark.name(), place.apply(mark)));
    }

    /** All of a few motifs; of many, those farthest from the diagonal on each side whose counts rule it out. */
    private List<Mark> outliers() {
        if (marks.size() <= NAMED_ABOVE) {
            return marks;
        }
        return Stream.concat(
                        marks.stream().filter(mark -> mark.limit(-1) > 0).limit(NAMED_ABOVE),
                        marks.stream()
                                .filter(mark -> mark.limit(1) < 0)
                                .sorted(Comparator.comparingDouble(mark -> mark.limit(1)))
                                .limit(NAMED_BELOW))
                .toList();
    }

    private Axis decades(String title, ToDoubleFunction<Point> coordinate) {
        DoubleSummaryStatistics range =
                marks.stream().map(Mark::counts).mapToDouble(coordinate).summaryStatistics();
        return new Axis(title, Math.ceil(range.getMin()) - 1, Math.floor(range.getMax()) + 1, Axis.Scale.LOGARITHMIC);
    }
}
