package org.motifex.plugins.stats;

import java.util.List;
import java.util.OptionalInt;
import org.motifex.api.command.Column;
import org.motifex.api.hit.ExtraColumn;
import org.motifex.api.model.Score;
import org.motifex.toolkit.stats.Study;

/** One of the tables that {@code motifex stats} can give. */
interface StatsTable {
    /** What stands in a cell that has no value, such as the score that no match reaches. */
    String NONE = "none";

    /** What stands in a cell that a simulation cannot fill, because its sample holds nothing so rare. */
    String UNKNOWN = "unknown";

    Column MOTIF = Column.text("motif");
    Column NAME = Column.text("name");
    Column METHOD = Column.text("method");
    Column LENGTH = Column.integer("length");
    Column SCORE = scores("score");

    /** A level of significance, which is written with the digits that it was given. */
    Column LEVEL = Column.of(new ExtraColumn("level", true));

    /** The last column, which has the {@link Exactness} of the least exact figure in the row. */
    Column ACCURACY = Column.of(ExtraColumn.ACCURACY);

    List<Column> columns();

    /** The rows of one case. It is called for several cases at once, on different threads. */
    List<List<Object>> rows(Study.Case subject);

    static Column probabilities(String name) {
        return Column.probability(name, 8);
    }

    static Column scores(String name) {
        return Column.decimal(name, 3);
    }

    static Column numbers(String name) {
        return Column.decimal(name, 4);
    }

    static Object cell(OptionalInt score) {
        return score.isPresent() ? Score.toDouble(score.getAsInt()) : NONE;
    }
}
