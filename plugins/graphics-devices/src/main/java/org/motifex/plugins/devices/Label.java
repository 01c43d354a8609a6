package org.motifex.plugins.devices;

import org.motifex.api.graphics.Canvas;

/** A line of text, measured in character cells: one for each code point. */
record Label(String text) {
    /** How far a text may overrun its cells, so that the odd capital does not change the size of its type. */
    private static final int SLACK = 2 * Page.CELL_WIDTH / 3;

    int cells() {
        return text.codePointCount(0, text.length());
    }

    /** The factor, at most 1, by which type must shrink if its natural width is to fit the cells of a {@link Page}. */
    double scale(double width) {
        return width > 0 ? Math.min(1, (cells() * Page.CELL_WIDTH + SLACK) / width) : 1;
    }

    /** Where a text of some width begins. */
    static double left(double x, Canvas.Alignment alignment, double width) {
        return switch (alignment) {
            case LEFT -> x;
            case CENTRE -> x - width / 2;
            case RIGHT -> x - width;
        };
    }

    static boolean isPrintableAscii(int codePoint) {
        return codePoint >= ' ' && codePoint <= '~';
    }
}
