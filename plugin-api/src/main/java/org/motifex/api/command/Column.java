package org.motifex.api.command;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.IntStream;
import org.motifex.api.Probability;
import org.motifex.api.Utf8Text;
import org.motifex.api.hit.ExtraColumn;

/** A column of a {@link Table}: its header, the type of its cells, and how they are written. */
public final class Column {
    private final String name;
    private final Class<?> type;
    private final int digits;
    private final double scale;

    private Column(String name, Class<?> type, int digits) {
        this.name = name;
        this.type = type;
        this.digits = digits;
        this.scale = Math.pow(10, digits);
    }

    /** A column of anything, written as its {@code toString}. */
    public static Column text(String name) {
        return new Column(name, String.class, 0);
    }

    /** A column of whole numbers: {@link Integer} or {@link Long}. */
    public static Column integer(String name) {
        return new Column(name, Long.class, 0);
    }

    /** A column of any {@link Number}, written with so many decimals. */
    public static Column decimal(String name, int decimals) {
        return new Column(name, Double.class, decimals);
    }

    /** A column of {@link Probability}, written with so many significant digits. */
    public static Column probability(String name, int digits) {
        return new Column(name, Probability.class, digits);
    }

    /** A plugin's column, whose cells are text already. Those of a numeric one count as numbers. */
    public static Column of(ExtraColumn extra) {
        return extra.numeric() ? decimal(extra.name(), 3) : text(extra.name());
    }

    /** The header: lower-case words joined by underscores. */
    public String name() {
        return name;
    }

    /** What a Java caller gets: {@link String}, {@link Long}, {@link Double} or {@link Probability}. */
    public Class<?> type() {
        return type;
    }

    /** A cell as a table shows it. */
    public String format(Object cell) {
        Utf8Text text = new Utf8Text();
        return appendNumber(cell, text) ? text.toString() : cell.toString();
    }

    /** Appends a cell as {@link #format} gives it, but only if it is a finite number of this column's type. */
    public boolean appendNumber(Object cell, Utf8Text text) {
        if (type == Probability.class && cell instanceof Probability probability) {
            probability.appendTo(text, digits);
        } else if (type == Long.class && (cell instanceof Long || cell instanceof Integer)) {
            text.append(((Number) cell).longValue());
        } else if (type == Double.class && cell instanceof Number number && Double.isFinite(number.doubleValue())) {
            double scaled = number.doubleValue() * scale;
            // Only a number that is huge, or all but halfway between two roundings, needs exact decimals.
            if (Math.abs(scaled) < 1e9 && Math.abs(scaled - Math.rint(scaled)) < 0.499) {
                text.appendDecimal((long) Math.rint(scaled), digits);
            } else {
                text.append(BigDecimal.valueOf(number.doubleValue())
                        .setScale(digits, RoundingMode.HALF_EVEN)
                        .toPlainString());
            }
        } else {
            return false;
        }
        return true;
    }

    /** Each cell of a row as a table shows it. */
    public static List<String> format(List<Column> columns, List<?> cells) {
        if (cells.size() != columns.size()) {
            throw new IllegalArgumentException(cells.size() + " cells do not fit " + columns.size() + " columns");
        }
        return IntStream.range(0, cells.size())
                .mapToObj(index -> columns.get(index).format(cells.get(index)))
                .toList();
    }

    @Override
    public String toString() {
        return name;
    }
}
