package org.motifex.api.command;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.IntStream;
import org.motifex.api.Probability;
import org.motifex.api.hit.ExtraColumn;

/** A column of a {@link Table}: its header, the type of its cells, and how they are written. */
public final class Column {
    private final String name;
    private final Class<?> type;
    private final int digits;

    private Column(String name, Class<?> type, int digits) {
        this.name = name;
        this.type = type;
        this.digits = digits;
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
        if (cell instanceof Probability probability && type == Probability.class) {
            return probability.format(digits);
        }
        if (cell instanceof Number number && type == Double.class && Double.isFinite(number.doubleValue())) {
            return BigDecimal.valueOf(number.doubleValue())
                    .setScale(digits, RoundingMode.HALF_EVEN)
                    .toPlainString();
        }
        return cell.toString();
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
