package org.motifex.plugins.devices;

import java.awt.BasicStroke;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.motifex.api.graphics.Point;

/**
 * Printable ASCII as strokes of a round pen, each character as wide as it needs. Any other character is a box.
 *
 * <p>Each line of {@code stroke-font.txt} has a character and its strokes, separated by spaces. A stroke is a row of
 * points, each a column from 0 to 4 and a height: 0 for descenders, 2 for the baseline, 6 for small letters and 8 for
 * capitals. A column written as a letter from a to e makes the point the control of a quadratic curve, which ends at
 * the next point or, if that is a control too, halfway to it. A stroke that stays in one place is a dot.
 */
final class StrokeFont {
    private static final double SPACE = 4.5;
    private static final double GAP = 1.6;
    private static final double ROW = 1.75;
    private static final float PEN = 1.25f;
    private static final float DOT = 2.2f;

    private final Map<Integer, Glyph> glyphs = new HashMap<>();
    private final Glyph box = glyph('?', "0208484202");

    /** A character's area, which begins at 0, and how far it moves the next. */
    private record Glyph(Shape shape, double advance) {}

    StrokeFont() {
        glyphs.put((int) ' ', new Glyph(new Path2D.Double(), SPACE));
        try (InputStream file = Objects.requireNonNull(StrokeFont.class.getResourceAsStream("stroke-font.txt"))) {
            new String(file.readAllBytes(), StandardCharsets.US_ASCII)
                    .lines()
                    .forEach(line -> glyphs.put(line.codePointAt(0), glyph(line.charAt(0), line.substring(2))));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The width of a text at full size. */
    double width(String text) {
        return text.codePoints()
                .mapToDouble(codePoint -> glyphs.getOrDefault(codePoint, box).advance())
                .sum();
    }

    /** The area that a text covers, given its left end, the middle of its capitals and its share of the full size. */
    Shape outline(String text, double left, double middle, double scale) {
        Path2D outline = new Path2D.Double();
        AffineTransform place = new AffineTransform(scale, 0, 0, scale, left, middle);
        text.codePoints().forEach(codePoint -> {
            Glyph glyph = glyphs.getOrDefault(codePoint, box);
            outline.append(glyph.shape().getPathIterator(place), false);
            place.translate(glyph.advance(), 0);
        });
        return outline;
    }

    private static Glyph glyph(char character, String strokes) {
        Path2D shape = new Path2D.Double();
        double column = column(character);
        for (String stroke : strokes.split(" ", -1)) {
            Shape track = track(stroke).createTransformedShape(AffineTransform.getScaleInstance(column, ROW));
            boolean dot = stroke.equals(stroke.substring(0, 2).repeat(2));
            BasicStroke pen = new BasicStroke(dot ? DOT : PEN, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);
            shape.append(pen.createStrokedShape(track), false);
        }
        Rectangle2D ink = shape.getBounds2D();
        // All digits have one width, so that the numbers of an axis line up.
        double advance = GAP + (Character.isDigit(character) ? 4 * column + PEN : Math.max(DOT, ink.getWidth()));
        shape.transform(AffineTransform.getTranslateInstance(advance / 2 - ink.getCenterX(), 0));
        return new Glyph(shape, advance);
    }

    /** The distance from one column of a character's grid to the next. */
    private static double column(char character) {
        if ("MWmw%@".indexOf(character) >= 0) {
            return 2.3;
        }
        if ("frt-".indexOf(character) >= 0) {
            return 1.1;
        }
        return Character.isUpperCase(character) && "EFIJL".indexOf(character) < 0 ? 1.8 : 1.4;
    }

    private static Path2D track(String stroke) {
        Path2D track = new Path2D.Double();
        Point start = point(stroke, 0);
        track.moveTo(start.x(), start.y());
        for (int at = 2; at < stroke.length(); at += 2) {
            Point point = point(stroke, at);
            if (isControl(stroke, at)) {
                Point next = point(stroke, at + 2);
                Point end = isControl(stroke, at + 2)
                        ? new Point((point.x() + next.x()) / 2, (point.y() + next.y()) / 2)
                        : next;
                track.quadTo(point.x(), point.y(), end.x(), end.y());
            } else if (!isControl(stroke, at - 2)) {
                track.lineTo(point.x(), point.y());
            }
        }
        return track;
    }

    private static boolean isControl(String stroke, int at) {
        return stroke.charAt(at) >= 'a';
    }

    /** A point in columns, and in rows down from the middle of a capital. */
    private static Point point(String stroke, int at) {
        int column = stroke.charAt(at) - (isControl(stroke, at) ? 'a' : '0');
        return new Point(column, '5' - stroke.charAt(at + 1));
    }
}
