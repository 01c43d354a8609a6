package org.motifex.api.graphics;

import java.util.List;

/**
 * A blank rectangle about 1,000 units wide, with the origin at the top left and y growing downwards. Whatever falls
 * outside it is clipped. A text takes one cell for each character, so that a picture can lay it out without knowing
 * the font. In a proportional font it may be shorter, or longer by less than a cell in all.
 */
public interface Canvas {

    /** Where a text stands in relation to its point. */
    enum Alignment {
        /** It starts there. */
        LEFT,
        /** It is centred there. */
        CENTRE,
        /** It ends there. */
        RIGHT
    }

    /**
     * The sizes that a picture lays itself out by.
     *
     * @param cellWidth the room for one character
     * @param cellHeight the distance from one line of text to the next
     * @param inColour whether inks can be told apart; if not, series must differ by dashes or marks
     */
    record Geometry(double width, double height, double cellWidth, double cellHeight, boolean inColour) {}

    /** The size of this canvas and of its characters. */
    Geometry geometry();

    /** Joins two or more points with straight lines. */
    void line(List<Point> points, Pen pen);

    /** Fills a polygon. A device that cannot fill draws the outline. */
    void fill(List<Point> corners, Ink ink);

    /**
     * Writes one horizontal line of text, with the middle of its height at the point. The text may come from the user's
     * files: a device shows any character harmlessly, and counts a cell for each code point.
     */
    void text(String text, Point at, Alignment alignment, Ink ink);
}
