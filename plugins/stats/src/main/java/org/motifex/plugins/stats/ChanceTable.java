package org.motifex.plugins.stats;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.motifex.api.command.Column;
import org.motifex.api.search.Accuracy;
import org.motifex.api.search.Significance;
import org.motifex.api.search.SignificanceMethod;
import org.motifex.api.search.Target;
import org.motifex.api.search.Trial;
import org.motifex.toolkit.Marked;
import org.motifex.toolkit.stats.Answer;
import org.motifex.toolkit.stats.Observations;
import org.motifex.toolkit.stats.Study;

/** The chance and expected number of each motif's hits and, given sequences, the observed number (Staden's Table I). */
final class ChanceTable implements StatsTable {
    static final Column AT_LEAST_ONE = StatsTable.probabilities("at_least_one");

    private final Study study;
    private final Optional<Observations> observed;
    private final List<Trial> trials;
    private final List<Column> extraColumns;
    private final boolean expectsInObservedWindows;

    ChanceTable(Study study, List<SignificanceMethod> methods) {
        this.study = study;
        extraColumns = methods.stream()
                .flatMap(method -> method.columns(study.search().context().settings()).stream())
                .map(Column::of)
                .toList();
        observed = study.observe((hit, motif) -> {});
        trials = study.trials(
                observed.stream().mapToLong(seen -> seen.totals().residues()).findAny());
        expectsInObservedWindows = study.lengths().isEmpty() && !study.isShuffled();
    }

    @Override
    public List<Column> columns() {
        List<Column> columns = new ArrayList<>(List.of(
                MOTIF,
                NAME,
                METHOD,
                LENGTH,
                SCORE,
                StatsTable.probabilities("probability"),
                StatsTable.probabilities("expected"),
                AT_LEAST_ONE,
                StatsTable.probabilities("lower"),
                StatsTable.probabilities("upper")));
        observed.ifPresent(unused -> columns.add(Column.integer("observed")));
        columns.addAll(extraColumns);
        columns.add(ACCURACY);
        return columns;
    }

    @Override
    public List<List<Object>> rows(Study.Case subject) {
        Target target = subject.subject().target();
        return trials.stream().map(trial -> row(subject, target, trial)).toList();
    }

    private List<Object> row(Study.Case subject, Target target, Trial trial) {
        Answer<Marked<Significance>> answer = observed.filter(unused -> expectsInObservedWindows)
                .map(seen -> new RecordSetChance(
                                seen.totals(),
                                subject.motif(),
                                study.subject(subject.motif()),
                                subject.subject(),
                                target)
                        .answer(trial))
                .orElseGet(() -> subject.subject().markedSignificance(target, trial));
        Significance chance = answer.value().value();
        List<Object> cells = new ArrayList<>(List.of(
                target.motif().id(),
                target.motif().name(),
                label(new Answer<>(answer.method(), chance), target),
                trial.length(),
                StatsTable.cell(target.minScore()),
                chance.probability(),
                chance.expected(),
                chance.atLeastOne(),
                chance.lower(),
                chance.upper()));
        observed.ifPresent(seen -> cells.add(seen.total(subject.motif())));
        Stream.concat(chance.extras().stream(), Stream.generate(() -> NONE))
                .limit(extraColumns.size())
                .forEach(cells::add);
        cells.add(answer.value().exactness().toString());
        return cells;
    }

    /** The method, and after it whatever is not exact although the bounds may not show it. */
    private static String label(Answer<Significance> answer, Target target) {
        StringJoiner label = new StringJoiner(":").add(answer.method());
        if (!answer.value().qualifier().isEmpty()) {
            label.add(answer.value().qualifier());
        }
        if (target.distribution().accuracy() == Accuracy.UPPER_BOUND
                && answer.value().probability().equals(target.probability())) {
            label.add("probability-upper-bound");
        }
        return label.toString();
    }
}
