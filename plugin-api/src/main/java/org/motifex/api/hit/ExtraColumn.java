package org.motifex.api.hit;

/**
 * A column that an option appends to the standard ones.
 *
 * @param name the header: lower-case words joined by underscores
 * @param numeric whether the values are numbers in JSON's syntax; otherwise they are free text
 */
public record ExtraColumn(String name, boolean numeric) {

    /** The Benjamini-Hochberg q-value, for which some formats have a place of their own. */
    public static final ExtraColumn Q_VALUE = new ExtraColumn("q_value", true);

    /** A hit's {@link Hit#parts}, such as {@code minus35:10-15,minus10:33-38}. */
    public static final ExtraColumn PARTS = new ExtraColumn("parts", false);

    /**
     * How far the least exact figure of a row can be trusted: {@code exact}, {@code upper-bound}, {@code
     * independent-windows} or {@code estimate}.
     */
    public static final ExtraColumn ACCURACY = new ExtraColumn("accuracy", false);
}
