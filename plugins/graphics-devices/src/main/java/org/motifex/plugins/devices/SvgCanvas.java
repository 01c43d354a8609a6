package org.motifex.plugins.devices;

import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import org.motifex.api.graphics.Canvas;
import org.motifex.api.graphics.Ink;
import org.motifex.api.graphics.Pen;
import org.motifex.api.graphics.Point;

/** Writes an SVG element in ASCII. Places are rounded to a tenth of a unit, and paths go by relative steps. */
final class SvgCanvas implements Canvas {
    private static final int FONT_SIZE = 15;
    /** The named fonts all have the same widths. */
    private static final String FONTS = "Helvetica, Arial, Liberation Sans, sans-serif";

    /** Half the height of a capital, in ems. */
    private static final double BASELINE_DROP = 0.35;

    private static final int FIRST_AFTER_CYRILLIC = 0x530;
    private static final int REPLACEMENT = 0xfffd;
    private static final int NO_BREAK_SPACE = 0xa0;

    private final Geometry geometry;
    private final StringBuilder svg = new StringBuilder();
    /** The attributes of the open group, which successive shapes of one style share. */
    private String style = "";

    SvgCanvas(Geometry geometry, String title) {
        this.geometry = geometry;
        String box = decimal(geometry.width()) + " " + decimal(geometry.height());
        String size = "width=\"" + decimal(geometry.width()) + "\" height=\"" + decimal(geometry.height()) + "\"";
        svg.append("<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\" viewBox=\"0 0 " + box + "\" " + size)
                .append(" font-family=\"" + FONTS + "\" font-size=\"" + FONT_SIZE)
                .append("\" stroke-linejoin=\"round\">\n")
                .append("<title>" + escape(title) + "</title>\n<rect " + size + " fill=\"#fff\"/>\n");
    }

    @Override
    public Geometry geometry() {
        return geometry;
    }

    @Override
    public void line(List<Point> points, Pen pen) {
        String dashes = pen.dashes().stream().map(String::valueOf).collect(Collectors.joining(" "));
        use("fill=\"none\" stroke=" + colour(pen.ink())
                + (pen.width() == 1 ? "" : " stroke-width=\"" + decimal(pen.width()) + "\"")
                + (dashes.isEmpty() ? "" : " stroke-dasharray=\"" + dashes + "\""));
        path(points);
    }

    @Override
    public void fill(List<Point> corners, Ink ink) {
        use("fill=" + colour(ink));
        path(corners);
    }

    @Override
    public void text(String text, Point at, Alignment alignment, Ink ink) {
        if (text.isEmpty() || !Double.isFinite(at.x() + at.y())) {
            return;
        }
        use("fill=" + colour(ink));
        // Viewers drop spaces at the ends and merge those in a row.
        boolean collapses = text.startsWith(" ") || text.endsWith(" ") || text.contains("  ");
        double width = FONT_SIZE * text.codePoints().mapToLong(SvgCanvas::width).sum() / 100.0;
        double size = Math.floor(10 * FONT_SIZE * new Label(text).scale(width)) / 10;
        String anchor =
                switch (alignment) {
                    case LEFT -> "";
                    case CENTRE -> " text-anchor=\"middle\"";
                    case RIGHT -> " text-anchor=\"end\"";
                };
        svg.append("<text x=\"" + decimal(at.x()) + "\" y=\"" + decimal(at.y() + BASELINE_DROP * size) + "\"")
                .append(anchor + (size < FONT_SIZE ? " font-size=\"" + decimal(size) + "\">" : ">"))
                .append(escape(collapses ? text.replace(' ', (char) NO_BREAK_SPACE) : text))
                .append("</text>\n");
    }

    /** About the most that a character takes in a sans-serif font, in hundredths of an em. */
    private static int width(int codePoint) {
        if (codePoint >= FIRST_AFTER_CYRILLIC || "W%@".indexOf(codePoint) >= 0) {
            return 102;
        }
        if ("MmGOQw".indexOf(codePoint) >= 0) {
            return 82;
        }
        if (" !'(),-./:;I[]fijlrt|".indexOf(codePoint) >= 0) {
            return 36;
        }
        return Character.isUpperCase(codePoint) ? 70 : 60;
    }

    /** Closes the element and returns all of it. */
    String finish() {
        use("");
        return svg.append("</svg>\n").toString();
    }

    private void use(String next) {
        if (!next.equals(style)) {
            svg.append(style.isEmpty() ? "" : "</g>").append(next.isEmpty() ? "" : "<g " + next + ">");
            style = next;
        }
    }

    private void path(List<Point> points) {
        svg.append("<path d=\"");
        boolean joined = false;
        long x = 0;
        long y = 0;
        for (Point point : points) {
            if (!Double.isFinite(point.x() + point.y())) {
                joined = false;
                continue;
            }
            // Steps are taken between rounded places, so that their errors do not add up.
            long dx = tenths(point.x()) - x;
            long dy = tenths(point.y()) - y;
            x += dx;
            y += dy;
            if (!joined) {
                svg.append('M').append(ofTenths(x)).append(' ').append(ofTenths(y));
            } else if (dy == 0) {
                svg.append('h').append(ofTenths(dx));
            } else if (dx == 0) {
                svg.append('v').append(ofTenths(dy));
            } else {
                svg.append('l').append(ofTenths(dx)).append(dy < 0 ? "" : " ").append(ofTenths(dy));
            }
            joined = true;
        }
        svg.append("\"/>\n");
    }

    private static String colour(Ink ink) {
        return "\"#" + HexFormat.of().toHexDigits(ink.rgb()).substring(2) + "\"";
    }

    private static String decimal(double value) {
        return ofTenths(tenths(value));
    }

    private static long tenths(double value) {
        return Math.round(10 * value);
    }

    private static String ofTenths(long tenths) {
        long size = Math.abs(tenths);
        return (tenths < 0 ? "-" : "") + size / 10 + (size % 10 == 0 ? "" : "." + size % 10);
    }

    private static String escape(String text) {
        StringBuilder escaped = new StringBuilder();
        text.codePoints().forEach(codePoint -> {
            if (Label.isPrintableAscii(codePoint) && "<>&\"".indexOf(codePoint) < 0) {
                escaped.appendCodePoint(codePoint);
            } else {
                escaped.append("&#")
                        .append(isVisible(codePoint) ? codePoint : REPLACEMENT)
                        .append(';');
            }
        });
        return escaped.toString();
    }

    /** False for what XML forbids, and for what would break the line or turn its direction. */
    private static boolean isVisible(int codePoint) {
        return switch (Character.getType(codePoint)) {
            case Character.CONTROL,
                    Character.FORMAT,
                    Character.SURROGATE,
                    Character.UNASSIGNED,
                    Character.LINE_SEPARATOR,
                    Character.PARAGRAPH_SEPARATOR -> false;
            default -> true;
        };
    }
}
