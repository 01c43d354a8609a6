package org.motifex.host;

import java.math.BigDecimal;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.regex.Pattern;
import org.motifex.api.Probability;
import org.motifex.api.command.Column;

/**
 * Values by the names of their columns. Asking for a column that does not exist, or for a number from a column of text,
 * throws {@link IllegalArgumentException}. Asking for a missing number throws {@link NoSuchElementException}.
 */
public final class Row {
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");

    private final List<Column> columns;
    private final List<?> cells;

    Row(List<Column> columns, List<?> cells) {
        if (cells.size() != columns.size()) {
            throw new IllegalArgumentException(cells.size() + " cells do not fit " + columns.size() + " columns");
        }
        this.columns = columns;
        this.cells = List.copyOf(cells);
    }

    /** A value of any column, as the command line writes it. */
    public String text(String column) {
        int index = indexOf(column);
        return columns.get(index).format(cells.get(index));
    }

    /** Whether a text is empty, or a column of numbers has a word such as {@code none} here. */
    public boolean isMissing(String column) {
        int index = indexOf(column);
        return cells.get(index) instanceof String text
                && (columns.get(index).type() == String.class
                        ? text.isEmpty()
                        : !NUMBER.matcher(text).matches());
    }

    /**
     * A whole number.
     *
     * @throws ArithmeticException if the number has a fraction
     */
    public long longValue(String column) {
        return new BigDecimal(number(column).toString()).longValueExact();
    }

    /** A number, with all the digits that the command gave. */
    public double doubleValue(String column) {
        Object cell = number(column);
        return cell instanceof Probability chance ? chance.doubleValue() : Double.parseDouble(cell.toString());
    }

    /** A chance or an expected count, which may be too small for a {@code double}. */
    public Probability probability(String column) {
        Object cell = number(column);
        if (cell instanceof Probability chance) {
            return chance;
        }
        BigDecimal value = new BigDecimal(cell.toString());
        return value.signum() <= 0 || value.doubleValue() >= Double.MIN_NORMAL
                ? Probability.of(value.doubleValue())
                : Probability.exp(Math.log(value.unscaledValue().doubleValue()) - value.scale() * Math.log(10));
    }

    private Object number(String column) {
        int index = indexOf(column);
        if (columns.get(index).type() == String.class) {
            throw new IllegalArgumentException("the column " + column + " holds text, not numbers");
        }
        if (isMissing(column)) {
            throw new NoSuchElementException("the column " + column + " has no number in the row " + this);
        }
        return cells.get(index);
    }

    private int indexOf(String column) {
        for (int index = 0; index < columns.size(); index++) {
            if (columns.get(index).name().equals(column)) {
                return index;
            }
        }
        throw new IllegalArgumentException("there is no column '" + column + "'; use one of " + columns);
    }

    /** The values as the command line writes them, separated by tabs. */
    @Override
    public String toString() {
        return String.join("\t", Column.format(columns, cells));
    }
}
