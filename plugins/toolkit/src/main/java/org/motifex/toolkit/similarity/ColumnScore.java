package org.motifex.toolkit.similarity;

import org.motifex.toolkit.plot.Profile;

/** What a pair of columns adds to an alignment: a dot product of whole numbers, which is 0 if either is flat. */
public enum ColumnScore {
    /** The pair's share of {@link Alignment#similarity}, in units of 2^-30. */
    SIMILARITY(0),

    /** The correlation of the columns, from -16 to 16. It fades as either of them nears the background. */
    CORRELATION(26);

    /** No {@link #CORRELATION} is further from 0. */
    public static final int MAX_CORRELATION = 16;

    /** What a length of 1 becomes. */
    static final int UNIT = 1 << 15;

    /** About the distance of a column of 42%, 19%, 19% and 19% from a uniform one. */
    private static final double WEAK = 0.2;

    private final int droppedBits;

    ColumnScore(int droppedBits) {
        this.droppedBits = droppedBits;
    }

    /** The vector of each column. */
    int[][] vectors(Profile profile) {
        Contrast contrast = new Contrast(profile);
        double[][] columns = this == SIMILARITY ? contrast.sharpened() : contrast.normalised(WEAK);
        int[][] vectors = new int[columns.length][columns[0].length];
        for (int position = 0; position < columns.length; position++) {
            for (int code = 0; code < columns[position].length; code++) {
                vectors[position][code] = (int) Math.rint(UNIT * columns[position][code]);
            }
        }
        return vectors;
    }

    /** How many low bits of a dot product are rounded away. */
    int droppedBits() {
        return droppedBits;
    }

    /** The {@link #MAX_CORRELATION} for a plugin, in which a constant's class would not be moved with the toolkit. */
    public static int maxCorrelation() {
        return MAX_CORRELATION;
    }
}
