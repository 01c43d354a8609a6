package org.motifex.toolkit.plot;

import java.util.List;
import org.motifex.api.graphics.Canvas;
import org.motifex.api.graphics.Ink;
import org.motifex.api.graphics.Pen;
import org.motifex.api.graphics.Picture;
import org.motifex.api.graphics.Point;

/**
 * Blocks of logos, in each of which the columns that are aligned stand above each other.
 *
 * @param blocks at least one, each of at least one row
 */
public record AlignedLogos(String title, List<List<Row>> blocks) implements Picture {
    private static final int LEAST_POSITIONS = 20;

    /** The heights of the title, of a row, and of the gap after a block, as shares of the picture's width. */
    private static final double TITLE = 0.04;

    private static final double ROW = 0.11;
    private static final double GAP = 0.025;

    /** A logo under a caption, whose first column lies {@code start} columns from a point that its block shares. */
    public record Row(String caption, Profile profile, int start) {}

    @Override
    public double aspect() {
        return TITLE
                + blocks.stream().mapToDouble(block -> GAP + ROW * block.size()).sum();
    }

    @Override
    public void draw(Canvas canvas) {
        Canvas.Geometry size = canvas.geometry();
        double scale = size.height() / aspect();
        int positions = blocks.stream().mapToInt(AlignedLogos::span).reduce(LEAST_POSITIONS, Math::max);
        Frame.drawTitle(canvas, title);
        double top = Math.max(TITLE * scale, 1.5 * size.cellHeight());
        for (List<Row> block : blocks) {
            canvas.line(List.of(new Point(0, top), new Point(size.width(), top)), Pen.of(Ink.PALE));
            for (Row row : block) {
                double before = first(block) - row.start() + 0.5;
                draw(canvas, row, new Axis("", before, before + positions, Axis.Scale.COUNT), top, top + ROW * scale);
                top += ROW * scale;
            }
            top += GAP * scale;
        }
    }

    private static void draw(Canvas canvas, Row row, Axis x, double top, double bottom) {
        Canvas.Geometry size = canvas.geometry();
        Profile profile = row.profile();
        double margin = 2 * size.cellWidth();
        String caption = Frame.fit(row.caption(), (int) (size.width() / size.cellWidth()) - 4);
        canvas.text(caption, new Point(margin, top + 1.3 * size.cellHeight()), Canvas.Alignment.LEFT, Ink.BLACK);
        Axis y = new Axis("", 0, profile.ceiling(), Axis.Scale.LINEAR);
        double logoTop = Math.min(top + 2 * size.cellHeight(), (top + bottom) / 2);
        Frame frame = new Frame(canvas, x, y, margin, logoTop, size.width() - margin, bottom);
        for (int position = 0; position < profile.width(); position++) {
            Lettering.FINE.stack(profile, position, frame);
        }
        canvas.line(List.of(frame.at(0.5, 0), frame.at(profile.width() + 0.5, 0)), Pen.of(Ink.BLACK));
    }

    private static int first(List<Row> block) {
        return block.stream().mapToInt(Row::start).min().orElseThrow();
    }

    private static int span(List<Row> block) {
        int end = block.stream()
                .mapToInt(row -> row.start() + row.profile().width())
                .max()
                .orElseThrow();
        return end - first(block);
    }
}
