package org.motifex.toolkit.plot;

import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.motifex.api.graphics.Canvas;
import org.motifex.api.graphics.Ink;
import org.motifex.api.graphics.Pen;
import org.motifex.api.graphics.Point;

/**
 * The shape of a capital letter that fills a square of side 100, so that it can be stretched to any box.
 *
 * @param outline clockwise, if there is a hole
 * @param hole anticlockwise, or empty
 */
record Glyph(List<Point> outline, List<Point> hole) {
    private static final double SIDE = 100;

    /**
     * Each line is a letter, its outline and, after a bar, its hole. Two numbers are a corner, with y downwards. Six
     * are an arc of an ellipse: its centre, its radii, and its first and last angle in degrees.
     */
    private static final String DESIGNS = """
            A 0,100 38,0 62,0 100,100 78,100 70,76 30,76 22,100 | 36,59 64,59 50,19
            C 54,50,54,50,35,325 54,50,32,33,328,32
            D 0,0 45,50,55,50,90,-90 0,100 | 21,17 21,83 45,50,33,33,-90,90
            E 0,0 98,0 98,17 22,17 22,41 90,41 90,58 22,58 22,83 100,83 100,100 0,100
            F 0,0 100,0 100,17 22,17 22,43 88,43 88,60 22,60 22,100 0,100
            G 52,50,52,50,35,310 100,84 100,47 52,47 52,63 79,63 79,75 52,50,30,33,300,35
            H 0,0 22,0 22,41 78,41 78,0 100,0 100,100 78,100 78,58 22,58 22,100 0,100
            I 12,0 88,0 88,16 62,16 62,84 88,84 88,100 12,100 12,84 38,84 38,16 12,16
            K 0,0 22,0 22,42 69,0 97,0 50,42 100,100 72,100 35,55 22,66 22,100 0,100
            L 0,0 23,0 23,83 100,83 100,100 0,100
            M 0,0 26,0 50,58 74,0 100,0 100,100 81,100 81,30 59,82 41,82 19,30 19,100 0,100
            N 0,0 24,0 79,68 79,0 100,0 100,100 76,100 21,32 21,100 0,100
            P 0,0 62,32,38,32,90,-90 22,64 22,100 0,100 | 22,16 22,48 59,32,19,16,-90,90
            Q 48,48,48,48,305,-35 100,88 88,100 | 48,48,27,32,-25,295 46,64 59,51
            R 0,0 60,30,36,30,90,-70 100,100 75,100 50,60 22,60 22,100 0,100 | 22,16 22,44 57,30,17,14,-90,90
            S 50,28,47,28,10,250 51,72,27,12,70,-175 50,71,50,29,182,430 50,27,25,11,250,5
            T 0,0 100,0 100,17 61,17 61,100 39,100 39,17 0,17
            U 0,0 22,0 50,60,28,23,180,360 78,0 100,0 50,60,50,40,360,180
            V 0,0 23,0 50,77 77,0 100,0 62,100 38,100
            W 0,0 18,0 29,68 42,14 58,14 71,68 82,0 100,0 82,100 63,100 50,46 37,100 18,100
            Y 0,0 25,0 50,40 75,0 100,0 61,58 61,100 39,100 39,58
            """;

    /** The 20 amino acids and U, with arcs cut into pieces of so many degrees, which must divide a right angle. */
    static Map<Character, Glyph> font(int degrees) {
        return DESIGNS.lines().collect(Collectors.toUnmodifiableMap(line -> line.charAt(0), line -> {
            String[] rings = line.substring(2).split(" \\| ", -1);
            return new Glyph(ring(rings[0], degrees), rings.length > 1 ? ring(rings[1], degrees) : List.of());
        }));
    }

    private static List<Point> ring(String design, int degrees) {
        return Stream.of(design.split(" ", -1))
                .map(item -> Stream.of(item.split(",", -1))
                        .mapToInt(Integer::parseInt)
                        .toArray())
                .flatMap(item -> item.length == 2 ? Stream.of(new Point(item[0], item[1])) : arc(item, degrees))
                .toList();
    }

    /** Corners fall on multiples of the step, so that even a coarse letter touches the sides of its box. */
    private static Stream<Point> arc(int[] arc, int degrees) {
        int from = arc[4];
        int to = arc[5];
        return IntStream.rangeClosed(0, Math.abs(to - from))
                .map(turned -> from + Integer.signum(to - from) * turned)
                .filter(angle -> angle == from || angle == to || angle % degrees == 0)
                .mapToDouble(Math::toRadians)
                .mapToObj(angle -> new Point(arc[0] + arc[2] * Math.cos(angle), arc[1] - arc[3] * Math.sin(angle)));
    }

    /** Draws the letter in the box between two corners. */
    void draw(Canvas canvas, Point topLeft, Point bottomRight, Ink ink) {
        UnaryOperator<Point> stretch = point -> new Point(
                topLeft.x() + point.x() / SIDE * (bottomRight.x() - topLeft.x()),
                topLeft.y() + point.y() / SIDE * (bottomRight.y() - topLeft.y()));
        if (hole.isEmpty()) {
            canvas.fill(outline.stream().map(stretch).toList(), ink);
        } else if (canvas.geometry().inColour()) {
            // One polygon reaches its hole along a slit of no width, which shows only where fills become outlines.
            canvas.fill(
                    Stream.concat(closed(outline), closed(hole)).map(stretch).toList(), ink);
        } else {
            canvas.line(closed(outline).map(stretch).toList(), Pen.of(ink));
            canvas.line(closed(hole).map(stretch).toList(), Pen.of(ink));
        }
    }

    private static Stream<Point> closed(List<Point> ring) {
        return Stream.concat(ring.stream(), Stream.of(ring.get(0)));
    }
}
