package org.motifex.toolkit.plot;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.motifex.api.graphics.Canvas;
import org.motifex.api.graphics.Ink;
import org.motifex.api.graphics.Point;
import org.motifex.api.sequence.Alphabet;

/** Draws one position of a logo: a stack as high as its information, with the commonest letter on top. */
public final class Lettering {
    /** For a picture of its own. */
    public static final Lettering FINE = new Lettering(10, 1);

    /** For a thumbnail, of which a page may hold hundreds. */
    static final Lettering COARSE = new Lettering(30, 4);

    private static final double HALF_WIDTH = 0.46;
    private static final double LEAST_OUTLINE = 4;

    private final Map<Character, Glyph> font;
    private final double leastHeight;

    private Lettering(int degrees, double leastHeight) {
        this.font = Glyph.font(degrees);
        this.leastHeight = leastHeight;
    }

    /** Draws a 0-based position in a frame whose axes are 1-based positions and bits. */
    public void stack(Profile profile, int position, Frame frame) {
        Alphabet alphabet = profile.alphabet();
        List<Integer> rarestFirst = IntStream.range(0, alphabet.size())
                .boxed()
                .sorted(Comparator.comparingDouble(code -> profile.frequency(position, code)))
                .toList();
        boolean outlines = !frame.canvas().geometry().inColour();
        double information = profile.information(position);
        double bits = 0;
        for (int code : rarestFirst) {
            // Outlines that touch run together, so each letter then stands a little above the one below.
            Point foot = frame.at(position + 1 + HALF_WIDTH, bits);
            Point bottomRight = new Point(foot.x(), foot.y() - (outlines ? 2 : 0));
            bits += information * profile.frequency(position, code);
            Point topLeft = frame.at(position + 1 - HALF_WIDTH, bits);
            if (bottomRight.y() - topLeft.y() >= (outlines ? LEAST_OUTLINE : leastHeight)) {
                char letter = alphabet.letter(code);
                Objects.requireNonNull(font.get(letter))
                        .draw(
                                frame.canvas(),
                                topLeft,
                                bottomRight,
                                alphabet.isNucleotide() ? base(letter) : acid(letter));
            }
        }
    }

    /** Draws a letter in the box between two corners. One that no logo holds, such as B, is set as text. */
    public void letter(char letter, Canvas canvas, Point topLeft, Point bottomRight, Ink ink) {
        Glyph glyph = font.get(letter);
        if (glyph == null) {
            Point centre = new Point((topLeft.x() + bottomRight.x()) / 2, (topLeft.y() + bottomRight.y()) / 2);
            canvas.text(String.valueOf(letter), centre, Canvas.Alignment.CENTRE, ink);
        } else {
            glyph.draw(canvas, topLeft, bottomRight, ink);
        }
    }

    /** The colour of a base, or grey for an ambiguous one. */
    public static Ink base(char letter) {
        return switch (letter) {
            case 'A' -> Ink.GREEN;
            case 'C' -> Ink.BLUE;
            case 'G' -> Ink.ORANGE;
            case 'T', 'U' -> Ink.VERMILION;
            default -> Ink.GREY;
        };
    }

    /** By chemistry: polar, amide, basic, acidic and hydrophobic. */
    private static Ink acid(char letter) {
        return switch (letter) {
            case 'C', 'G', 'S', 'T', 'Y' -> Ink.GREEN;
            case 'N', 'Q' -> Ink.PURPLE;
            case 'H', 'K', 'R' -> Ink.BLUE;
            case 'D', 'E' -> Ink.VERMILION;
            default -> Ink.BLACK;
        };
    }
}
