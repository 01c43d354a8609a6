package org.motifex.cli;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.motifex.api.Probability;
import org.motifex.api.hit.ExtraColumn;
import org.motifex.api.model.Score;
import org.motifex.host.internal.run.Exactness;

/** One of the tables that {@code motifex stats} can give. */
interface StatsTable {

    /** What stands in a cell that has no value, such as the score that no match reaches. */
    String NONE = "none";

    /** What stands in a cell that a simulation cannot fill, because its sample holds nothing so rare. */
    String UNKNOWN = "unknown";

    /** The last column, which has the {@link Exactness} of the least exact figure in the row. */
    String ACCURACY = ExtraColumn.ACCURACY.name();

    List<String> header();

    /** The rows of one case. It is called for several cases at once, on different threads. */
    List<List<String>> rows(Study.Case subject);

    static String cell(Probability probability) {
        return probability.format(8);
    }

    static String cell(OptionalInt score) {
        return score.isPresent() ? Score.format(score.getAsInt()) : NONE;
    }

    static String cell(double number) {
        return BigDecimal.valueOf(number).setScale(4, RoundingMode.HALF_EVEN).toPlainString();
    }

    /** The cells with their mark in the last column. */
    static List<String> marked(List<String> cells, Exactness exactness) {
        return append(cells, true, exactness);
    }

    /** The cells with one more, if a condition holds. */
    static List<String> append(List<String> cells, boolean condition, Object cell) {
        return condition
                ? Stream.concat(cells.stream(), Stream.of(cell.toString())).toList()
                : cells;
    }
}
