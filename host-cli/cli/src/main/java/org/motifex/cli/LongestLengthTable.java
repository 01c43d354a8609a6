package org.motifex.cli;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import org.motifex.api.search.Target;
import org.motifex.api.search.Trial;
import org.motifex.host.internal.run.Answer;

/** The longest sequence in which each motif is still significant at some levels. */
record LongestLengthTable(Trial trial, List<Double> levels) implements StatsTable {

    @Override
    public List<String> header() {
        return List.of("motif", "name", "method", "level", "length");
    }

    @Override
    public List<List<String>> rows(Study.Case subject) {
        Target target = subject.subject().target();
        List<List<String>> rows = new ArrayList<>();
        for (double level : levels) {
            Answer<OptionalLong> longest = subject.subject().longestSignificant(target, trial, level);
            rows.add(List.of(
                    target.motif().id(),
                    target.motif().name(),
                    longest.method(),
                    BigDecimal.valueOf(level).stripTrailingZeros().toPlainString(),
                    longest.value().isPresent() ? Long.toString(longest.value().getAsLong()) : "unlimited"));
        }
        return rows;
    }
}
