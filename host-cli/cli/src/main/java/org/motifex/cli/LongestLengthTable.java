package org.motifex.cli;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import org.motifex.api.search.Target;
import org.motifex.api.search.Trial;
import org.motifex.host.internal.run.Answer;
import org.motifex.host.internal.run.Marked;

/** The longest sequence in which each motif is still significant at some levels. */
record LongestLengthTable(Trial trial, List<Double> levels) implements StatsTable {

    @Override
    public List<String> header() {
        return List.of("motif", "name", "method", "level", "length", ACCURACY);
    }

    @Override
    public List<List<String>> rows(Study.Case subject) {
        Target target = subject.subject().target();
        List<List<String>> rows = new ArrayList<>();
        for (double level : levels) {
            Answer<Marked<OptionalLong>> answer = subject.subject().longestSignificant(target, trial, level);
            OptionalLong longest = answer.value().value();
            rows.add(List.of(
                    target.motif().id(),
                    target.motif().name(),
                    answer.method(),
                    BigDecimal.valueOf(level).stripTrailingZeros().toPlainString(),
                    longest.isPresent() ? Long.toString(longest.getAsLong()) : "unlimited",
                    answer.value().exactness().toString()));
        }
        return rows;
    }
}
