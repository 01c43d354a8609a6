package org.motifex.toolkit.plot;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.motifex.api.discovery.Discovery.Winner;
import org.motifex.api.graphics.Canvas;
import org.motifex.api.graphics.Ink;
import org.motifex.api.graphics.Picture;
import org.motifex.api.graphics.Point;

/**
 * The winning word's score at each place of a window, with the peaks labelled by their words: Waterman, Arratia and
 * Galas 1984.
 *
 * @param track not empty, with the starts rising
 */
public record WordsPlot(List<Winner> track) implements Picture {
    private static final int MOST_LABELS = 8;
    private static final double HEADROOM = 0.12;

    /** Copies the track, without the runners-up of each window. */
    public WordsPlot {
        List<Winner> all = track;
        track = IntStream.range(0, all.size())
                .filter(index -> index == 0
                        || all.get(index - 1).start() != all.get(index).start())
                .mapToObj(all::get)
                .toList();
        if (track.isEmpty()) {
            throw new IllegalArgumentException("the track is empty");
        }
    }

    @Override
    public String title() {
        return "The best word in each window";
    }

    @Override
    public void draw(Canvas canvas) {
        DoubleSummaryStatistics scores =
                track.stream().mapToDouble(Winner::score).summaryStatistics();
        double least = Math.min(0, scores.getMin());
        double most = scores.getMax() + HEADROOM * (scores.getMax() - least);
        Axis x = new Axis(
                "First position of the window",
                track.get(0).start(),
                track.get(track.size() - 1).start(),
                Axis.Scale.COUNT);
        Frame frame = Frame.draw(canvas, title(), x, new Axis("Score", least, most, Axis.Scale.LINEAR).rounded(), 0);
        List<Point> curve = track.stream()
                .map(winner -> frame.at(winner.start(), winner.score()))
                .toList();
        if (curve.size() > 1) {
            canvas.line(curve, new Style(0).pen());
        }
        labelPeaks(frame, curve);
    }

    /** Labels the highest peaks that have room above the curve and beside the labels of higher ones. */
    private void labelPeaks(Frame frame, List<Point> curve) {
        Canvas.Geometry size = frame.canvas().geometry();
        int cells = (int) ((frame.right() - frame.left()) / size.cellWidth()) - 2;
        List<Label> labels = new ArrayList<>();
        for (int peak : peaks()) {
            String word = Frame.fit(track.get(peak).word(), cells);
            Point summit = curve.get(peak);
            double half = (word.length() + 1) * size.cellWidth() / 2;
            double centre = Math.max(frame.left() + half, Math.min(frame.right() - half, summit.x()));
            Label label = new Label(centre - half, centre + half, summit.y() - 1);
            if (labels.stream().noneMatch(label::overlaps)
                    && IntStream.range(1, curve.size())
                            .noneMatch(to -> label.meets(curve.get(to - 1), curve.get(to)))) {
                labels.add(label);
                new Style(1).mark(frame.canvas(), summit);
                Point above = new Point(centre, summit.y() - 0.8 * size.cellHeight());
                frame.canvas().text(word, above, Canvas.Alignment.CENTRE, Ink.BLACK);
            }
            if (labels.size() == MOST_LABELS) {
                break;
            }
        }
    }

    /** The middle of each level stretch that is higher than both its neighbours, the highest first. */
    private List<Integer> peaks() {
        List<Integer> peaks = new ArrayList<>();
        int first = 0;
        for (int last = 0; last < track.size(); last++) {
            if (score(last + 1) != score(last)) {
                if (score(first - 1) < score(first) && score(last + 1) < score(last)) {
                    peaks.add((first + last) / 2);
                }
                first = last + 1;
            }
        }
        peaks.sort(Comparator.comparingDouble(peak -> -score(peak)));
        return peaks;
    }

    private double score(int index) {
        return index < 0 || index >= track.size()
                ? Double.NEGATIVE_INFINITY
                : track.get(index).score();
    }

    private record Label(double left, double right, double bottom) {
        /** Whether a piece of the curve rises above the label's foot, somewhere between its ends. */
        boolean meets(Point from, Point to) {
            double slope = (to.y() - from.y()) / (to.x() - from.x());
            double highest = slope < 0 ? Math.min(right, to.x()) : Math.max(left, from.x());
            return from.x() <= right && to.x() >= left && from.y() + slope * (highest - from.x()) < bottom;
        }

        boolean overlaps(Label other) {
            return left < other.right && other.left < right;
        }
    }
}
