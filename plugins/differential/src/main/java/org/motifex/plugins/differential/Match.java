package org.motifex.plugins.differential;

/** A window of a record, from a 0-based start up to but not including an end, and its score in thousandths of a bit. */
record Match(int start, int end, boolean reverse, int score) {

    /** The window of another width that begins at a column of this one. */
    Match shifted(int column, int width) {
        int first = reverse ? end - column - width : start + column;
        return new Match(first, first + width, reverse, score);
    }
}
