package org.motifex.toolkit.plot;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import org.motifex.api.graphics.Canvas;
import org.motifex.api.graphics.Ink;
import org.motifex.api.graphics.Picture;
import org.motifex.api.graphics.Point;
import org.motifex.api.sequence.Strand;

/**
 * Hits along the sequences, in a lane for each motif. All lanes have one scale of p-values.
 *
 * @param records those to name and mark off, if they are wide enough
 */
record HitsPicture(List<Track> tracks, int mostTracks, List<Strand> strands, Axis x, List<RecordLayout.Span> records)
        implements Picture {
    private static final double LEAST_LINES_OF_LANE = 4.1;
    private static final double LINES_BELOW = 3.2;
    private static final int LEAST_CELLS_OF_NAME = 4;

    @Override
    public String title() {
        long hits = tracks.stream().mapToLong(Track::hits).sum();
        return count(hits, "hit") + " of "
                + (tracks.size() == 1 ? tracks.get(0).label() : count(tracks.size(), "motif"));
    }

    @Override
    public double aspect() {
        return Math.max(0.4, 0.16 + 0.095 * Math.min(mostTracks, tracks.size()));
    }

    @Override
    public void draw(Canvas canvas) {
        Canvas.Geometry size = canvas.geometry();
        double line = size.cellHeight();
        double top = (records.isEmpty() ? 2.7 : 3.8) * line;
        double bottom = size.height() - LINES_BELOW * line;
        List<Track> shown = best((int) Math.min(mostTracks, (bottom - top) / (LEAST_LINES_OF_LANE * line)));
        int omitted = tracks.size() - shown.size();
        Frame.drawTitle(
                canvas,
                title() + (omitted == 0 ? "" : "; the best " + shown.size() + " shown, " + omitted + " left out"));
        String strandKey = strands.size() == 2
                ? "; + strand up, - strand down"
                : strands.contains(Strand.REVERSE) ? "; - strand" : "";
        canvas.text("p-value" + strandKey, new Point(size.cellWidth(), 2 * line), Canvas.Alignment.LEFT, Ink.BLACK);

        Axis y = heights(shown);
        double left = (Lane.label(y.max()).length() + 2.5) * size.cellWidth();
        double right = size.width() - 3 * size.cellWidth();
        Frame whole = new Frame(canvas, x, y, left, top, right, bottom + 0.4 * line);
        whole.drawHorizontalAxis();
        drawRecords(whole);
        double pitch = (bottom - top) / Math.max(1, shown.size());
        for (int index = 0; index < shown.size(); index++) {
            double start = top + index * pitch;
            Frame box = new Frame(canvas, x, y, left, start + 1.3 * line, right, start + pitch - 0.3 * line);
            new Lane(box, strands.size() == 2, records).draw(shown.get(index));
        }
    }

    static String count(long number, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", number, noun, number == 1 ? "" : "s");
    }

    /** All tracks in the user's order if they fit, and otherwise the best first. */
    private List<Track> best(int room) {
        return tracks.size() <= room
                ? tracks
                : tracks.stream()
                        .sorted(Comparator.comparing(Track::best).thenComparing(track -> -track.hits()))
                        .limit(room)
                        .toList();
    }

    /** Minus the logarithm of the p-value, from whole numbers that leave even the weakest hit some height. */
    private static Axis heights(List<Track> shown) {
        DoubleSummaryStatistics range = shown.stream()
                .flatMap(track -> track.marks().stream())
                .mapToDouble(mark -> -mark.logP())
                .filter(Double::isFinite)
                .summaryStatistics();
        double least = range.getCount() == 0 ? 0 : Math.max(0, Math.floor(range.getMin() - 0.3));
        return new Axis("", least, Math.max(least + 1, Math.ceil(range.getMax())), Axis.Scale.LINEAR);
    }

    private void drawRecords(Frame whole) {
        Canvas.Geometry size = whole.canvas().geometry();
        for (RecordLayout.Span span : records) {
            double from = whole.across(span.offset() + 0.5);
            double to = whole.across(span.offset() + span.length() + 0.5);
            int cells = (int) ((to - from) / size.cellWidth()) - 1;
            if (cells >= Math.min(LEAST_CELLS_OF_NAME, Math.max(1, span.name().length()))) {
                Point middle = new Point((from + to) / 2, whole.top() - 0.6 * size.cellHeight());
                whole.canvas().text(Frame.fit(span.name(), cells), middle, Canvas.Alignment.CENTRE, Ink.GREY);
            }
        }
    }
}
