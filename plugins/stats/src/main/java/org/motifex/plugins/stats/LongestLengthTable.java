package org.motifex.plugins.stats;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeSet;
import org.motifex.api.command.Column;
import org.motifex.api.search.Significance;
import org.motifex.api.search.Target;
import org.motifex.api.search.Trial;
import org.motifex.toolkit.Exactness;
import org.motifex.toolkit.Marked;
import org.motifex.toolkit.stats.Answer;
import org.motifex.toolkit.stats.Study;
import org.motifex.toolkit.stats.Subject;

/** The longest sequence in which each motif is still significant at some levels. */
record LongestLengthTable(Trial trial, List<Double> levels) implements StatsTable {

    @Override
    public List<Column> columns() {
        return List.of(MOTIF, NAME, METHOD, LEVEL, LENGTH, ACCURACY);
    }

    @Override
    public List<List<Object>> rows(Study.Case subject) {
        Target target = subject.subject().target();
        List<List<Object>> rows = new ArrayList<>();
        for (double level : levels) {
            Answer<Marked<OptionalLong>> answer = longestSignificant(subject.subject(), target, level);
            OptionalLong longest = answer.value().value();
            rows.add(List.of(
                    target.motif().id(),
                    target.motif().name(),
                    answer.method(),
                    BigDecimal.valueOf(level).stripTrailingZeros().toPlainString(),
                    longest.isPresent() ? longest.getAsLong() : "unlimited",
                    answer.value().exactness().toString()));
        }
        return rows;
    }

    /** The greatest length at which the chance of a hit is at most a level; none if there is no such limit. */
    private Answer<Marked<OptionalLong>> longestSignificant(Subject subject, Target target, double level) {
        long guess = (long)
                (level / target.probability().doubleValue() / trial.strands().size());
        Set<String> methods = new TreeSet<>();
        Map<Long, Exactness> tried = new HashMap<>();
        OptionalLong longest = LengthSearch.longestWithin(level, guess, length -> {
            Answer<Marked<Significance>> answer = subject.significance(target, trial.withLength(length));
            methods.add(answer.method());
            tried.put(length, answer.value().exactness());
            return answer.value().value().atLeastOne().doubleValue();
        });
        // The limit rests on the chances on either side of it, however the search came there.
        long last = longest.orElseGet(() -> Collections.max(tried.keySet()));
        Exactness exactness =
                tried.getOrDefault(last, Exactness.EXACT).and(tried.getOrDefault(last + 1, Exactness.EXACT));
        return new Answer<>(String.join(",", methods), new Marked<>(longest, exactness));
    }
}
