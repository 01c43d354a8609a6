package org.motifex.plugins.devices;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.util.List;
import org.motifex.api.graphics.Canvas;
import org.motifex.api.graphics.Ink;
import org.motifex.api.graphics.Pen;
import org.motifex.api.graphics.Picture;
import org.motifex.api.graphics.Point;

/** Paints with Java 2D's shapes alone: its text would need fonts, fontconfig and FreeType on the machine. */
final class RasterCanvas implements Canvas {
    private static final int PIXELS_PER_UNIT = 2;

    private final Geometry geometry;
    private final Graphics2D graphics;
    private final StrokeFont font = new StrokeFont();

    private RasterCanvas(Geometry geometry, Graphics2D graphics) {
        this.geometry = geometry;
        this.graphics = graphics;
    }

    /** The picture on white. */
    static BufferedImage paint(Picture picture) {
        Geometry page = Page.suiting(picture);
        BufferedImage image = new BufferedImage(
                (int) (page.width() * PIXELS_PER_UNIT),
                (int) (page.height() * PIXELS_PER_UNIT),
                BufferedImage.TYPE_3BYTE_BGR);
        Graphics2D graphics = image.createGraphics();
        try {
            graphics.setBackground(Color.WHITE);
            graphics.clearRect(0, 0, image.getWidth(), image.getHeight());
            graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
            graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
            graphics.scale(PIXELS_PER_UNIT, PIXELS_PER_UNIT);
            picture.draw(new RasterCanvas(page, graphics));
        } finally {
            graphics.dispose();
        }
        return image;
    }

    @Override
    public Geometry geometry() {
        return geometry;
    }

    @Override
    public void line(List<Point> points, Pen pen) {
        float[] dashes = new float[pen.dashes().size()];
        for (int index = 0; index < dashes.length; index++) {
            dashes[index] = pen.dashes().get(index);
        }
        graphics.setColor(new Color(pen.ink().rgb()));
        graphics.setStroke(new BasicStroke(
                (float) pen.width(),
                BasicStroke.CAP_BUTT,
                BasicStroke.JOIN_ROUND,
                1,
                dashes.length == 0 ? null : dashes,
                0));
        // A rule that lies between two rows of pixels would be blurred over both.
        boolean rule = points.size() == 2
                && (points.get(0).x() == points.get(1).x())
                        != (points.get(0).y() == points.get(1).y());
        graphics.draw(path(rule ? snapAcross(points.get(0), points.get(1)) : points));
    }

    @Override
    public void fill(List<Point> corners, Ink ink) {
        graphics.setColor(new Color(ink.rgb()));
        graphics.fill(path(corners));
    }

    @Override
    public void text(String text, Point at, Alignment alignment, Ink ink) {
        double width = font.width(text);
        double scale = new Label(text).scale(width);
        double left = Label.left(at.x(), alignment, scale * width);
        graphics.setColor(new Color(ink.rgb()));
        graphics.fill(font.outline(text, snap(left), snap(at.y()), scale));
    }

    private static List<Point> snapAcross(Point from, Point to) {
        return from.x() == to.x()
                ? List.of(new Point(snap(from.x()), from.y()), new Point(snap(to.x()), to.y()))
                : List.of(new Point(from.x(), snap(from.y())), new Point(to.x(), snap(to.y())));
    }

    private static double snap(double place) {
        return Math.rint(place * PIXELS_PER_UNIT) / PIXELS_PER_UNIT;
    }

    private static Path2D path(List<Point> points) {
        Path2D path = new Path2D.Double();
        boolean joined = false;
        for (Point point : points) {
            boolean finite = Double.isFinite(point.x() + point.y());
            if (finite && joined) {
                path.lineTo(point.x(), point.y());
            } else if (finite) {
                path.moveTo(point.x(), point.y());
            }
            joined = finite;
        }
        return path;
    }
}
